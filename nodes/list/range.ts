import { evenlySpaced } from '../../src/geometry/algebra/sampling.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';

export const range = defineNode({
  type: 'list.range',
  title: 'Range',
  help: 'Evenly spaced numbers, both ends included. Wired to an input that takes one number, they run that node once each.',
  keywords: ['series', 'linspace', 'sequence', 'steps'],
  inputs: {
    from: { socket: numberSocket, default: 0 },
    to: { socket: numberSocket, default: 1 },
    count: { socket: numberSocket, default: 11, integer: true, min: 0 },
  },
  outputs: { numbers: { socket: numbersSocket } },
  run: ({ from, to, count }) => ({ numbers: evenlySpaced(from, to, count) }),
});
