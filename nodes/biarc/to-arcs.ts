import { curveToArcs } from '../../src/geometry/biarc/to-arcs.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { DEGREE } from './ports.ts';

export const toArcs = defineNode({
  type: 'curve.toArcs',
  title: 'Curve to arcs',
  help: 'Few circular arcs and lines within a tolerance of a curve, in the plane or in space. They meet smoothly, except at the corners and cusps of the curve, which are kept. Its own lines and arcs stay as they are.\n\nTo turn a fine polyline into arcs, raise `cornerAngle` above the turns at its vertices.',
  source: 'Wang 1992, §6.5',
  keywords: ['biarc', 'CNC', 'G-code', 'toolpath', 'arc fitting', 'polyline'],
  inputs: {
    curve: {
      socket: curveSocket,
      default: {
        segments: [
          [
            [0, 0, 1],
            [1, 2, 1],
            [2, -1, 1],
            [3, 1, 1],
          ],
        ],
      },
    },
    tolerance: {
      socket: numberSocket,
      default: 0.01,
      positive: true,
      slider: [0.0005, 0.2],
      help: 'the largest distance allowed',
    },
    cornerAngle: {
      socket: numberSocket,
      default: 0,
      min: 0,
      max: 90,
      slider: [0, 90],
      help: 'degrees; a turn up to this is no corner',
    },
  },
  outputs: {
    curve: { socket: curveSocket },
    deviation: { socket: numberSocket, help: 'the largest distance measured' },
    count: { socket: numberSocket, help: 'of arcs and lines' },
    joints: { socket: pointsSocket, draw: false, help: 'where they meet smoothly' },
    corners: { socket: pointsSocket, draw: false, help: 'the corners and cusps that were kept' },
    kink: { socket: numberSocket, help: 'the largest angle measured at a joint, in degrees' },
  },
  run({ curve, tolerance, cornerAngle }, context) {
    const arcs = curveToArcs(curve, tolerance, { ...context, cornerAngle: cornerAngle * DEGREE });
    return { ...arcs, count: arcs.curve.segments.length, kink: arcs.kink / DEGREE };
  },
});
