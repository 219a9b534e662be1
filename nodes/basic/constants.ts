import { defineNode } from '../../src/graph/node.ts';
import { booleanSocket, numberSocket, numbersSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket, pointsSocket, vectorSocket } from '../../src/graph/sockets/points.ts';

export const number = defineNode({
  type: 'input.number',
  title: 'Number',
  help: 'One number, to share between inputs.',
  keywords: ['constant', 'value', 'scalar'],
  inputs: {
    value: { socket: numberSocket, default: 1 },
  },
  outputs: { value: { socket: numberSocket } },
  run: (inputs) => inputs,
});

export const numbers = defineNode({
  type: 'input.numbers',
  title: 'Number list',
  help: 'Numbers that you type, as an array.',
  keywords: ['values', 'array'],
  inputs: {
    numbers: { socket: numbersSocket, default: [1, 2, 3] },
  },
  outputs: { numbers: { socket: numbersSocket } },
  run: (inputs) => inputs,
});

export const toggle = defineNode({
  type: 'input.boolean',
  title: 'Toggle',
  help: 'True or false.',
  keywords: ['boolean', 'switch', 'checkbox'],
  inputs: {
    value: { socket: booleanSocket, default: true },
  },
  outputs: { value: { socket: booleanSocket } },
  run: (inputs) => inputs,
});

export const text = defineNode({
  type: 'input.text',
  title: 'Text',
  help: 'A piece of text.',
  keywords: ['string', 'name'],
  inputs: {
    value: { socket: textSocket, default: 'text' },
  },
  outputs: { value: { socket: textSocket } },
  run: (inputs) => inputs,
});

export const point = defineNode({
  type: 'input.point',
  title: 'Point',
  help: 'One point, which you can drag in the viewport. Two coordinates put it in the plane, three in space.',
  keywords: ['position', 'location'],
  inputs: {
    point: { socket: pointSocket, default: [1, 1] },
  },
  outputs: { point: { socket: pointSocket } },
  run: (inputs) => inputs,
});

export const points = defineNode({
  type: 'input.points',
  title: 'Point list',
  help: 'Points that you type, or drag in the viewport.',
  keywords: ['polygon', 'data', 'table'],
  inputs: {
    points: {
      socket: pointsSocket,
      default: [
        [0, 0],
        [1, 2],
        [3, 2],
        [4, 0],
      ],
    },
  },
  outputs: { points: { socket: pointsSocket } },
  run: (inputs) => inputs,
});

export const vector = defineNode({
  type: 'input.vector',
  title: 'Vector',
  help: 'A direction with a length.',
  keywords: ['direction', 'tangent'],
  inputs: {
    vector: { socket: vectorSocket, default: [1, 0, 0] },
  },
  outputs: { vector: { socket: vectorSocket } },
  run: (inputs) => inputs,
});
