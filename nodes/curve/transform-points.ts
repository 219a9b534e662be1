import { transformPoints } from '../../src/geometry/curve/edit.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { pointsInput, transformInput } from './ports.ts';

export const movePoints = defineNode({
  type: 'points.transform',
  title: 'Transform points',
  help: 'The images of points under an affine or projective map. Planar points stay planar when the map keeps z = 0.',
  keywords: ['move', 'rotate', 'scale', 'mirror', 'project'],
  inputs: { points: pointsInput, transform: transformInput },
  outputs: { points: { socket: pointsSocket } },
  run: ({ points, transform }) => ({ points: transformPoints(points, transform) }),
});
