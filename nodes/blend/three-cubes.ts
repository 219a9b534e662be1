import { threeCubeBlend } from '../../src/geometry/blend/index.ts';
import { defineNode } from '../../src/graph/node.ts';
import { textSocket } from '../../src/graph/sockets/basic.ts';
import { amount, blendOutputs, withKink } from './ports.ts';

export const threeCubesNode = defineNode({
  type: 'blend.threeCubes',
  title: 'Three-cube blend',
  help: 'Rounds the saddle where three cubes meet. The centre is six quadratic triangles with three-fold symmetry, or two biquadratics. The text gives no control points: ours are derived from tangency to the cylinders.',
  source: 'Teller and Séquin 1990, §11.1.3',
  keywords: ['fillet', 'round', 'G1'],
  inputs: {
    size: amount(1.5, [0.6, 3], 'of the cubes'),
    radius: amount(0.5, [0.05, 1.4], 'of the edges'),
    center: {
      socket: textSocket,
      default: 'triangles',
      choices: ['triangles', 'biquadratics'],
      help: 'the patches that fill the centre',
    },
  },
  outputs: blendOutputs,
  run: (inputs) => withKink(threeCubeBlend(inputs)),
});
