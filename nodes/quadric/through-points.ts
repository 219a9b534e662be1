import { quadricThroughPoints } from '../../src/geometry/quadric/construct.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { quadricSocket } from '../../src/graph/sockets/quadric.ts';

export const throughPoints = defineNode({
  type: 'quadric.throughPoints',
  title: 'Quadric through nine points',
  help: 'The one quadric through nine points. It may be degenerate.',
  keywords: ['interpolate', 'nine'],
  inputs: {
    points: {
      socket: pointsSocket,
      default: [
        [2, 0, 0],
        [-2, 0, 0],
        [0, 1, 0],
        [0, -1, 0],
        [0, 0, 1],
        [0, 0, -1],
        [1.2, 0.8, 0],
        [0, 0.6, 0.8],
        [1.6, 0, 0.6],
      ],
    },
  },
  outputs: { quadric: { socket: quadricSocket } },
  run: ({ points }) => ({ quadric: quadricThroughPoints(points, 3) }),
});
