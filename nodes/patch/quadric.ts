import { quadricOfPatch } from '../../src/geometry/patch/implicit.ts';
import { defineNode } from '../../src/graph/node.ts';
import { booleanSocket, numberSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { quadricSocket } from '../../src/graph/sockets/quadric.ts';
import { patchInput } from './ports.ts';

export const quadric = defineNode({
  type: 'patch.quadric',
  title: 'Quadric of a patch',
  help: 'Tells whether a patch of any degree lies on a quadric, and on which. A flat patch gives its plane. Most quadratic triangles lie on no quadric, but on a Steiner surface of degree 4.',
  source: 'Teller and Séquin 1990, §7.6',
  keywords: ['implicitize', 'restricted', 'recognize', 'equation'],
  inputs: {
    patch: patchInput,
    tolerance: {
      socket: numberSocket,
      optional: true,
      positive: true,
      advanced: true,
      help: 'left out: a billionth of the size of the patch',
    },
  },
  outputs: {
    onQuadric: { socket: booleanSocket },
    quadric: { socket: quadricSocket, optional: true },
    kind: { socket: textSocket, optional: true },
    deviation: { socket: numberSocket, help: 'the largest distance measured from the quadric that fits best' },
  },
  run: ({ patch, tolerance }) => quadricOfPatch(patch, tolerance),
});
