import type { NodeDefinition } from '../../src/graph/node.ts';

export const sphereNodes: readonly NodeDefinition[] = [];
