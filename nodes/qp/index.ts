import type { NodeDefinition } from '../../src/graph/node.ts';
import { solve } from './solve.ts';

export const qpNodes: readonly NodeDefinition[] = [solve];
