import { quaternionFromMatrix, quaternionToMatrix } from '../../src/geometry/motion/rotation.ts';
import { defineNode } from '../../src/graph/node.ts';
import { matrixSocket } from '../../src/graph/sockets/matrix.ts';
import { rotationSocket } from '../../src/graph/sockets/rotation.ts';
import { rotationInput } from './ports.ts';

// biome-ignore format: one row after another
const THIRD_OF_A_TURN = [[0, 0, 1], [1, 0, 0], [0, 1, 0]];

export const fromMatrix = defineNode({
  type: 'rotation.fromMatrix',
  title: 'Rotation from a matrix',
  help: 'The rotation of a matrix that acts on columns. Rounded entries give the nearest rotation; a matrix that mirrors or shears is refused.',
  keywords: ['quaternion', 'orthogonal', 'direction cosines', 'frame'],
  inputs: { matrix: { socket: matrixSocket, default: THIRD_OF_A_TURN, help: '3 × 3, or 4 × 4 with that corner' } },
  outputs: { rotation: { socket: rotationSocket } },
  run: ({ matrix }, context) => ({ rotation: quaternionFromMatrix(matrix, context) }),
});

export const toMatrix = defineNode({
  type: 'rotation.toMatrix',
  title: 'Matrix of a rotation',
  help: 'The 3 × 3 matrix whose columns are the turned x, y and z axes. To turn geometry, use `transform.fromPose`.',
  source: 'Wang 1992, §6.4.1',
  keywords: ['quaternion', 'orthogonal', 'direction cosines', 'frame'],
  inputs: { rotation: rotationInput },
  outputs: { matrix: { socket: matrixSocket } },
  run: ({ rotation }) => ({ matrix: quaternionToMatrix(rotation) }),
});
