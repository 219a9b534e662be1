import { planeFromNormal, planeThroughPoints } from '../../src/geometry/algebra/affine.ts';
import { defineNode } from '../../src/graph/node.ts';
import { planeSocket } from '../../src/graph/sockets/plane.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';

export const planeAtPoint = defineNode({
  type: 'plane.fromNormal',
  title: 'Plane from normal',
  help: 'The plane through a point, at right angles to a vector. As a half-space, it is the side that the vector points to.',
  keywords: ['half-space', 'cut'],
  inputs: {
    point: { socket: pointSocket, default: [0, 0, 0] },
    normal: { socket: vectorSocket, default: [0, 0, 1], anchor: 'point' },
  },
  outputs: { plane: { socket: planeSocket } },
  run: ({ point, normal }) => ({ plane: planeFromNormal(point, normal) }),
});

export const planeOfPoints = defineNode({
  type: 'plane.throughPoints',
  title: 'Plane through points',
  help: 'The plane through three points. As a half-space, it is the side from which they run anticlockwise.',
  keywords: ['half-space', 'three'],
  inputs: {
    a: { socket: pointSocket, default: [1, 0, 0] },
    b: { socket: pointSocket, default: [0, 1, 0] },
    c: { socket: pointSocket, default: [0, 0, 1] },
  },
  outputs: { plane: { socket: planeSocket } },
  run: ({ a, b, c }) => ({ plane: planeThroughPoints(a, b, c) }),
});
