import { GeometryError } from '../../src/geometry/errors.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';

export const statistics = defineNode({
  type: 'math.statistics',
  title: 'Statistics',
  help: 'The least, greatest, mean and sum of some numbers.',
  keywords: ['average', 'minimum', 'maximum', 'total'],
  inputs: {
    numbers: { socket: numbersSocket, default: [1, 2, 6] },
  },
  outputs: {
    min: { socket: numberSocket },
    max: { socket: numberSocket },
    mean: { socket: numberSocket },
    sum: { socket: numberSocket },
  },
  run: ({ numbers }) => {
    if (numbers.length === 0) throw new GeometryError('needs at least 1 number', 'numbers');
    const sum = numbers.reduce((a, b) => a + b);
    const [min, max] = [Math.min, Math.max].map((pick) => numbers.reduce((a, b) => pick(a, b)));
    return { min, max, mean: sum / numbers.length, sum };
  },
});
