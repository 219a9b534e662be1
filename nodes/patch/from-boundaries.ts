import { patchFromBoundaries } from '../../src/geometry/patch/from-boundaries.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';
import { quadricInput } from '../quadric/ports.ts';

const quarter = (from: number[], to: number[]) => ({
  segments: [
    [
      [...from, 1],
      [...from.map((x, k) => (x + to[k]) * Math.SQRT1_2), Math.SQRT1_2],
      [...to, 1],
    ],
  ],
});

export const fromBoundaries = defineNode({
  type: 'patch.fromBoundaries',
  title: 'Patch from edges on a quadric',
  help: 'Fills three or four rational curves on a quadric with one patch that lies exactly on it. Edges of degree n give degree 2n: three quarter circles give the octant of a sphere, as a quartic.\n\nEach edge is one Bézier segment or conic arc, in any order and direction. The text leaves the interior open: ours is the Coons patch of the edges, projected onto the quadric from `center`.',
  source: 'Wang 1992, §3.4.1',
  keywords: ['octant', 'quartic', 'spherical triangle', 'fill', 'Coons', 'boundary'],
  inputs: {
    quadric: quadricInput,
    boundaries: {
      socket: curveSocket,
      list: true,
      default: [quarter([1, 0, 0], [0, 1, 0]), quarter([0, 1, 0], [0, 0, 1]), quarter([0, 0, 1], [1, 0, 0])],
    },
    center: {
      socket: pointSocket,
      optional: true,
      on: 'quadric',
      advanced: true,
      help: 'a point of the quadric outside the patch; left out: one opposite to it',
    },
  },
  outputs: {
    patch: { socket: patchSocket },
    center: { socket: pointSocket, optional: true, draw: false, help: 'the centre of projection, when it is finite' },
    deviation: { socket: numberSocket, help: 'the largest distance measured from the quadric' },
  },
  run: ({ quadric, boundaries, center }, context) => patchFromBoundaries(quadric, boundaries, { ...context, center }),
});
