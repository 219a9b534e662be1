import { quadricConicSpline } from '../../src/geometry/quadric-spline/conic-spline.ts';
import { defineNode } from '../../src/graph/node.ts';
import { vectorSocket } from '../../src/graph/sockets/points.ts';
import { deviationOutput, ellipsoidPath, inDegrees, splineOutputs } from './ports.ts';

export const conicSpline = defineNode({
  type: 'quadric.conicSpline',
  title: 'Conic spline on a quadric',
  help: 'A G¹ spline through points of a quadric, with one conic arc from each point to the next. The start tangent fixes all of it; left out, it is that of about the shortest such spline.\n\nAll the chords must lie on one side of the quadric. On an ellipsoid an open spline always exists, and a closed one for an odd number of points, or for any number in four dimensions. Where there is none, the error names the points at fault.',
  source: 'Wang 1992, §4.2',
  keywords: ['interpolate', 'ellipsoid', 'hyperboloid', 'rational quadratic'],
  inputs: {
    ...ellipsoidPath,
    startTangent: {
      socket: vectorSocket,
      optional: true,
      anchor: 'points',
      help: 'a closed spline takes the nearest one that closes',
    },
  },
  outputs: { ...splineOutputs, startTangent: { socket: vectorSocket, draw: false }, deviation: deviationOutput },
  run: ({ quadric, points, ...options }, context) =>
    inDegrees(quadricConicSpline(quadric, points, { ...context, ...options })),
});
