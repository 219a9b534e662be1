import type { NodeDefinition } from '../../src/graph/node.ts';

export const patchNodes: readonly NodeDefinition[] = [];
