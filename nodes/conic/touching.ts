import { packPoints, unpackPoints } from '../../src/geometry/algebra/points.ts';
import { conicsTouching, pointsOfContact, straightLegs } from '../../src/geometry/conic/tangents.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointsSocket, vectorsSocket } from '../../src/graph/sockets/points.ts';
import { conicSocket } from '../../src/graph/sockets/quadric.ts';

export const touching = defineNode({
  type: 'conic.touching',
  title: 'Conics touching lines',
  help: 'All proper conics that meet any five conditions: points to pass through, tangents at those points, and lines to touch anywhere. Five lines give one conic; a mix of free points and lines gives up to four, or none.',
  keywords: ['tangent', 'inscribed', 'inellipse', 'five lines', 'dual'],
  inputs: {
    lines: {
      socket: curveSocket,
      list: true,
      default: {
        closed: true,
        segments: [
          [
            [-2, -1, 1],
            [2, -1, 1],
          ],
          [
            [2, -1, 1],
            [1, 1.5, 1],
          ],
          [
            [1, 1.5, 1],
            [-1.5, 1, 1],
          ],
          [
            [-1.5, 1, 1],
            [-2, -1, 1],
          ],
        ],
      },
      help: 'polylines: each leg stands for its whole line',
    },
    points: { socket: pointsSocket, default: [[1, 0.5]] },
    tangents: {
      socket: vectorsSocket,
      optional: true,
      anchor: 'points',
      help: 'the directions at the first points; a zero vector leaves one free',
    },
  },
  outputs: {
    conics: { socket: conicSocket, list: true },
    contacts: { socket: pointsSocket, help: 'where each conic in turn touches the lines; an asymptote has none' },
  },
  run: (inputs, { warn }) => {
    const lines = straightLegs(inputs.lines);
    const conics = conicsTouching({
      lines,
      points: unpackPoints(inputs.points),
      tangents: inputs.tangents && unpackPoints(inputs.tangents),
    });
    if (conics.length === 0) warn('no proper real conic meets these conditions');
    return { conics, contacts: packPoints(pointsOfContact(conics, lines)) };
  },
});
