import { reparameterizeConic } from '../../src/geometry/conic/conventions.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { conicArcInput } from '../curve/ports.ts';

export const reparameterize = defineNode({
  type: 'conic.reparameterize',
  title: 'Reparameterize a conic arc',
  help: 'The same conic arc at another pace, so that a point of its conic becomes its shoulder point or its pole. A shoulder point off the arc, or a pole on it, gives the complementary arc.',
  source: 'Teller and Séquin 1990, §4.5',
  keywords: ['shoulder', 'pole', 'convention', 'weights'],
  inputs: {
    curve: conicArcInput,
    point: { socket: pointSocket, default: [0.53125, 0.6875], help: 'a point of the conic' },
    role: { socket: textSocket, choices: ['shoulder', 'pole'], default: 'shoulder' },
    at: {
      socket: numberSocket,
      default: 0.25,
      slider: [0.01, 0.99],
      help: 'the share of the domain at which a shoulder point is reached',
    },
  },
  outputs: { curve: { socket: curveSocket } },
  run: ({ curve, point, role, at }, context) => ({
    curve: reparameterizeConic(curve, point, role === 'pole' ? role : at, context),
  }),
});
