import { quaternionFromEuler, quaternionToEuler } from '../../src/geometry/motion/euler.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { rotationSocket } from '../../src/graph/sockets/rotation.ts';
import { angleInput, degrees, eulerInputs, radians, rotationInput } from './ports.ts';

const keywords = ['yaw', 'pitch', 'roll', 'heading', 'Tait-Bryan', 'Cardan', 'gimbal'];
const angle = { socket: numberSocket, help: 'degrees' };

export const fromEuler = defineNode({
  type: 'rotation.fromEuler',
  title: 'Rotation from Euler angles',
  help: 'Three turns in degrees about coordinate axes, in any of the twelve orders. The default, intrinsic `zyx`, is yaw, pitch and roll.',
  keywords,
  inputs: { first: angleInput(30), second: angleInput(20), third: angleInput(0), ...eulerInputs },
  outputs: { rotation: { socket: rotationSocket } },
  run: ({ first, second, third, ...convention }) => ({
    rotation: quaternionFromEuler([first, second, third].map(radians), convention),
  }),
});

export const toEuler = defineNode({
  type: 'rotation.toEuler',
  title: 'Euler angles of a rotation',
  help: `Three turns about coordinate axes that make up a rotation, in any of the twelve orders.

The first and third are within ±180°. The second is within ±90°, or from 0° to 180° where the order repeats an axis. At
its limits the other two turn about the same line (gimbal lock), and the third is given as 0.`,
  keywords,
  inputs: { rotation: rotationInput, ...eulerInputs },
  outputs: { first: angle, second: angle, third: angle },
  run({ rotation, ...convention }) {
    const [first, second, third] = quaternionToEuler(rotation, convention).map(degrees);
    return { first, second, third };
  },
});
