import { pointsOnCurve } from '../../src/geometry/curve/evaluate.ts';
import { divideCurve } from '../../src/geometry/curve/length.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { curveInput } from './ports.ts';

export const divide = defineNode({
  type: 'curve.divide',
  title: 'Divide by length',
  help: `Points at equal lengths along a curve. An open curve gives both its ends; a closed one gives its start once.`,
  keywords: ['equal-length sampling', 'resample', 'equidistant'],
  inputs: {
    curve: curveInput,
    count: { socket: numberSocket, default: 12, integer: true, min: 2, slider: [2, 200], help: 'of points' },
    spacing: {
      socket: numberSocket,
      optional: true,
      positive: true,
      advanced: true,
      help: 'the length between points, in place of a count; what is left over lies at the end',
    },
  },
  outputs: {
    points: { socket: pointsSocket },
    parameters: { socket: numbersSocket },
    lengths: { socket: numbersSocket, help: 'from the start to each point' },
  },
  run({ curve, count, spacing }, context) {
    const division = divideCurve(curve, { ...context, count, spacing });
    return { points: pointsOnCurve(curve, division.parameters), ...division };
  },
});
