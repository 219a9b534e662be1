import { pointOnCurve } from '../../src/geometry/curve/curve.ts';
import { curveClearance } from '../../src/geometry/spline/clearance.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { curveInput } from '../curve/ports.ts';
import { obstaclesInput } from './ports.ts';

export const clearance = defineNode({
  type: 'obstacle.clearance',
  title: 'Clearance',
  help: `The least distance between any curve and a set of obstacles: 0 when it touches or crosses one. It comes from
polynomial roots, so no thin obstacle is stepped over.`,
  keywords: ['collision', 'distance', 'intersect'],
  inputs: { curve: curveInput, obstacles: obstaclesInput },
  outputs: {
    clearance: { socket: numberSocket },
    point: { socket: pointSocket, help: 'the nearest point of the curve' },
    parameter: { socket: numberSocket },
    index: { socket: numberSocket, help: 'of the nearest obstacle' },
  },
  run({ curve, obstacles }, context) {
    const { distance, parameter, obstacle } = curveClearance(curve, obstacles, context);
    return { clearance: distance, point: pointOnCurve(curve, parameter), parameter, index: obstacle };
  },
});
