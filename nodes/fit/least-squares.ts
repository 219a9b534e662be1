import { fitLeastSquares } from '../../src/geometry/fit/least-squares.ts';
import { defineNode } from '../../src/graph/node.ts';
import { constraintsSocket } from '../../src/graph/sockets/constraints.ts';
import { fitOutputs, knots, points, SOURCE, weights } from './ports.ts';

export const leastSquares = defineNode({
  type: 'fit.leastSquares',
  title: 'Least-squares spline',
  help: `Fits a cubic B-spline on given knots to points, with or without shape constraints.

Of the splines that keep the knots' tolerance and the constraints, it finds the one with the least sum of squared distances, by a few banded quadratic programs. Without constraints it is the ordinary fit. The deviation and the report are measured on the finished curve.`,
  source: SOURCE,
  keywords: ['approximate', 'regression', 'QP', 'B-spline'],
  inputs: {
    points,
    knots,
    constraints: { socket: constraintsSocket, optional: true, help: 'absent: the ordinary fit' },
    weights,
  },
  outputs: fitOutputs,
  run: ({ points, knots, ...options }, context) => fitLeastSquares(points, knots, { ...options, ...context }),
});
