import { cubicThroughPoint, VARIED_WEIGHTS, weightedCubicCurve } from '../../src/geometry/spline/cubic.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { cubicInputs } from './ports.ts';

export const throughPoint = defineNode({
  type: 'spline.throughPoint',
  title: 'Cubic through a point',
  help: `The weights that send a rational cubic through a given point.

Each point inside the tetrahedron of the control points has exactly one answer, whatever \`alpha\` and \`beta\`
are. With \`vary\`, or with coplanar control points, the given weights are scaled instead, by the factor
nearest to 1, and the point must lie on the surface that this sweeps.`,
  source: 'Kong 2006, Proposition 2.2 and ch. 3',
  keywords: ['weights', 'alpha', 'beta', 'Kong'],
  inputs: {
    ...cubicInputs,
    point: { socket: pointSocket, default: [0.2, 0.1, 0.5] },
    vary: {
      socket: textSocket,
      choices: VARIED_WEIGHTS,
      optional: true,
      help: 'the weights that one factor scales; left out: each is free',
    },
  },
  outputs: {
    curve: { socket: curveSocket },
    alpha: { socket: numberSocket },
    beta: { socket: numberSocket },
    t: { socket: numberSocket, help: 'the parameter of the point' },
  },
  run({ point, vary, ...given }) {
    const cubic = cubicThroughPoint(given, point, vary);
    return { curve: weightedCubicCurve(cubic), alpha: cubic.alpha, beta: cubic.beta, t: cubic.t };
  },
});
