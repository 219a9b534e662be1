import {
  angleBetweenRotations,
  conjugateQuaternion,
  multiplyQuaternions,
  unitQuaternion,
} from '../../src/geometry/motion/rotation.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { rotationSocket } from '../../src/graph/sockets/rotation.ts';
import { degrees, rotationInput } from './ports.ts';

const otherInput = { socket: rotationSocket, default: [0, 0, 0.6, 0.8] } as const;

export const compose = defineNode({
  type: 'rotation.compose',
  title: 'Compose rotations',
  help: 'The rotation that applies `first` and then `second`, both about fixed axes.',
  source: 'Wang 1992, §6.4.1',
  keywords: ['multiply', 'quaternion product', 'chain', 'combine'],
  inputs: { first: rotationInput, second: otherInput },
  outputs: { rotation: { socket: rotationSocket } },
  run: ({ first, second }) => ({
    rotation: multiplyQuaternions(unitQuaternion(second, 'second'), unitQuaternion(first, 'first')),
  }),
});

export const between = defineNode({
  type: 'rotation.between',
  title: 'Turn between rotations',
  help: 'The rotation that, applied after `start`, gives `end`. With no turn at all for `end`, it is the inverse of `start`.',
  keywords: ['difference', 'relative', 'inverse', 'conjugate', 'angle', 'distance'],
  inputs: { start: rotationInput, end: { ...otherInput, default: [0, 0, 0, 1] } },
  outputs: { rotation: { socket: rotationSocket }, angle: { socket: numberSocket, help: 'degrees, from 0 to 180' } },
  run({ start, end }) {
    const [from, to] = [unitQuaternion(start, 'start'), unitQuaternion(end, 'end')];
    return {
      rotation: multiplyQuaternions(to, conjugateQuaternion(from)),
      angle: degrees(angleBetweenRotations(from, to)),
    };
  },
});
