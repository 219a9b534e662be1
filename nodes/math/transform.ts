import {
  axisRotationMatrix,
  mirrorMatrix,
  scalingMatrix,
  translationMatrix,
} from '../../src/geometry/algebra/affine.ts';
import { multiplyMatrices, scale } from '../../src/geometry/algebra/vector.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { transformSocket } from '../../src/graph/sockets/matrix.ts';
import { planeSocket } from '../../src/graph/sockets/plane.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';

export const translation = defineNode({
  type: 'transform.translate',
  title: 'Translation',
  help: 'The transform that moves everything by a vector.',
  keywords: ['move', 'shift'],
  inputs: {
    offset: { socket: vectorSocket, default: [1, 0, 0] },
  },
  outputs: { transform: { socket: transformSocket } },
  run: ({ offset }) => ({ transform: translationMatrix(offset) }),
});

export const rotation = defineNode({
  type: 'transform.rotate',
  title: 'Rotation about an axis',
  help: 'The transform that turns by an angle in degrees, anticlockwise seen from the tip of the axis.',
  keywords: ['turn', 'spin'],
  inputs: {
    angle: { socket: numberSocket, default: 45, slider: [-180, 180] },
    axis: { socket: vectorSocket, default: [0, 0, 1], anchor: 'center' },
    center: { socket: pointSocket, default: [0, 0, 0] },
  },
  outputs: { transform: { socket: transformSocket } },
  run: ({ angle, axis, center }) => ({ transform: axisRotationMatrix(axis, (angle * Math.PI) / 180, center) }),
});

export const scaling = defineNode({
  type: 'transform.scale',
  title: 'Scaling',
  help: 'The transform that scales about a centre: by `factor`, times `stretch` along each axis.',
  keywords: ['resize', 'stretch'],
  inputs: {
    factor: { socket: numberSocket, default: 2 },
    stretch: { socket: vectorSocket, default: [1, 1, 1] },
    center: { socket: pointSocket, default: [0, 0, 0] },
  },
  outputs: { transform: { socket: transformSocket } },
  run: ({ factor, stretch: [x, y, z = 1], center }) => ({ transform: scalingMatrix(scale([x, y, z], factor), center) }),
});

export const mirror = defineNode({
  type: 'transform.mirror',
  title: 'Mirror',
  help: 'The transform that reflects in a plane.',
  keywords: ['reflect', 'flip', 'symmetry'],
  inputs: {
    plane: { socket: planeSocket, default: [1, 0, 0, 0] },
  },
  outputs: { transform: { socket: transformSocket } },
  run: ({ plane }) => ({ transform: mirrorMatrix(plane) }),
});

export const composition = defineNode({
  type: 'transform.compose',
  title: 'Compose transforms',
  help: 'The transform that applies `first` and then `second`.',
  keywords: ['multiply', 'chain', 'combine'],
  inputs: {
    first: {
      socket: transformSocket,
      default: [
        [1, 0, 0, 0],
        [0, 1, 0, 0],
        [0, 0, 1, 0],
        [0, 0, 0, 1],
      ],
    },
    second: {
      socket: transformSocket,
      default: [
        [1, 0, 0, 0],
        [0, 1, 0, 0],
        [0, 0, 1, 0],
        [0, 0, 0, 1],
      ],
    },
  },
  outputs: { transform: { socket: transformSocket } },
  run: ({ first, second }) => ({ transform: multiplyMatrices(second, first) }),
});
