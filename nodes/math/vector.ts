import { direction, spatial } from '../../src/geometry/algebra/affine.ts';
import { add, angleBetween, cross, dot, norm, scale, subtract } from '../../src/geometry/algebra/vector.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';

export const vectorSum = defineNode({
  type: 'vector.add',
  title: 'Add vectors',
  help: 'The sum of two vectors, or a point moved by a vector.',
  keywords: ['plus', 'move', 'offset'],
  inputs: {
    a: { socket: vectorSocket, default: [1, 0, 0] },
    b: { socket: vectorSocket, default: [0, 1, 0] },
  },
  outputs: { vector: { socket: vectorSocket } },
  run: ({ a, b }) => ({ vector: add(a, b) }),
});

export const vectorBetween = defineNode({
  type: 'vector.between',
  title: 'Vector between points',
  help: 'The vector from one point to another, and their distance.',
  keywords: ['subtract', 'difference', 'distance'],
  inputs: {
    start: { socket: pointSocket, default: [0, 0] },
    end: { socket: pointSocket, default: [2, 1] },
  },
  outputs: { vector: { socket: vectorSocket, anchor: 'start' }, distance: { socket: numberSocket } },
  run: ({ start, end }) => {
    const vector = subtract(end, start);
    return { vector, distance: norm(vector) };
  },
});

export const vectorScale = defineNode({
  type: 'vector.scale',
  title: 'Scale vector',
  help: 'A vector times a number.',
  keywords: ['multiply', 'reverse'],
  inputs: {
    vector: { socket: vectorSocket, default: [1, 1, 0] },
    factor: { socket: numberSocket, default: 2 },
  },
  outputs: { vector: { socket: vectorSocket } },
  run: ({ vector, factor }) => ({ vector: scale(vector, factor) }),
});

export const vectorUnit = defineNode({
  type: 'vector.normalize',
  title: 'Unit vector',
  help: 'The direction of a vector, and its length.',
  keywords: ['length', 'magnitude', 'norm'],
  inputs: {
    vector: { socket: vectorSocket, default: [3, 4, 0] },
  },
  outputs: { vector: { socket: vectorSocket }, length: { socket: numberSocket } },
  run: ({ vector }) => ({ vector: direction(vector, 'vector'), length: norm(vector) }),
});

export const vectorDot = defineNode({
  type: 'vector.dot',
  title: 'Dot product',
  help: 'The scalar product of two vectors.',
  keywords: ['inner', 'projection'],
  inputs: {
    a: { socket: vectorSocket, default: [1, 0, 0] },
    b: { socket: vectorSocket, default: [0, 1, 0] },
  },
  outputs: { value: { socket: numberSocket } },
  run: ({ a, b }) => ({ value: dot(a, b) }),
});

export const vectorCross = defineNode({
  type: 'vector.cross',
  title: 'Cross product',
  help: 'The vector at right angles to two others in space.',
  keywords: ['normal', 'perpendicular'],
  inputs: {
    a: { socket: vectorSocket, default: [1, 0, 0] },
    b: { socket: vectorSocket, default: [0, 1, 0] },
  },
  outputs: { vector: { socket: vectorSocket } },
  run: ({ a, b }) => ({ vector: cross(spatial(a, 'a'), spatial(b, 'b')) }),
});

export const vectorAngle = defineNode({
  type: 'vector.angle',
  title: 'Angle',
  help: 'The angle between two vectors, from 0 to 180 degrees.',
  keywords: ['degrees'],
  inputs: {
    a: { socket: vectorSocket, default: [1, 0, 0] },
    b: { socket: vectorSocket, default: [0, 1, 0] },
  },
  outputs: { angle: { socket: numberSocket } },
  run: ({ a, b }) => ({ angle: (angleBetween(direction(a, 'a'), direction(b, 'b')) * 180) / Math.PI }),
});
