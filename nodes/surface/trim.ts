import { trimQuadric } from '../../src/geometry/surface/index.ts';
import { defineNode } from '../../src/graph/node.ts';
import { planeSocket } from '../../src/graph/sockets/plane.ts';
import { quadricSocket } from '../../src/graph/sockets/quadric.ts';
import { surfaceSocket } from '../../src/graph/sockets/surface.ts';

export const trim = defineNode({
  type: 'quadric.trim',
  title: 'Trim a quadric',
  help: 'Gives the part of a quadric inside some half-spaces, as quadratic patches with exact conic trim curves. It chooses the centres of projection, and uses several patches where one cannot serve. The region may have holes and several pieces, but must be bounded.',
  source: 'Teller and Séquin 1990, §8.4',
  keywords: ['cut', 'clip', 'mapped patch'],
  inputs: {
    quadric: {
      socket: quadricSocket,
      default: {
        matrix: [
          [1, 0, 0, 0],
          [0, 1, 0, 0],
          [0, 0, 1, 0],
          [0, 0, 0, -1],
        ],
      },
    },
    halfspaces: { socket: planeSocket, list: true, default: [], help: 'each keeps ax + by + cz + d ≥ 0' },
  },
  outputs: { surface: { socket: surfaceSocket } },
  run: ({ quadric, halfspaces }) => ({ surface: trimQuadric(quadric, halfspaces) }),
});
