import type { NodeDefinition } from '../../src/graph/node.ts';

export const curveNodes: readonly NodeDefinition[] = [];
