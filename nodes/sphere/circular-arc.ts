import { sphericalArc } from '../../src/geometry/sphere/circular-arc.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';
import { DEGREE, deviationOutput } from '../biarc/ports.ts';
import { centerInput } from './ports.ts';

export const circularArcNode = defineNode({
  type: 'sphere.circularArc',
  title: 'Circular arc on a sphere',
  help: 'The circular arc between two points of a sphere that leaves the great arc at an angle $\\tau$. It is the great arc at 0°, a half circle at 90°, and the rest of the great circle at 180°.',
  source: 'Hoschek and Seemann 1992, §1',
  keywords: ['globe', 'great circle', 'small circle', 'geodesic'],
  inputs: {
    start: { socket: pointSocket, default: [0.8, -0.6, 0], on: 'unitSphere' },
    end: { socket: pointSocket, default: [0.64, 0.48, 0.6], on: 'unitSphere' },
    angle: { socket: numberSocket, default: 45, slider: [-180, 180], help: 'degrees, anticlockwise from outside' },
    center: centerInput,
  },
  outputs: {
    curve: { socket: curveSocket },
    length: { socket: numberSocket },
    radius: { socket: numberSocket, help: 'of its circle' },
    weight: {
      socket: numberSocket,
      help: 'of its middle control point: 0 for a half circle, negative for a longer arc',
    },
    startTangent: { socket: vectorSocket },
    deviation: deviationOutput,
  },
  run: ({ start, end, angle, center }, context) => sphericalArc(start, end, angle * DEGREE, { ...context, center }),
});
