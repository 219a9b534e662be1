import { curveFromBSpline, uniformBSpline } from '../../src/geometry/curve/bspline.ts';
import { defineNode } from '../../src/graph/node.ts';
import { booleanSocket, numberSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointsInput, weightsInput } from './ports.ts';

export const bspline = defineNode({
  type: 'curve.bspline',
  title: 'B-spline',
  help: `A B-spline or NURBS curve from its control points.

Without \`knots\` it is uniform, and either clamped to its end points or closed and periodic. With \`knots\` it
is taken as written, clamped or not.`,
  keywords: ['nurbs', 'de Boor', 'control points'],
  inputs: {
    points: pointsInput,
    degree: { socket: numberSocket, default: 3, integer: true, min: 1, slider: [1, 7] },
    closed: { socket: booleanSocket, default: false },
    weights: { ...weightsInput, advanced: true },
    knots: {
      socket: numbersSocket,
      optional: true,
      advanced: true,
      help: 'as many as points, plus the degree, plus 1',
    },
  },
  outputs: { curve: { socket: curveSocket } },
  run({ points, degree, closed, weights, knots }) {
    if (!knots) return { curve: uniformBSpline(points, degree, { weights, closed }) };
    return { curve: curveFromBSpline({ degree, knots, controlPoints: points }, { weights, closed }) };
  },
});
