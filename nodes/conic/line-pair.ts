import { flatPair } from '../../src/geometry/quadric/standard.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket } from '../../src/graph/sockets/basic.ts';
import { conicSocket } from '../../src/graph/sockets/quadric.ts';

export const linePair = defineNode({
  type: 'conic.linePair',
  title: 'Pair of lines',
  help: 'Two lines as one degenerate conic. They may cross, be parallel or be the same.',
  keywords: ['degenerate', 'crossing', 'parallel', 'double line'],
  inputs: {
    first: { socket: numbersSocket, default: [1, 1, 0], help: '$a, b, c$ of $ax + by + c = 0$' },
    second: { socket: numbersSocket, default: [1, -2, 0] },
  },
  outputs: { conic: { socket: conicSocket } },
  run: ({ first, second }) => ({ conic: flatPair(Array.from(first), Array.from(second), 2) }),
});
