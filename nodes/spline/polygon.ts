import { polygonObstacle } from '../../src/geometry/spline/obstacle.ts';
import { defineNode } from '../../src/graph/node.ts';
import { obstacleSocket } from '../../src/graph/sockets/obstacle.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';

export const polygon = defineNode({
  type: 'obstacle.polygon',
  title: 'Polygon obstacle',
  help: `A filled flat polygon as an obstacle. It need not be convex.`,
  keywords: ['plate', 'face', 'finite plane'],
  inputs: {
    points: {
      socket: pointsSocket,
      default: [
        [0, 0],
        [1, 0],
        [0, 1],
      ],
    },
  },
  outputs: { obstacle: { socket: obstacleSocket } },
  run: ({ points }) => ({ obstacle: polygonObstacle(points) }),
});
