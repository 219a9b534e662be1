import { mapCurveToPatch } from '../../src/geometry/patch/curves.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { patchInput } from './ports.ts';

export const mapCurve = defineNode({
  type: 'patch.mapCurve',
  title: 'Curve on a patch',
  help: 'The exact image on a patch of a curve drawn in its (s, t) plane. The degree is multiplied by that of a triangle, or by the sum of the two of a tensor product.',
  source: 'Teller and Séquin 1990, §7.6.3',
  keywords: ['image', 'wrap', 'compose', 'uv', 'domain curve'],
  inputs: {
    patch: patchInput,
    curve: {
      socket: curveSocket,
      default: {
        segments: [
          [
            [0.1, 0.1, 1],
            [0.9, 0.1, 1],
            [0.1, 0.7, 1],
          ],
        ],
      },
      help: 'in the (s, t) plane; it may leave the domain',
    },
  },
  outputs: { curve: { socket: curveSocket } },
  run: ({ patch, curve }, context) => ({ curve: mapCurveToPatch(patch, curve, context) }),
});
