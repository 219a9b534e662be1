import { identity } from '../../src/geometry/algebra/vector.ts';
import { transformPatch } from '../../src/geometry/patch/net.ts';
import { defineNode } from '../../src/graph/node.ts';
import { transformSocket } from '../../src/graph/sockets/matrix.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';
import { patchInput } from './ports.ts';

export const transform = defineNode({
  type: 'patch.transform',
  title: 'Transform a patch',
  help: 'Applies an affine or projective map to a patch, exactly. Every point keeps its parameters, so a reflection turns the normals over.',
  keywords: ['move', 'rotate', 'scale', 'mirror'],
  inputs: { patch: patchInput, transform: { socket: transformSocket, default: identity(4) } },
  outputs: { patch: { socket: patchSocket } },
  run: ({ patch, transform }) => ({ patch: transformPatch(patch, transform) }),
});
