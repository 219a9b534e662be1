import { cappedCone } from '../../src/geometry/blend/index.ts';
import { defineNode } from '../../src/graph/node.ts';
import { amount, blendOutputs, radians, withKink } from './ports.ts';

export const cappedConeNode = defineNode({
  type: 'blend.cappedCone',
  title: 'Cap on a cone',
  help: 'Caps a cone with the sphere that touches it. Both are trimmed quadratic patches, cut by the polar plane of the apex.',
  source: 'Teller and Séquin 1990, §11.1.1',
  keywords: ['fillet', 'round', 'G1'],
  inputs: {
    radius: amount(1, [0.1, 2], 'of the sphere'),
    angle: amount(45, [5, 80], 'half the opening angle, in degrees'),
    height: amount(1, [0.1, 3], 'of the cone below the seam'),
  },
  outputs: blendOutputs,
  run: (inputs) => withKink(cappedCone({ ...inputs, angle: radians(inputs.angle) })),
});
