import { quadricThroughPoints } from '../../src/geometry/quadric/construct.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { conicSocket } from '../../src/graph/sockets/quadric.ts';

export const throughPoints = defineNode({
  type: 'conic.throughPoints',
  title: 'Conic through five points',
  help: 'The one conic through five points. It may be degenerate.',
  keywords: ['interpolate', 'five'],
  inputs: {
    points: {
      socket: pointsSocket,
      default: [
        [2, 0],
        [1, 1],
        [-1, 1],
        [-2, -0.5],
        [0, -1],
      ],
    },
  },
  outputs: { conic: { socket: conicSocket } },
  run: ({ points }) => ({ conic: quadricThroughPoints(points, 2) }),
});
