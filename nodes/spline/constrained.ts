import { curveJoins } from '../../src/geometry/curve/continuity.ts';
import { trimCurve } from '../../src/geometry/curve/edit.ts';
import { constrainedSpline } from '../../src/geometry/spline/constrained.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { closedInput } from '../curve/ports.ts';
import { obstaclesInput } from './ports.ts';

export const constrained = defineNode({
  type: 'spline.constrained',
  title: 'Spline past obstacles',
  help: `A G² spline through points that keeps clear of planes and polygons.

The polyline through the points must miss every obstacle. The curve starts as a C² cubic spline. Where a
segment comes too near, the weights at its ends grow by the least factor that clears it, which draws it
toward its chord. Only that segment and its neighbours change.

The construction is this project's own, to the outline in Kong's first chapter.`,
  source: 'Kong 2006, §1.1 and ch. 2–3',
  keywords: ['constrained interpolation', 'robot path', 'avoid', 'collision', 'clearance'],
  inputs: {
    points: {
      socket: pointsSocket,
      default: [
        [-2, -0.5],
        [-1.2, 1],
        [1.2, 1],
        [2, -0.5],
      ],
    },
    obstacles: obstaclesInput,
    closed: closedInput,
    margin: {
      socket: numberSocket,
      default: 0,
      min: 0,
      slider: [0, 0.5],
      help: 'the distance to keep from every obstacle',
    },
  },
  outputs: {
    curve: { socket: curveSocket },
    clearance: {
      socket: numberSocket,
      optional: true,
      help: 'the least distance from an obstacle, measured on the result',
    },
    continuity: { socket: numberSocket, help: 'the n of Gⁿ, measured at every join' },
    start: { socket: curveSocket, draw: 'guide', help: 'the spline that ignores the obstacles' },
    changed: { socket: numbersSocket, help: 'the indices of the segments that differ from it' },
    changedSegments: { socket: curveSocket, list: true, draw: false, help: 'those segments' },
    weights: { socket: numbersSocket, help: 'the factor on the curvature at each point' },
  },
  run({ points, obstacles, closed, margin }, context) {
    const spline = constrainedSpline(points, obstacles, { ...context, closed, margin });
    const { curve, changed } = spline;
    return {
      ...spline,
      continuity: curveJoins(curve).reduce((least, join) => Math.min(least, join.geometric), 2),
      changed: Float64Array.from(changed),
      changedSegments: changed.map((i) => trimCurve(curve, curve.breaks[i], curve.breaks[i + 1])),
    };
  },
});
