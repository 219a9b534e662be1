import { bezierPatch } from '../../src/geometry/patch/control-points.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';

export const fromPoints = defineNode({
  type: 'patch.fromPoints',
  title: 'Patch from control points',
  help: 'A rational Bézier patch of any degree from its control points and weights. A tensor product takes them row by row, with t along each row. A triangle takes rows of 1, 2, 3, … points, from the corner (0, 0).',
  source: 'Teller and Séquin 1990, §7.2, §10.1',
  keywords: ['Bézier', 'tensor product', 'biquadratic', 'bicubic', 'net', 'surface'],
  inputs: {
    points: {
      socket: pointsSocket,
      default: [
        [-1, -1, 0],
        [-1, 0, 0.8],
        [-1, 1, 0],
        [0, -1, -0.6],
        [0, 0, 0.4],
        [0, 1, -0.6],
        [1, -1, 0],
        [1, 0, 0.8],
        [1, 1, 0],
      ],
    },
    weights: { socket: numbersSocket, optional: true, help: 'one for each point; left out: all 1' },
    domain: { socket: textSocket, default: 'square', choices: ['square', 'triangle'] },
    rows: {
      socket: numberSocket,
      optional: true,
      integer: true,
      min: 2,
      help: 'of a tensor product; left out: as many as columns',
    },
  },
  outputs: { patch: { socket: patchSocket } },
  run: ({ points, ...net }) => ({ patch: bezierPatch(points, net) }),
});
