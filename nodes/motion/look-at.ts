import { quaternionLookingAt } from '../../src/geometry/motion/rotation.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';
import { rotationSocket } from '../../src/graph/sockets/rotation.ts';

export const lookAt = defineNode({
  type: 'rotation.lookAt',
  title: 'Look at a point',
  help: 'The rotation that points the x axis from the eye at the target, with the z axis as near to up as it can be.',
  keywords: ['camera', 'aim', 'orient', 'direction'],
  inputs: {
    eye: { socket: pointSocket, default: [2, -1, 1] },
    target: { socket: pointSocket, default: [0, 0, 0] },
    up: { socket: vectorSocket, default: [0, 0, 1], advanced: true },
  },
  outputs: { rotation: { socket: rotationSocket } },
  run: ({ eye, target, up }, context) => ({ rotation: quaternionLookingAt(eye, target, up, context) }),
});
