import type { NodeDefinition } from '../../src/graph/node.ts';
import { knots } from './knots.ts';
import { leastSquares } from './least-squares.ts';
import { constraints } from './shape-constraints.ts';
import { shapePreserving } from './shape-preserving.ts';

export const fitNodes: readonly NodeDefinition[] = [shapePreserving, knots, constraints, leastSquares];
