import type { NodeDefinition } from '../../src/graph/node.ts';

export const quadricNodes: readonly NodeDefinition[] = [];
