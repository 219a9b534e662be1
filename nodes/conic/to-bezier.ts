import { conicToBezier } from '../../src/geometry/conic/bezier.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { conicSocket } from '../../src/graph/sockets/quadric.ts';

export const toBezier = defineNode({
  type: 'conic.toBezier',
  title: 'Conic to Bézier',
  help: 'The arc of a conic between two of its points, exactly, as one rational quadratic. Half of an ellipse has middle weight 0, and more than half a negative one.',
  source: 'Teller and Séquin 1990, ch. 4–5',
  keywords: ['arc', 'convert', 'rational'],
  inputs: {
    conic: {
      socket: conicSocket,
      default: {
        matrix: [
          [1, 0, 0],
          [0, 1, 0],
          [0, 0, -1],
        ],
      },
    },
    start: { socket: pointSocket, default: [1, 0], on: 'conic' },
    end: { socket: pointSocket, default: [0, 1], on: 'conic' },
    through: {
      socket: pointSocket,
      optional: true,
      on: 'conic',
      help: 'a point of the wanted arc; absent: the minor arc, or the anticlockwise half',
    },
  },
  outputs: { curve: { socket: curveSocket } },
  run: ({ conic, start, end, through }, context) => ({
    curve: conicToBezier(conic, start, end, { ...context, through }),
  }),
});
