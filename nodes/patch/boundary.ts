import { patchBoundary } from '../../src/geometry/patch/curves.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { patchInput } from './ports.ts';

export const boundary = defineNode({
  type: 'patch.boundary',
  title: 'Edges of a patch',
  help: 'The three or four edges of a patch as exact curves, from the corner (0, 0) anticlockwise around its domain.',
  source: 'Teller and Séquin 1990, §7.3',
  keywords: ['boundary', 'border', 'outline'],
  inputs: { patch: patchInput },
  outputs: {
    curves: { socket: curveSocket, list: true },
    loop: { socket: curveSocket, draw: false, help: 'all of them as one closed curve' },
  },
  run: ({ patch }) => patchBoundary(patch),
});
