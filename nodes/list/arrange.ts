import { GeometryError } from '../../src/geometry/errors.ts';
import { defineNode } from '../../src/graph/node.ts';
import { anySocket } from '../../src/graph/sockets/any.ts';
import { numbersSocket } from '../../src/graph/sockets/basic.ts';
import { leaves } from '../../src/graph/value.ts';

export const join = defineNode({
  type: 'list.join',
  title: 'Join lists',
  help: 'The items of `first`, then those of `second`. Each input takes several wires.',
  keywords: ['merge', 'concatenate', 'append'],
  inputs: {
    first: { socket: anySocket, default: [1, 2], list: true },
    second: { socket: anySocket, list: true, optional: true },
  },
  outputs: { list: { socket: anySocket, list: true } },
  run: ({ first, second = [] }) => ({ list: first.concat(second) }),
});

export const reverse = defineNode({
  type: 'list.reverse',
  title: 'Reverse list',
  help: 'A list from its last item to its first.',
  keywords: ['flip', 'backwards'],
  inputs: {
    list: { socket: anySocket, default: [10, 20, 30], list: true },
  },
  outputs: { list: { socket: anySocket, list: true } },
  run: ({ list }) => ({ list: list.toReversed() }),
});

export const flatten = defineNode({
  type: 'list.flatten',
  title: 'Flatten list',
  help: 'The items of nested lists as one list.',
  keywords: ['unnest', 'tree'],
  inputs: {
    list: { socket: anySocket, default: [10, 20, 30], list: true },
  },
  outputs: { list: { socket: anySocket, list: true } },
  run: ({ list }) => ({ list: list.flatMap(leaves) }),
});

export const sort = defineNode({
  type: 'list.sort',
  title: 'Sort list',
  help: 'A list in the order of its keys, least first. Items with equal keys keep their order.',
  keywords: ['order', 'rank'],
  inputs: {
    list: { socket: anySocket, default: [10, 20, 30], list: true },
    keys: { socket: numbersSocket, default: [3, 1, 2] },
  },
  outputs: { list: { socket: anySocket, list: true } },
  run: ({ list, keys }) => {
    if (keys.length !== list.length)
      throw new GeometryError(`has ${keys.length} keys for ${list.length} items`, 'keys');
    return { list: [...list.keys()].sort((i, j) => keys[i] - keys[j]).map((i) => list[i]) };
  },
});
