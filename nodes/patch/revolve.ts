import { revolveCurve } from '../../src/geometry/patch/revolve.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';
import { surfaceSocket } from '../../src/graph/sockets/surface.ts';

export const revolve = defineNode({
  type: 'patch.revolve',
  title: 'Surface of revolution',
  help: 'The exact surface that a curve sweeps about an axis through `center`: a tensor-product patch for each segment and quarter turn.',
  keywords: ['lathe', 'spin', 'vase'],
  inputs: {
    curve: {
      socket: curveSocket,
      default: {
        segments: [
          [
            [1, 0, 0, 1],
            [2, 0, 1, 1],
            [0.5, 0, 2, 1],
          ],
        ],
      },
    },
    center: { socket: pointSocket, default: [0, 0, 0] },
    axis: { socket: vectorSocket, default: [0, 0, 1], anchor: 'center' },
    angle: { socket: numberSocket, default: 360, positive: true, max: 360, slider: [1, 360], help: 'degrees' },
  },
  outputs: { surface: { socket: surfaceSocket } },
  run: ({ curve, center, axis, angle }) => ({
    surface: { faces: revolveCurve(curve, center, axis, (angle / 180) * Math.PI).map((patch) => ({ patch })) },
  }),
});
