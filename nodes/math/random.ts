import { seededRandom } from '../../src/geometry/algebra/random.ts';
import { checkOutputSize } from '../../src/geometry/errors.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';

export const random = defineNode({
  type: 'math.random',
  title: 'Random numbers',
  help: 'Numbers drawn evenly between two ends. The same seed gives the same numbers.',
  keywords: ['noise', 'seed', 'uniform'],
  inputs: {
    from: { socket: numberSocket, default: 0 },
    to: { socket: numberSocket, default: 1 },
    count: { socket: numberSocket, default: 10, integer: true, min: 0 },
    seed: { socket: numberSocket, default: 1, integer: true },
  },
  outputs: { numbers: { socket: numbersSocket } },
  run: ({ from, to, count, seed }) => {
    checkOutputSize(count, 'numbers', 'count');
    const { uniform } = seededRandom(seed);
    return { numbers: new Float64Array(count).map(() => from + (to - from) * uniform()) };
  },
});
