import { wallObstacles } from '../../src/geometry/spline/obstacle.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { obstacleSocket } from '../../src/graph/sockets/obstacle.ts';
import { closedInput, pointsInput } from '../curve/ports.ts';

export const walls = defineNode({
  type: 'obstacle.walls',
  title: 'Walls',
  help: `One upright wall on each leg of a polyline. With height 0 the walls are the legs themselves, which is all
that a planar path needs.`,
  keywords: ['floor plan', 'polyline', 'fence', 'room'],
  inputs: {
    points: pointsInput,
    height: { socket: numberSocket, default: 1, slider: [0, 5], help: 'along z, from each point' },
    closed: closedInput,
  },
  outputs: { obstacles: { socket: obstacleSocket, list: true } },
  run: ({ points, height, closed }, context) => ({ obstacles: wallObstacles(points, height, { ...context, closed }) }),
});
