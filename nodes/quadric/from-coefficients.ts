import { quadricFromCoefficients } from '../../src/geometry/quadric/construct.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket } from '../../src/graph/sockets/basic.ts';
import { quadricSocket } from '../../src/graph/sockets/quadric.ts';

export const fromCoefficients = defineNode({
  type: 'quadric.fromCoefficients',
  title: 'Quadric from coefficients',
  help: 'The quadric on which a quadratic polynomial is zero.',
  keywords: ['implicit', 'equation'],
  inputs: {
    coefficients: {
      socket: numbersSocket,
      default: [1, 2, 3, 1, 0, 0, 0, 0, 0, -2],
      help: 'of $x^2, y^2, z^2, xy, yz, xz, x, y, z, 1$',
    },
  },
  outputs: { quadric: { socket: quadricSocket } },
  run: ({ coefficients }) => ({ quadric: quadricFromCoefficients(coefficients, 3) }),
});
