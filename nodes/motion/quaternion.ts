import { unitQuaternion } from '../../src/geometry/motion/rotation.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { rotationSocket } from '../../src/graph/sockets/rotation.ts';
import { rotationInput } from './ports.ts';

const part = (value: number) => ({ socket: numberSocket, default: value, slider: [-1, 1] }) as const;
const number = { socket: numberSocket };

export const fromQuaternion = defineNode({
  type: 'rotation.fromQuaternion',
  title: 'Rotation from a quaternion',
  help: 'The rotation of the quaternion $w + xi + yj + zk$, scaled to unit length.',
  source: 'Wang 1992, §6.4.1',
  keywords: ['orientation', 'normalize'],
  inputs: { x: part(0), y: part(0), z: part(0.6), w: { ...part(0.8), help: 'the real part' } },
  outputs: { rotation: { socket: rotationSocket } },
  run: ({ x, y, z, w }) => ({ rotation: unitQuaternion([x, y, z, w], 'w') }),
});

export const toQuaternion = defineNode({
  type: 'rotation.toQuaternion',
  title: 'Quaternion of a rotation',
  help: 'The four numbers of the unit quaternion $w + xi + yj + zk$. Its negative is the same rotation.',
  keywords: ['components', 'decompose'],
  inputs: { rotation: rotationInput },
  outputs: { x: number, y: number, z: number, w: { ...number, help: 'the real part' } },
  run({ rotation }) {
    const [x, y, z, w] = unitQuaternion(rotation);
    return { x, y, z, w };
  },
});
