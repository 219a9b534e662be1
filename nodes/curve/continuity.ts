import { packPoints } from '../../src/geometry/algebra/points.ts';
import { curveJoins } from '../../src/geometry/curve/continuity.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';

export const continuity = defineNode({
  type: 'curve.continuity',
  title: 'Continuity at the joins',
  help: `Measures the gap, the kink and the jump in curvature wherever two segments meet, the seam of a closed curve
included.

The order of the worst join is −1 for a gap, 0 for a corner, 1 for a common tangent and 2 for common
curvature too.`,
  keywords: ['G1', 'G2', 'C1', 'C2', 'smoothness', 'kink'],
  inputs: {
    curve: {
      socket: curveSocket,
      default: {
        segments: [
          [
            [-1, 0, 1],
            [0, 0, 1],
          ],
          [
            [0, 0, 1],
            [1, 0, 1],
            [1, 1, 1],
          ],
        ],
      },
    },
    tolerance: {
      socket: numberSocket,
      default: 1e-6,
      min: 0,
      advanced: true,
      help: 'the relative difference that counts as none',
    },
  },
  outputs: {
    geometric: { socket: numberSocket, help: 'the n of Gⁿ, up to 2' },
    parametric: { socket: numberSocket, help: 'the n of Cⁿ, up to 2' },
    points: { socket: pointsSocket, help: 'the joins' },
    gaps: { socket: numbersSocket },
    angles: { socket: numbersSocket, help: 'between the tangents, in degrees' },
    curvatureJumps: { socket: numbersSocket },
  },
  run({ curve, tolerance }) {
    const joins = curveJoins(curve, tolerance);
    return {
      geometric: joins.reduce((least, join) => Math.min(least, join.geometric), 2),
      parametric: joins.reduce((least, join) => Math.min(least, join.parametric), 2),
      points: packPoints(joins.map(({ point }) => point)),
      gaps: Float64Array.from(joins, ({ gap }) => gap),
      angles: Float64Array.from(joins, ({ angle }) => (angle * 180) / Math.PI),
      curvatureJumps: Float64Array.from(joins, ({ curvatureJump }) => curvatureJump),
    };
  },
});
