import { unpackPoints } from '../../src/geometry/algebra/points.ts';
import { conicFromTangents } from '../../src/geometry/conic/tangents.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointsSocket, vectorsSocket } from '../../src/graph/sockets/points.ts';
import { conicSocket } from '../../src/graph/sockets/quadric.ts';

export const fromTangents = defineNode({
  type: 'conic.fromTangents',
  title: 'Conic from points and tangents',
  help: 'The one conic through three points with tangents at two of them, or through four with a tangent at one. It may be degenerate.',
  source: 'Teller and Séquin 1990, §4.3',
  keywords: ['interpolate', 'hermite', 'normal', 'direction'],
  inputs: {
    points: {
      socket: pointsSocket,
      default: [
        [-1.5, 0],
        [1, 1],
        [1, -0.5],
      ],
    },
    tangents: {
      socket: vectorsSocket,
      default: [
        [0.2, 1],
        [1, -0.2],
      ],
      anchor: 'points',
      help: 'the directions at the first points; a zero vector leaves one free',
    },
  },
  outputs: { conic: { socket: conicSocket } },
  run: ({ points, tangents }) => ({ conic: conicFromTangents(unpackPoints(points), unpackPoints(tangents)) }),
});
