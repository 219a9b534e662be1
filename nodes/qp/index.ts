import type { NodeDefinition } from '../../src/graph/node.ts';

export const qpNodes: readonly NodeDefinition[] = [];
