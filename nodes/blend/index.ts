import type { NodeDefinition } from '../../src/graph/node.ts';

export const blendNodes: readonly NodeDefinition[] = [];
