import { obliqueCylinderFillet } from '../../src/geometry/blend/index.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { amount, blendOutputs, radians, withKink } from './ports.ts';

export const obliqueCylinderNode = defineNode({
  type: 'blend.obliqueCylinder',
  title: 'Oblique cylinder fillet',
  help: 'Fillets a tilted cylinder to a plate with four rational bicubics. The text gives conditions only: our control rows are ellipses, two in the plate and two on the cylinder.',
  source: 'Teller and Séquin 1990, §11.3.1',
  keywords: ['fillet', 'round', 'G1'],
  inputs: {
    radius: amount(0.5, [0.05, 0.85], 'of the cylinder'),
    tilt: { socket: numberSocket, default: 30, slider: [-55, 55], help: 'from the upright, in degrees' },
    fillet: amount(0.45, [0.05, 0.9], 'how far the fillet reaches along both surfaces'),
    length: amount(1.8, [0.8, 3], 'of the axis'),
    width: amount(3, [2.2, 6], 'of the plate'),
  },
  outputs: blendOutputs,
  run: (inputs) => withKink(obliqueCylinderFillet({ ...inputs, tilt: radians(inputs.tilt) })),
});
