import { quaternionFromAxisAngle, quaternionToAxisAngle } from '../../src/geometry/motion/rotation.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { vectorSocket } from '../../src/graph/sockets/points.ts';
import { rotationSocket } from '../../src/graph/sockets/rotation.ts';
import { degrees, radians, rotationInput } from './ports.ts';

export const axisAngle = defineNode({
  type: 'rotation.fromAxisAngle',
  title: 'Rotation about an axis',
  help: 'The unit quaternion of a turn about an axis, anticlockwise as seen from its tip.',
  keywords: ['quaternion', 'orientation', 'turn'],
  inputs: {
    axis: { socket: vectorSocket, default: [0, 0, 1] },
    angle: { socket: numberSocket, default: 90, slider: [-180, 180], help: 'degrees' },
  },
  outputs: { rotation: { socket: rotationSocket } },
  run: ({ axis, angle }) => ({ rotation: quaternionFromAxisAngle(axis, radians(angle)) }),
});

export const toAxisAngle = defineNode({
  type: 'rotation.toAxisAngle',
  title: 'Axis and angle of a rotation',
  help: 'The axis that a rotation leaves in place, and the angle of the turn about it. No turn at all has the z axis.',
  keywords: ['quaternion', 'decompose'],
  inputs: { rotation: rotationInput },
  outputs: {
    axis: { socket: vectorSocket, help: 'of unit length' },
    angle: { socket: numberSocket, help: 'degrees, from 0 to 180' },
  },
  run({ rotation }) {
    const { axis, angle } = quaternionToAxisAngle(rotation);
    return { axis, angle: degrees(angle) };
  },
});
