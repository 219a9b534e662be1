import { sphereCylinderUnion } from '../../src/geometry/blend/index.ts';
import { defineNode } from '../../src/graph/node.ts';
import { amount, blendOutputs, radians, withKink } from './ports.ts';

export const sphereCylinderUnionNode = defineNode({
  type: 'blend.sphereCylinderUnion',
  title: 'Sphere–cylinder union',
  help: 'Joins two spheres to a cylinder with hyperboloids of one sheet. The text leaves their scale open: each has its waist on the cylinder and touches its sphere.',
  source: 'Teller and Séquin 1990, §11.2.4',
  keywords: ['fillet', 'round', 'G1'],
  inputs: {
    sphere: amount(1, [0.55, 2], 'its radius'),
    cylinder: amount(0.35, [0.05, 0.68], 'its radius'),
    angle: amount(45, [22, 70], 'from the axis to the seam on the sphere, in degrees'),
    length: amount(0.6, [0.1, 3], 'of the cylinder'),
  },
  outputs: blendOutputs,
  run: (inputs) => withKink(sphereCylinderUnion({ ...inputs, angle: radians(inputs.angle) })),
});
