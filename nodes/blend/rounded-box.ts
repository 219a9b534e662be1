import { roundedBox } from '../../src/geometry/blend/index.ts';
import { defineNode } from '../../src/graph/node.ts';
import { vectorSocket } from '../../src/graph/sockets/points.ts';
import { amount, blendOutputs, withKink } from './ports.ts';

export const roundedBoxNode = defineNode({
  type: 'blend.roundedBox',
  title: 'Rounded box',
  help: 'Makes a watertight box about the origin from planes, quarter cylinders and sphere octants.',
  source: 'Teller and Séquin 1990, §11.1.2',
  keywords: ['fillet', 'round', 'G1'],
  inputs: {
    size: { socket: vectorSocket, default: [3, 2, 1.5], help: 'the three outer lengths' },
    radius: amount(0.3, [0.02, 0.75], 'of the edges and corners'),
  },
  outputs: blendOutputs,
  run: (inputs) => withKink(roundedBox(inputs)),
});
