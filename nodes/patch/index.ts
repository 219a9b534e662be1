import type { NodeDefinition } from '../../src/graph/node.ts';
import { complement } from './complement.ts';
import { revolve } from './revolve.ts';
import { toSquare } from './to-square.ts';
import { torus } from './torus.ts';

export const patchNodes: readonly NodeDefinition[] = [complement, revolve, torus, toSquare];
