import { cylinderShaftFillet } from '../../src/geometry/blend/index.ts';
import { defineNode } from '../../src/graph/node.ts';
import { vectorSocket } from '../../src/graph/sockets/points.ts';
import { amount, blendOutputs, withKink } from './ports.ts';

export const cylinderShaftNode = defineNode({
  type: 'blend.cylinderShaft',
  title: 'Cylinder–shaft fillet',
  help: 'Joins a cylinder to the end of a rectangular shaft. A torus leads to the flat end, and cylinders and sphere octants round its edges.',
  source: 'Teller and Séquin 1990, §11.2.2',
  keywords: ['fillet', 'round', 'G1'],
  inputs: {
    radius: amount(0.5, [0.05, 0.74], 'of the cylinder'),
    fillet: amount(0.3, [0.02, 0.54], 'the radius of the fillet'),
    height: amount(1.5, [0.4, 3], 'of the cylinder'),
    size: { socket: vectorSocket, default: [3, 2.6, 1.5], help: 'width, depth and length of the shaft' },
    rounding: amount(0.25, [0.02, 0.48], 'the radius of the edges of the shaft'),
  },
  outputs: blendOutputs,
  run: (inputs) => withKink(cylinderShaftFillet(inputs)),
});
