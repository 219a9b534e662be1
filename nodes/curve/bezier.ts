import { bezierCurve } from '../../src/geometry/curve/primitives.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointsInput, weightsInput } from './ports.ts';

export const bezier = defineNode({
  type: 'curve.bezier',
  title: 'Bézier curve',
  help: `One rational Bézier segment from its control points and weights.

Three points give a conic. With end weights 1 it is an ellipse when the middle weight is between −1 and 1, a
parabola at 1 and a hyperbola above 1.`,
  keywords: ['bezier', 'rational', 'cubic', 'quadratic'],
  inputs: { points: pointsInput, weights: weightsInput },
  outputs: { curve: { socket: curveSocket } },
  run: ({ points, weights }) => ({ curve: bezierCurve(points, weights) }),
});
