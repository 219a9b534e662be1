import { circleCurve } from '../../src/geometry/curve/primitives.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';

export const circle = defineNode({
  type: 'curve.circle',
  title: 'Circle',
  help: `An exact circle, in four quadratic segments.`,
  keywords: ['ring', 'round'],
  inputs: {
    center: { socket: pointSocket, default: [0, 0] },
    radius: { socket: numberSocket, default: 1, positive: true, slider: [0.1, 5] },
    normal: { socket: vectorSocket, optional: true, anchor: 'center', advanced: true, help: 'left out: the z-axis' },
  },
  outputs: { curve: { socket: curveSocket } },
  run: ({ center, radius, normal }) => ({ curve: circleCurve(center, radius, { normal }) }),
});
