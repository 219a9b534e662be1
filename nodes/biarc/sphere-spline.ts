import { JOINT_RULES } from '../../src/geometry/biarc/biarc.ts';
import { sphereBiarcSpline } from '../../src/geometry/biarc/sphere-spline.ts';
import { defineNode } from '../../src/graph/node.ts';
import { textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { sphericalPath } from '../sphere/ports.ts';

export const sphereSpline = defineNode({
  type: 'sphere.biarcSpline',
  title: 'Biarc spline on a sphere',
  help: 'A G¹ spline through points on a sphere of any dimension, with two circular arcs from each point to the next. Moving a point changes only the four spans nearest to it.',
  source: 'Wang 1992, §6.3',
  keywords: ['globe', 'route', 'interpolate', 'arcs'],
  inputs: {
    ...sphericalPath,
    rule: { socket: textSocket, default: 'equalChord', choices: JOINT_RULES, advanced: true, help: 'picks each joint' },
  },
  outputs: { curve: { socket: curveSocket } },
  run: ({ points, ...options }, context) => ({ curve: sphereBiarcSpline(points, { ...context, ...options }) }),
});
