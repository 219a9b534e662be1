import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';

export const pointFromCoordinates = defineNode({
  type: 'point.fromCoordinates',
  title: 'Point from coordinates',
  help: 'The point (x, y, z); in the plane when z is left out. Lists of coordinates give a list of points.',
  keywords: ['construct', 'xyz', 'combine'],
  inputs: {
    x: { socket: numberSocket, default: 1 },
    y: { socket: numberSocket, default: 1 },
    z: { socket: numberSocket, optional: true },
  },
  outputs: { point: { socket: pointSocket } },
  run: ({ x, y, z }) => ({ point: z === undefined ? [x, y] : [x, y, z] }),
});

export const pointCoordinates = defineNode({
  type: 'point.coordinates',
  title: 'Coordinates',
  help: 'The first three coordinates of a point or vector. In the plane, z is 0.',
  keywords: ['deconstruct', 'xyz', 'separate'],
  inputs: {
    point: { socket: pointSocket, default: [1, 2, 3] },
  },
  outputs: { x: { socket: numberSocket }, y: { socket: numberSocket }, z: { socket: numberSocket } },
  run: ({ point: [x, y, z = 0] }) => ({ x, y, z }),
});
