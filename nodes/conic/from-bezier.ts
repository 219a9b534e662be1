import { conicFromBezier } from '../../src/geometry/conic/bezier.ts';
import { defineNode } from '../../src/graph/node.ts';
import { textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { conicSocket } from '../../src/graph/sockets/quadric.ts';

export const fromBezier = defineNode({
  type: 'conic.fromBezier',
  title: 'Conic from Bézier',
  help: 'The conic that a planar rational quadratic lies on, and its kind: circle, ellipse, parabola or hyperbola.',
  source: 'Teller and Séquin 1990, ch. 4',
  keywords: ['implicitize', 'convert', 'classify'],
  inputs: {
    curve: {
      socket: curveSocket,
      default: {
        segments: [
          [
            [-1, 0, 1],
            [0, 0.5, 0.5],
            [1, 0, 1],
          ],
        ],
      },
    },
  },
  outputs: { conic: { socket: conicSocket }, kind: { socket: textSocket } },
  run: ({ curve }) => conicFromBezier(curve),
});
