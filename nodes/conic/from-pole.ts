import { conicFromPole } from '../../src/geometry/conic/conventions.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { triangleInputs } from './ports.ts';

export const fromPole = defineNode({
  type: 'conic.fromPole',
  title: 'Conic arc by pole',
  help: 'The conic arc with given ends and end tangents whose extension reaches a given point, its pole, at an infinite parameter. A pole inside the control triangle gives a negative middle weight.',
  source: 'Teller and Séquin 1990, §4.5.4',
  keywords: ['convention', 'infinity', 'weights'],
  inputs: { ...triangleInputs, pole: { socket: pointSocket, default: [0, -2] } },
  outputs: { curve: { socket: curveSocket } },
  run: ({ pole, ...triangle }, context) => ({ curve: conicFromPole(triangle, pole, context) }),
});
