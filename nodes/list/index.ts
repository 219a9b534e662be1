import type { NodeDefinition } from '../../src/graph/node.ts';

export const listNodes: readonly NodeDefinition[] = [];
