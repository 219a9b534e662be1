import { toSquarePatch } from '../../src/geometry/patch/tensor.ts';
import { defineNode } from '../../src/graph/node.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';
import { patchInput } from './ports.ts';

export const toSquare = defineNode({
  type: 'patch.toSquare',
  title: 'Triangle to tensor product',
  help: 'The same piece of surface as a tensor-product patch, with one edge collapsed into the first corner.',
  keywords: ['convert', 'NURBS'],
  inputs: { patch: patchInput },
  outputs: { patch: { socket: patchSocket } },
  run: ({ patch }) => ({ patch: toSquarePatch(patch) }),
});
