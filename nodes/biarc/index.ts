import type { NodeDefinition } from '../../src/graph/node.ts';

export const biarcNodes: readonly NodeDefinition[] = [];
