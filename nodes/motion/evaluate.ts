import { evaluateMotion } from '../../src/geometry/motion/evaluate.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket, vectorsSocket } from '../../src/graph/sockets/points.ts';
import { rotationsSocket } from '../../src/graph/sockets/rotation.ts';
import { degrees, motionInput } from './ports.ts';

export const evaluate = defineNode({
  type: 'motion.evaluate',
  title: 'Poses at times',
  help: 'The rotation, position and angular velocity of a motion at any times. Before its first key and after its last, the body stands still.',
  keywords: ['resample', 'frame', 'in-between', 'angular velocity'],
  inputs: { motion: motionInput, times: { socket: numbersSocket, default: [0.5] } },
  outputs: {
    rotations: { socket: rotationsSocket },
    positions: { socket: pointsSocket },
    angularVelocities: { socket: vectorsSocket, help: 'along the axis of turning, in degrees per unit of time' },
  },
  run({ motion, times }, context) {
    const { rotations, positions, angularVelocities } = evaluateMotion(motion, times, context);
    return { rotations, positions, angularVelocities: { dim: 3, coords: angularVelocities.coords.map(degrees) } };
  },
});
