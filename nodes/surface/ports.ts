import { surfaceSocket } from '../../src/graph/sockets/surface.ts';

/** A quarter of a hemisphere, as in Teller and Séquin 1990, eq. 7.19. */
const control = [
  [0, 0, 0, 1],
  [1, 0, 0, 1],
  [0, 1, 0, 1],
  [2, 0, 2, 2],
  [1, 1, 0, 1],
  [0, 2, 2, 2],
];

export const surfaceInput = {
  socket: surfaceSocket,
  default: { faces: [{ patch: { domain: 'triangle', degree: 2, control } }] },
  help: 'a surface or a patch',
} as const;
