import { quadricSocket } from '../../src/graph/sockets/quadric.ts';

export const quadricInput = {
  socket: quadricSocket,
  default: {
    matrix: [
      [1, 0, 0, 0],
      [0, 1, 0, 0],
      [0, 0, 1, 0],
      [0, 0, 0, -1],
    ],
  },
};
