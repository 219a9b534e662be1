import { interpolatePoints } from '../../src/geometry/curve/interpolate.ts';
import { defineNode } from '../../src/graph/node.ts';
import { textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { vectorSocket } from '../../src/graph/sockets/points.ts';
import { closedInput, pointsInput } from './ports.ts';

export const interpolate = defineNode({
  type: 'curve.interpolate',
  title: 'Interpolating spline',
  help: `A C² cubic spline through points, in any dimension.

An end without a tangent has no curvature. For noisy points use a fit, which does not follow the noise.`,
  keywords: ['through points', 'natural', 'periodic', 'cubic'],
  inputs: {
    points: pointsInput,
    closed: closedInput,
    spacing: {
      socket: textSocket,
      choices: ['chord', 'centripetal', 'uniform'],
      default: 'chord',
      help: 'the parameter grows by the distance between points, by its square root, or by 1',
    },
    startTangent: { socket: vectorSocket, optional: true, advanced: true, help: 'a direction' },
    endTangent: { socket: vectorSocket, optional: true, advanced: true, help: 'a direction' },
  },
  outputs: { curve: { socket: curveSocket } },
  run: ({ points, ...options }, context) => ({ curve: interpolatePoints(points, { ...context, ...options }) }),
});
