import type { NodeDefinition } from '../../src/graph/node.ts';

export const surfaceNodes: readonly NodeDefinition[] = [];
