import type { NodeDefinition } from '../../src/graph/node.ts';

export const fileNodes: readonly NodeDefinition[] = [];
