import { biarc } from '../../src/geometry/biarc/biarc.ts';
import { JOINT_RULES } from '../../src/geometry/biarc/rules.ts';
import { defineNode } from '../../src/graph/node.ts';
import { textSocket } from '../../src/graph/sockets/basic.ts';
import { biarcOutputs, biarcValues, carrierInput, endInputs } from './ports.ts';

export const joint = defineNode({
  type: 'biarc.joint',
  title: 'Biarc',
  help: 'Two arcs that meet smoothly and have given ends and end directions, in any dimension, free or on a quadric. The joint may lie anywhere on a circle, and the rule picks it.\n\n`equalChord` puts it equally far from both ends, and `equalK` makes the two tangent legs equal. `minimalTwist` is the usual one of the two joints where the angle between the planes of the arcs is locally least, and `globalMinimalTwist` the better one. `fair` gives two minor arcs with the closest radii.',
  source: 'Wang 1992, §4.3, §6.1–6.2, §7.2',
  keywords: ['arc', 'Hermite', 'joint', 'tangent'],
  inputs: {
    ...endInputs,
    rule: { socket: textSocket, default: 'equalChord', choices: JOINT_RULES },
    quadric: carrierInput,
  },
  outputs: biarcOutputs,
  run: ({ rule, quadric, ...ends }, context) => biarcValues(biarc(ends, { ...context, rule, quadric })),
});
