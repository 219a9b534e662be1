import { boxObstacles } from '../../src/geometry/spline/obstacle.ts';
import { defineNode } from '../../src/graph/node.ts';
import { obstacleSocket } from '../../src/graph/sockets/obstacle.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';

export const box = defineNode({
  type: 'obstacle.box',
  title: 'Box obstacle',
  help: `The six faces of a box, or the four sides of a rectangle when the size has two coordinates. It is hollow, so
it serves as a room too.`,
  keywords: ['cube', 'rectangle', 'room', 'block'],
  inputs: {
    center: { socket: pointSocket, default: [0, 0, 0] },
    size: { socket: vectorSocket, default: [1, 1, 1], help: 'the lengths of its sides' },
  },
  outputs: { obstacles: { socket: obstacleSocket, list: true } },
  run: ({ center, size }) => ({ obstacles: boxObstacles(center, size) }),
});
