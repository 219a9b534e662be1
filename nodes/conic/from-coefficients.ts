import { quadricFromCoefficients } from '../../src/geometry/quadric/construct.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket } from '../../src/graph/sockets/basic.ts';
import { conicSocket } from '../../src/graph/sockets/quadric.ts';

export const fromCoefficients = defineNode({
  type: 'conic.fromCoefficients',
  title: 'Conic from coefficients',
  help: 'The conic on which a quadratic polynomial is zero.',
  keywords: ['implicit', 'equation'],
  inputs: { coefficients: { socket: numbersSocket, default: [1, 1, 2, 0, 0, -2], help: 'of $x^2, xy, y^2, x, y, 1$' } },
  outputs: { conic: { socket: conicSocket } },
  run: ({ coefficients }) => ({ conic: quadricFromCoefficients(coefficients, 2) }),
});
