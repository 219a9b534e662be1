import { planeCylinderFillet } from '../../src/geometry/blend/index.ts';
import { defineNode } from '../../src/graph/node.ts';
import { amount, blendOutputs, withKink } from './ports.ts';

export const planeCylinderNode = defineNode({
  type: 'blend.planeCylinder',
  title: 'Plane–cylinder fillet',
  help: 'Stands a cylinder on a square plate, with a quarter of a torus between them.',
  source: 'Teller and Séquin 1990, §11.2.1',
  keywords: ['fillet', 'round', 'G1'],
  inputs: {
    radius: amount(0.5, [0.05, 1.15], 'of the cylinder'),
    fillet: amount(0.3, [0.02, 0.95], 'the radius of the fillet'),
    height: amount(1.5, [0.4, 3], 'of the cylinder'),
    width: amount(3, [1.7, 6], 'of the plate'),
  },
  outputs: blendOutputs,
  run: (inputs) => withKink(planeCylinderFillet(inputs)),
});
