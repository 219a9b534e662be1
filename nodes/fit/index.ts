import type { NodeDefinition } from '../../src/graph/node.ts';

export const fitNodes: readonly NodeDefinition[] = [];
