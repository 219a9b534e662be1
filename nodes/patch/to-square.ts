import { toSquarePatch } from '../../src/geometry/patch/extend.ts';
import { faceLoops } from '../../src/geometry/surface/edit.ts';
import { defineNode } from '../../src/graph/node.ts';
import { textSocket } from '../../src/graph/sockets/basic.ts';
import { patchSocket, surfaceSocket } from '../../src/graph/sockets/surface.ts';
import { patchInput } from './ports.ts';

export const toSquare = defineNode({
  type: 'patch.toSquare',
  title: 'Triangle to tensor product',
  help: 'Writes a triangular patch as a tensor product. `collapse` gives the same piece of surface, with one edge collapsed into the first corner. `extend` keeps the parameters, and has no singular point: the triangle is the half where $s + t \\le 1$.',
  source: 'Teller and Séquin 1990, eq. 10.5, 10.6',
  keywords: ['convert', 'NURBS'],
  inputs: { patch: patchInput, method: { socket: textSocket, default: 'collapse', choices: ['collapse', 'extend'] } },
  outputs: {
    patch: { socket: patchSocket },
    surface: { socket: surfaceSocket, draw: false, help: 'the new patch, trimmed to the given one' },
  },
  run({ patch, method }) {
    const square = toSquarePatch(patch, method);
    return {
      patch: square,
      surface: { faces: [{ patch: square, ...(method === 'extend' && { loops: faceLoops({ patch }) }) }] },
    };
  },
});
