import { poseFromMatrix, poseToMatrix } from '../../src/geometry/motion/rotation.ts';
import { defineNode } from '../../src/graph/node.ts';
import { transformSocket } from '../../src/graph/sockets/matrix.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { rotationSocket } from '../../src/graph/sockets/rotation.ts';
import { transformInput } from '../curve/ports.ts';
import { rotationInput } from './ports.ts';

export const fromPose = defineNode({
  type: 'transform.fromPose',
  title: 'Transform from a pose',
  help: 'The transform that turns geometry about the origin and then moves the origin to a position. Wire it to the transform node of points, curves, surfaces or quadrics; many poses give a copy at each.',
  keywords: ['apply rotation', 'rotate', 'orient', 'place', 'quaternion', 'rigid'],
  inputs: { rotation: rotationInput, position: { socket: pointSocket, default: [0, 0, 0] } },
  outputs: { transform: { socket: transformSocket } },
  run: ({ rotation, position }) => ({ transform: poseToMatrix(rotation, position) }),
});

export const toPose = defineNode({
  type: 'transform.toPose',
  title: 'Pose of a transform',
  help: 'The rotation of a rigid transform, and the position to which it takes the origin.',
  keywords: ['decompose', 'quaternion', 'matrix', 'rigid'],
  inputs: { transform: transformInput },
  outputs: { rotation: { socket: rotationSocket }, position: { socket: pointSocket } },
  run: ({ transform }, context) => poseFromMatrix(transform, context),
});
