import { biarc, JOINT_RULES } from '../../src/geometry/biarc/biarc.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';
import { quadricSocket } from '../../src/graph/sockets/quadric.ts';

export const joint = defineNode({
  type: 'biarc.joint',
  title: 'Biarc',
  help: 'Two arcs that meet smoothly and have given ends and end directions, in any dimension, free or on a quadric. The joint may lie anywhere on a circle, and the rule picks it.\n\n`equalChord` puts it equally far from both ends, and `equalK` makes the two tangent legs equal. `minimalTwist` is the usual one of the two joints where the angle between the planes of the arcs is locally least, and `globalMinimalTwist` the better one. `fair` gives two minor arcs with the closest radii.',
  source: 'Wang 1992, §6.1–6.2, §7.2',
  keywords: ['arc', 'Hermite', 'joint', 'tangent'],
  inputs: {
    start: { socket: pointSocket, default: [0, 0], on: 'quadric' },
    startTangent: { socket: vectorSocket, default: [0, 1], anchor: 'start' },
    end: { socket: pointSocket, default: [3, 1], on: 'quadric' },
    endTangent: { socket: vectorSocket, default: [1, 0.5], anchor: 'end' },
    rule: { socket: textSocket, default: 'equalChord', choices: JOINT_RULES },
    quadric: { socket: quadricSocket, optional: true, help: 'absent: the free plane or space' },
  },
  outputs: {
    joint: { socket: pointSocket },
    curve: { socket: curveSocket },
    radii: { socket: numbersSocket, help: '0 for a straight piece' },
    twist: { socket: numberSocket, help: 'degrees between the planes of the arcs' },
  },
  run: ({ rule, quadric, ...ends }, context) => {
    const { joint, curve, radii, twist } = biarc(ends, { ...context, rule, quadric });
    return { joint, curve, radii: Float64Array.from(radii), twist: (twist * 180) / Math.PI };
  },
});
