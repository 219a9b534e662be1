import { invertConic } from '../../src/geometry/conic/conventions.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { conicArcInput } from '../curve/ports.ts';

export const invert = defineNode({
  type: 'conic.invert',
  title: 'Parameters on a conic arc',
  help: 'The parameters at which a conic arc, or its extension, passes through points of its conic. They come from a linear formula, with no search, in any dimension.',
  source: 'Teller and Séquin 1990, §5.3',
  keywords: ['inversion', 'inverse', 'locate'],
  inputs: { curve: conicArcInput, points: { socket: pointsSocket, default: [[0.53125, 0.6875]] } },
  outputs: { parameters: { socket: numbersSocket } },
  run: ({ curve, points }) => ({ parameters: invertConic(curve, points) }),
});
