import type { NodeDefinition } from '../../src/graph/node.ts';

export const mathNodes: readonly NodeDefinition[] = [];
