import { curvatureComb } from '../../src/geometry/curve/profiles.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { curveInput, samplesInput } from './ports.ts';

export const comb = defineNode({
  type: 'curve.comb',
  title: 'Curvature comb',
  help: `Teeth along a curve, as long as its curvature. A ripple too small to see in the curve stands out in the
comb, which changes sides at each inflection.`,
  keywords: ['porcupine', 'curvature graph', 'fairness'],
  inputs: {
    curve: curveInput,
    count: { ...samplesInput, default: 100 },
    scale: {
      socket: numberSocket,
      optional: true,
      positive: true,
      help: 'the length of a tooth at curvature 1; left out: to suit the curve',
    },
  },
  outputs: {
    comb: { socket: curveSocket, draw: 'guide', help: 'the teeth and the line of their tips, as one polyline' },
    tips: { socket: pointsSocket, draw: false },
    scale: { socket: numberSocket, help: 'wire it to another comb to compare two curves' },
  },
  run({ curve, count, scale }) {
    const { comb, tips, factor } = curvatureComb(curve, count, scale);
    return { comb, tips, scale: factor };
  },
});
