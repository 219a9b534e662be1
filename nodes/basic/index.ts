import type { NodeDefinition } from '../../src/graph/node.ts';

export const basicNodes: readonly NodeDefinition[] = [];
