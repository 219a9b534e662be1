import { quadricPatch } from '../../src/geometry/patch/on-quadric.ts';
import { defineNode } from '../../src/graph/node.ts';
import { textSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket, pointsSocket } from '../../src/graph/sockets/points.ts';
import { quadricSocket } from '../../src/graph/sockets/quadric.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';

export const patch = defineNode({
  type: 'quadric.patch',
  title: 'Patch on a quadric',
  help: 'The triangular rational quadratic patch with three given corners that lies exactly on a quadric. It is the image of a triangle under projection from `center`, a point of the quadric through which the planes of its three edges pass.',
  source: 'Teller and Séquin 1990, §7.6',
  keywords: ['triangle', 'stereographic', 'Bézier', 'pole', 'rho'],
  inputs: {
    quadric: {
      socket: quadricSocket,
      default: {
        matrix: [
          [1, 0, 0, 0],
          [0, 1, 0, 0],
          [0, 0, 1, -1],
          [0, 0, -1, 0],
        ],
      },
    },
    center: { socket: pointSocket, default: [0, 0, 2], on: 'quadric' },
    corners: {
      socket: pointsSocket,
      default: [
        [0, 0, 0],
        [1, 0, 1],
        [0, 1, 1],
      ],
      on: 'quadric',
    },
    convention: {
      socket: textSocket,
      default: 'pole',
      choices: ['pole', 'rho'],
      help: 'the parameters: `pole` has the centre at infinity, `rho` has corner weights 1',
    },
  },
  outputs: { patch: { socket: patchSocket } },
  run: ({ quadric, center, corners, convention }) => ({ patch: quadricPatch(quadric, center, corners, convention) }),
});
