import { thinMotion } from '../../src/geometry/motion/thin.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';
import { motionSocket } from '../../src/graph/sockets/motion.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { rotationsSocket } from '../../src/graph/sockets/rotation.ts';
import { degrees, motionInput } from './ports.ts';

export const thin = defineNode({
  type: 'motion.thin',
  title: 'Thin a motion',
  help: `Keeps few of a motion's keys, at their times, so that it stays within an angle of what it was.

The deviations are measured between the two motions at equal times, between the keys as well as at them.`,
  keywords: ['simplify', 'reduce', 'decimate', 'keyframes', 'compress', 'motion capture'],
  inputs: {
    motion: motionInput,
    tolerance: { socket: numberSocket, default: 1, positive: true, help: 'degrees' },
    positionTolerance: {
      socket: numberSocket,
      optional: true,
      positive: true,
      help: 'a distance; absent: positions do not count',
    },
  },
  outputs: {
    motion: { socket: motionSocket },
    deviation: { socket: numberSocket, help: 'the largest angle between the two motions, in degrees' },
    positionDeviation: { socket: numberSocket, help: 'the largest distance between them' },
    indices: { socket: numbersSocket, help: 'of the keys kept' },
    times: { socket: numbersSocket },
    rotations: { socket: rotationsSocket },
    positions: { socket: pointsSocket },
  },
  run({ motion, tolerance, ...options }, context) {
    const thinned = thinMotion(motion, tolerance / degrees(1), { ...options, ...context });
    return {
      ...thinned,
      ...thinned.motion.keys,
      deviation: degrees(thinned.deviation),
      indices: Float64Array.from(thinned.indices),
    };
  },
});
