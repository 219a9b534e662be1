import { shapeConstraints } from '../../src/geometry/fit/constraints.ts';
import { defineNode } from '../../src/graph/node.ts';
import { constraintsSocket } from '../../src/graph/sockets/constraints.ts';
import { criterionInputs, knots, pinInputs, SOURCE } from './ports.ts';

export const constraints = defineNode({
  type: 'fit.shapeConstraints',
  title: 'Shape constraints',
  help: `Turns a skeleton into conditions that give a fitted curve its shape.

Let $N_i$ be the cross product of the skeleton's legs at vertex $i$. Where $N_i \\cdot N_{i+1} > 0$ the curve keeps $(r' \\times r'') \\cdot N \\ge 0$ for both; where it is negative, the sign changes once. Straight runs stay straight and flat runs flat.

Fixed ends, end tangents, points to pass through and half-spaces come before both shape and tolerance.`,
  source: SOURCE,
  keywords: ['convex', 'inflection', 'collinear', 'coplanar', 'tangent', 'half-space'],
  inputs: { knots, ...criterionInputs(false), ...pinInputs },
  outputs: { constraints: { socket: constraintsSocket } },
  run: ({ knots, ...options }) => ({ constraints: shapeConstraints(knots, options) }),
});
