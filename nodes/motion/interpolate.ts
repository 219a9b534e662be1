import { motionCurve } from '../../src/geometry/motion/curve.ts';
import { interpolateMotion, MOTION_METHODS } from '../../src/geometry/motion/motion.ts';
import { angularVelocityJump } from '../../src/geometry/motion/speed.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { motionSocket } from '../../src/graph/sockets/motion.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { rotationsSocket } from '../../src/graph/sockets/rotation.ts';
import { degrees, tumble } from './ports.ts';

export const interpolate = defineNode({
  type: 'motion.interpolate',
  title: 'Motion through keys',
  help: 'A smooth motion through key rotations. It takes the short way between keys whatever their signs, and holds still at a repeated key.\n\nWith no times it turns at constant angular speed. With times it meets each key at its time, and biarcs, quartics and squad keep the angular velocity continuous; slerp changes it abruptly at each key. Positions follow a cubic spline.',
  source: 'Wang 1992, §6.4; Wang and Qin',
  keywords: ['quaternion', 'orientation', 'animation', 'camera', 'slerp', 'squad', 'keyframes'],
  inputs: {
    rotations: { socket: rotationsSocket, default: tumble },
    times: { socket: numbersSocket, optional: true, help: 'one for each key; absent: constant angular speed' },
    positions: { socket: pointsSocket, optional: true, help: 'one for each key; absent: the origin' },
    method: { socket: textSocket, default: 'biarc', choices: MOTION_METHODS },
  },
  outputs: {
    motion: { socket: motionSocket },
    curve: { socket: curveSocket, draw: false, help: 'the path of the quaternions on the 3-sphere' },
    velocityJump: {
      socket: numberSocket,
      help: 'the largest change of angular velocity at a key, in degrees per unit of time',
    },
  },
  run: ({ rotations, ...options }, context) => {
    const motion = interpolateMotion(rotations, { ...options, ...context });
    return { motion, curve: motionCurve(motion), velocityJump: degrees(angularVelocityJump(motion)) };
  },
});
