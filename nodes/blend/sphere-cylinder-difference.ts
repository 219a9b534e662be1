import { sphereCylinderDifference } from '../../src/geometry/blend/index.ts';
import { defineNode } from '../../src/graph/node.ts';
import { amount, blendOutputs, withKink } from './ports.ts';

export const sphereCylinderDifferenceNode = defineNode({
  type: 'blend.sphereCylinderDifference',
  title: 'Sphere–cylinder difference',
  help: 'Bores a cylinder through a sphere and rounds both rims with a torus. The torus is derived as the one of the given radius that touches both surfaces.',
  source: 'Teller and Séquin 1990, §11.2.5',
  keywords: ['fillet', 'round', 'G1'],
  inputs: {
    sphere: amount(1.2, [0.95, 2], 'its radius'),
    cylinder: amount(0.5, [0.05, 0.78], 'its radius'),
    fillet: amount(0.2, [0.02, 0.34], 'the radius of the fillet'),
  },
  outputs: blendOutputs,
  run: (inputs) => withKink(sphereCylinderDifference(inputs)),
});
