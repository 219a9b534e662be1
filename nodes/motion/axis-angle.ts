import { quaternionFromAxisAngle } from '../../src/geometry/motion/rotation.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { vectorSocket } from '../../src/graph/sockets/points.ts';
import { rotationSocket } from '../../src/graph/sockets/rotation.ts';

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
  run: ({ axis, angle }) => ({ rotation: quaternionFromAxisAngle(axis, ((angle % 720) * Math.PI) / 180) }),
});
