import { conicSocket } from '../../src/graph/sockets/quadric.ts';

export const conicInput = {
  socket: conicSocket,
  default: {
    matrix: [
      [1, 0, 0],
      [0, 4, 0],
      [0, 0, -4],
    ],
  },
};
