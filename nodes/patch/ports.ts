import { patchSocket } from '../../src/graph/sockets/surface.ts';

export const patchInput = {
  socket: patchSocket,
  default: {
    domain: 'triangle',
    degree: 2,
    control: [
      [0, 0, 0, 1],
      [1, 0, 0, 1],
      [0, 1, 0, 1],
      [2, 0, 2, 2],
      [1, 1, 0, 1],
      [0, 2, 2, 2],
    ],
  },
};
