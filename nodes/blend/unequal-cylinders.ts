import { cylinderStepFillet } from '../../src/geometry/blend/index.ts';
import { defineNode } from '../../src/graph/node.ts';
import { amount, blendOutputs, withKink } from './ports.ts';

export const unequalCylindersNode = defineNode({
  type: 'blend.unequalCylinders',
  title: 'Fillet between unequal cylinders',
  help: 'Joins two coaxial cylinders with two circular or elliptical tori. The text leaves open where they meet: here it is halfway between the radii.',
  source: 'Teller and Séquin 1990, §11.2.3',
  keywords: ['fillet', 'round', 'G1'],
  inputs: {
    large: amount(1.2, [0.55, 2], 'the lower radius'),
    small: amount(0.5, [0.05, 1.15], 'the upper radius'),
    flattening: amount(1, [0.1, 3], 'height over width of the tori; 1 is circular'),
    length: amount(0.8, [0.1, 2], 'of each cylinder'),
  },
  outputs: blendOutputs,
  run: (inputs) => withKink(cylinderStepFillet(inputs)),
});
