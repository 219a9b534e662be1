import type { NodeDefinition } from '../../src/graph/node.ts';

export const conicNodes: readonly NodeDefinition[] = [];
