import { addNoise } from '../../src/geometry/algebra/sampling.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';

export const noise = defineNode({
  type: 'points.noise',
  title: 'Add noise',
  help: 'Moves every coordinate by normal noise of standard deviation `sigma`. The same seed gives the same noise.',
  keywords: ['random', 'jitter', 'gaussian', 'perturb'],
  inputs: {
    points: {
      socket: pointsSocket,
      default: [
        [0, 0],
        [1, 0],
        [2, 0],
        [3, 0],
        [4, 0],
      ],
    },
    sigma: { socket: numberSocket, default: 0.05, min: 0 },
    seed: { socket: numberSocket, default: 1, integer: true },
  },
  outputs: { points: { socket: pointsSocket } },
  run: ({ points, sigma, seed }) => ({ points: addNoise(points, sigma, seed) }),
});
