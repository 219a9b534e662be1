import { sampleMotion } from '../../src/geometry/motion/sample.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { rotationsSocket } from '../../src/graph/sockets/rotation.ts';
import { motionInput } from './ports.ts';

export const sample = defineNode({
  type: 'motion.sample',
  title: 'Sample a motion',
  help: 'Poses at equal steps of time, from the first key to the last. Wherever these are equal steps along arcs, as with biarcs or slerp at constant speed, the rotations come from the difference method, with no trigonometry.',
  source: 'Wang 1992, §2.2, §6.4',
  keywords: ['frames', 'in-between', 'bake', 'poses'],
  inputs: {
    motion: motionInput,
    count: { socket: numberSocket, default: 60, integer: true, slider: [2, 240] },
  },
  outputs: {
    times: { socket: numbersSocket },
    rotations: { socket: rotationsSocket },
    positions: { socket: pointsSocket },
  },
  run: ({ motion, count }, context) => sampleMotion(motion, count, context),
});
