import { closestPoints } from '../../src/geometry/curve/closest.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { curveInput, pointsInput } from './ports.ts';

export const closestPoint = defineNode({
  type: 'curve.closestPoint',
  title: 'Closest point',
  help: `For each point, the nearest point of the whole curve. It comes from polynomial roots, so it is never a
merely local minimum.`,
  keywords: ['project', 'nearest', 'foot point', 'distance'],
  inputs: { curve: curveInput, points: pointsInput },
  outputs: {
    points: { socket: pointsSocket, help: 'on the curve' },
    parameters: { socket: numbersSocket },
    distances: { socket: numbersSocket },
  },
  run: ({ curve, points }, context) => closestPoints(curve, points, context),
});
