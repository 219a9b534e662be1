import { patchFromMap } from '../../src/geometry/patch/stereographic.ts';
import { defineNode } from '../../src/graph/node.ts';
import { stereographicSocket } from '../../src/graph/sockets/stereographic.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';

export const fromMap = defineNode({
  type: 'patch.fromMap',
  title: 'Stereographic map to patch',
  help: 'The quadratic triangular patch that has the same point as the stereographic map of a quadric at every (s, t).',
  source: 'Teller and Séquin 1990, §8.5',
  keywords: ['baseplane', 'Bézier', 'convert'],
  inputs: {
    map: {
      socket: stereographicSocket,
      default: {
        matrix: [
          [1, 0, 0, 0],
          [0, 1, 0, 0],
          [0, 0, 1, -1],
          [0, 0, -1, 0],
        ],
        center: [0, 0, 2, 1],
        origin: [0, 0, 0, 1],
        axes: [
          [2, 0, 0, 0],
          [0, 2, 0, 0],
        ],
      },
    },
  },
  outputs: { patch: { socket: patchSocket } },
  run: ({ map }) => ({ patch: patchFromMap(map) }),
});
