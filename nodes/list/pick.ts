import { GeometryError } from '../../src/geometry/errors.ts';
import { defineNode } from '../../src/graph/node.ts';
import { anySocket } from '../../src/graph/sockets/any.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';

export const item = defineNode({
  type: 'list.item',
  title: 'List item',
  help: 'One item of a list. The first is 0, and −1 is the last.',
  keywords: ['index', 'pick', 'first', 'last'],
  inputs: {
    list: { socket: anySocket, default: [10, 20, 30], list: true },
    index: { socket: numberSocket, default: 0, integer: true },
  },
  outputs: { item: { socket: anySocket } },
  run: ({ list, index }) => {
    const item = list.at(index);
    if (item) return { item };
    throw new GeometryError(`there is no item ${index} in a list of ${list.length}`, 'index');
  },
});

export const length = defineNode({
  type: 'list.length',
  title: 'List length',
  help: 'How many items a list has.',
  keywords: ['count', 'size'],
  inputs: {
    list: { socket: anySocket, default: [10, 20, 30], list: true },
  },
  outputs: { length: { socket: numberSocket } },
  run: ({ list }) => ({ length: list.length }),
});

export const slice = defineNode({
  type: 'list.slice',
  title: 'Slice list',
  help: 'Every `step`-th item from `start` up to but not including `end`. A negative index counts from the end.',
  keywords: ['sublist', 'thin', 'every', 'subset'],
  inputs: {
    list: { socket: anySocket, default: [10, 20, 30], list: true },
    start: { socket: numberSocket, default: 0, integer: true },
    end: { socket: numberSocket, integer: true, optional: true },
    step: { socket: numberSocket, default: 1, integer: true, min: 1 },
  },
  outputs: { list: { socket: anySocket, list: true } },
  run: ({ list, start, end, step }) => ({ list: list.slice(start, end).filter((_, i) => i % step === 0) }),
});
