import { curveToArcs } from '../../src/geometry/biarc/to-arcs.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';

export const toArcs = defineNode({
  type: 'curve.toArcs',
  title: 'Curve to arcs',
  help: 'Few circular arcs and lines within a tolerance of a curve, in the plane or in space. They meet smoothly, except at the corners of the curve, which are kept.',
  source: 'Wang 1992, §6.5',
  keywords: ['biarc', 'CNC', 'G-code', 'toolpath'],
  inputs: {
    curve: {
      socket: curveSocket,
      default: {
        segments: [
          [
            [0, 0, 1],
            [1, 2, 1],
            [2, -1, 1],
            [3, 1, 1],
          ],
        ],
      },
    },
    tolerance: {
      socket: numberSocket,
      default: 0.01,
      positive: true,
      slider: [0.0005, 0.2],
      help: 'the largest distance allowed',
    },
  },
  outputs: {
    curve: { socket: curveSocket },
    deviation: { socket: numberSocket, help: 'the largest distance measured' },
  },
  run: ({ curve, tolerance }, context) => curveToArcs(curve, tolerance, context),
});
