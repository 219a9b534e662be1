import { polarPlane } from '../../src/geometry/quadric/polar.ts';
import { defineNode } from '../../src/graph/node.ts';
import { planeSocket } from '../../src/graph/sockets/plane.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { quadricInput } from './ports.ts';

export const polar = defineNode({
  type: 'quadric.polar',
  title: 'Polar or tangent plane',
  help: 'The polar plane of a point, in which the tangents from it touch the quadric. For a point of the quadric it is the tangent plane.',
  keywords: ['tangent', 'plane', 'pole'],
  inputs: { quadric: quadricInput, point: { socket: pointSocket, default: [0, 0, 2] } },
  outputs: { plane: { socket: planeSocket } },
  run: ({ quadric, point }) => ({ plane: polarPlane(quadric, point) }),
});
