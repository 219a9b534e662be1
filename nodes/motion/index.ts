import type { NodeDefinition } from '../../src/graph/node.ts';

export const motionNodes: readonly NodeDefinition[] = [];
