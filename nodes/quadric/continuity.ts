import { quadricSeam } from '../../src/geometry/quadric/seam.ts';
import { defineNode } from '../../src/graph/node.ts';
import { booleanSocket, numberSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { planeSocket } from '../../src/graph/sockets/plane.ts';
import { quadricSocket } from '../../src/graph/sockets/quadric.ts';
import { quadricInput } from './ports.ts';

export const continuity = defineNode({
  type: 'quadric.continuity',
  title: 'Continuity of two quadrics',
  help: 'Whether two quadrics join smoothly along a plane. They are G¹ there when they have the same section and the same circumscribed cone, and G⁰ when only the section is the same.',
  source: 'Teller and Séquin 1990, §7.5.2',
  keywords: ['G1', 'smooth', 'tangent', 'seam', 'join'],
  inputs: {
    first: quadricInput,
    second: {
      socket: quadricSocket,
      default: {
        matrix: [
          [1, 0, 0, 0],
          [0, 1, 0, 0],
          [0, 0, 0, 0],
          [0, 0, 0, -1],
        ],
      },
    },
    plane: { socket: planeSocket, default: [0, 0, 1, 0] },
    tolerance: {
      socket: numberSocket,
      default: 1e-6,
      positive: true,
      advanced: true,
      help: "on the gap as a share of the seam's size, and on the sine of the angle",
    },
  },
  outputs: {
    smooth: { socket: booleanSocket },
    continuity: { socket: textSocket, help: 'G1, G0 or none' },
    gap: { socket: numberSocket, help: 'the farthest that either section is from the other quadric' },
    angle: { socket: numberSocket, help: 'the largest between the tangent planes, in degrees' },
    curves: { socket: curveSocket, list: true, help: 'the seam' },
  },
  run: ({ first, second, plane, tolerance }) => {
    const seam = quadricSeam(first, second, plane, tolerance);
    return { ...seam, smooth: seam.continuity === 'G1', angle: (seam.angle * 180) / Math.PI };
  },
});
