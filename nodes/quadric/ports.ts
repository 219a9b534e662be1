import { planeSocket } from '../../src/graph/sockets/plane.ts';
import { vectorSocket, vectorsSocket } from '../../src/graph/sockets/points.ts';
import { quadricSocket } from '../../src/graph/sockets/quadric.ts';
import { stereographicSocket } from '../../src/graph/sockets/stereographic.ts';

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

export const axisInput = {
  socket: vectorSocket,
  default: [0, 0, 1],
  advanced: true,
  help: 'where its z axis is turned to, by the shortest turn',
} as const;

/** The unit sphere, projected from its north pole onto the plane of its equator. */
export const quadricMapInput = {
  socket: stereographicSocket,
  // biome-ignore format: one row after another
  default: { ...quadricInput.default, center: [0, 0, 1, 1], origin: [0, 0, 0, 1], axes: [[1, 0, 0, 0], [0, 1, 0, 0]] },
} as const;

export const parametersInput = {
  socket: vectorsSocket,
  // biome-ignore format: one pair after another
  default: [[0.5, 0], [1, 1], [-0.5, 2]],
  help: 'pairs (s, t)',
} as const;

export const cutInput = { socket: planeSocket, default: [0, 0.6, 0.8, -0.5] } as const;
