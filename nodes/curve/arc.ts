import { circleCurve } from '../../src/geometry/curve/primitives.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';

export const arc = defineNode({
  type: 'curve.arc',
  title: 'Circular arc',
  help: `An exact circular arc. Angles run anticlockwise about the normal, from the direction nearest to the x-axis.`,
  keywords: ['circle', 'angle', 'sector'],
  inputs: {
    center: { socket: pointSocket, default: [0, 0] },
    radius: { socket: numberSocket, default: 1, positive: true, slider: [0.1, 5] },
    startAngle: { socket: numberSocket, default: 0, slider: [-180, 180], help: 'degrees' },
    sweep: {
      socket: numberSocket,
      default: 120,
      min: -360,
      max: 360,
      slider: [-360, 360],
      help: 'degrees; negative for clockwise',
    },
    normal: { socket: vectorSocket, optional: true, anchor: 'center', advanced: true, help: 'left out: the z-axis' },
  },
  outputs: { curve: { socket: curveSocket } },
  run: ({ center, radius, startAngle, sweep, normal }) => ({
    curve: circleCurve(center, radius, { normal, start: (startAngle / 180) * Math.PI, sweep: (sweep / 180) * Math.PI }),
  }),
});
