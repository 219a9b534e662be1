import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { rotationsSocket } from '../../src/graph/sockets/rotation.ts';
import { readerInputs, report } from './ports.ts';

export const posesNode = defineNode({
  type: 'file.poses',
  title: 'Read poses',
  help: 'Times, positions and rotations from a TUM or EuRoC table, JSON records, or a rotation track of a glTF file. A table’s times are given in seconds from its first row.',
  keywords: ['import', 'trajectory', 'quaternion', 'tum', 'euroc', 'gltf', 'animation'],
  inputs: {
    ...readerInputs('time, x, y, z, qx, qy, qz, qw'),
    timeUnit: {
      socket: textSocket,
      default: 'auto',
      choices: ['auto', 's', 'ms', 'us', 'ns'],
      advanced: true,
      help: 'what the time stamps of a table count; auto: by their heading, or by the size of a Unix time',
    },
  },
  outputs: {
    times: { socket: numbersSocket },
    positions: { socket: pointsSocket },
    rotations: { socket: rotationsSocket },
    report,
  },
  async run({ file, ...options }, context) {
    const { readPoses } = await import('../../src/formats/read/poses.ts');
    return readPoses(await context.readFile(file), { ...options, ...context });
  },
});
