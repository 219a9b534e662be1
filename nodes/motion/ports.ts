import { EULER_AXES, EULER_ORDERS } from '../../src/geometry/motion/euler.ts';
import { numberSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { motionSocket } from '../../src/graph/sockets/motion.ts';
import { rotationSocket } from '../../src/graph/sockets/rotation.ts';

/** The default key rotations. */
export const tumble = [
  [0, 0, 0, 1],
  [0.6, 0, 0, 0.8],
  [0.5, 0.5, 0.5, 0.5],
  [0, 0, 0.8, 0.6],
];

export const motionInput = { socket: motionSocket, default: { rotations: tumble } } as const;
export const rotationInput = { socket: rotationSocket, default: [0.2, 0.4, 0.4, 0.8] } as const;
export const angleInput = (degrees: number) =>
  ({ socket: numberSocket, default: degrees, slider: [-180, 180] }) as const;

export const eulerInputs = {
  order: { socket: textSocket, default: 'zyx', choices: EULER_ORDERS, help: 'the axes of the three turns, in turn' },
  axes: {
    socket: textSocket,
    default: 'intrinsic',
    choices: EULER_AXES,
    help: 'intrinsic axes turn with the body; extrinsic ones stay fixed',
  },
} as const;

/** A quaternion comes round again after two whole turns. */
export const radians = (angle: number): number => ((angle % 720) * Math.PI) / 180;
export const degrees = (angle: number): number => (angle * 180) / Math.PI;
