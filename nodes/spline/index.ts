import type { NodeDefinition } from '../../src/graph/node.ts';

export const splineNodes: readonly NodeDefinition[] = [];
