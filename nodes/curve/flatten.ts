import { flattenCurve } from '../../src/geometry/curve/flatten.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { conicArcInput } from './ports.ts';

export const flatten = defineNode({
  type: 'curve.flatten',
  title: 'Flatten',
  help: `The vertices of a polyline that is everywhere within a tolerance of the curve.

The tolerance is a guarantee, and the vertices lie on the curve. Conic segments go by the difference method,
at three additions and one multiplication for each coordinate. The first point of a closed curve is also its
last.`,
  source: 'Wang 1992, §2.2–2.3',
  keywords: ['polyline', 'tessellate', 'difference method', 'discretize'],
  inputs: {
    curve: conicArcInput,
    tolerance: {
      socket: numberSocket,
      default: 0.01,
      positive: true,
      slider: [0.0005, 0.2],
      help: 'the largest distance between curve and polyline',
    },
  },
  outputs: { points: { socket: pointsSocket } },
  run: ({ curve, tolerance }, context) => ({ points: flattenCurve(curve, tolerance, context) }),
});
