import { conicFromRho } from '../../src/geometry/conic/conventions.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { triangleInputs } from './ports.ts';

export const fromRho = defineNode({
  type: 'conic.fromRho',
  title: 'Conic arc by rho',
  help: 'The conic arc with given ends and end tangents, as full as `rho` says. Its shoulder point lies that share of the way from the middle of the chord to `control`: under ½ it is an ellipse, at ½ a parabola, above a hyperbola. A negative value gives more than half of an ellipse.',
  source: 'Teller and Séquin 1990, §4.5.1',
  keywords: ['shape factor', 'fullness', 'loft', 'discriminant'],
  inputs: { ...triangleInputs, rho: { socket: numberSocket, default: 0.4, slider: [0.01, 0.99] } },
  outputs: { curve: { socket: curveSocket } },
  run: ({ rho, ...triangle }) => ({ curve: conicFromRho(triangle, rho) }),
});
