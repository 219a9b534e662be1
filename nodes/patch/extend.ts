import { extendPatch } from '../../src/geometry/patch/extend.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';
import { patchInput } from './ports.ts';

export const extend = defineNode({
  type: 'patch.extend',
  title: 'Extend or cut a patch',
  help: 'The same surface over another part of the (s, t) plane, inside the domain or beyond it. Three corners give a triangular patch; two opposite corners of a rectangle, or four of a quadrilateral, give a tensor product.',
  source: 'Teller and Séquin 1990, §7.6.2',
  keywords: ['extended', 'subpatch', 'domain', 'subdivide', 'restrict'],
  inputs: {
    patch: patchInput,
    corners: {
      socket: pointsSocket,
      default: [
        [-1, -1],
        [1, 1],
      ],
      help: 'two, three or four pairs (s, t)',
    },
  },
  outputs: { patch: { socket: patchSocket } },
  run: ({ patch, corners }) => ({ patch: extendPatch(patch, corners) }),
});
