import { conicFromShoulder } from '../../src/geometry/conic/conventions.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { triangleInputs } from './ports.ts';

export const fromShoulder = defineNode({
  type: 'conic.fromShoulder',
  title: 'Conic arc by shoulder point',
  help: 'The conic arc with given ends and end tangents that passes through a given point at a given parameter. The point fixes the shape, and the parameter only the pace.',
  source: 'Teller and Séquin 1990, §4.5',
  keywords: ['through', 'tangents', 'weights'],
  inputs: {
    ...triangleInputs,
    shoulder: { socket: pointSocket, default: [0.2, 0.4] },
    at: { socket: numberSocket, default: 0.5, slider: [0.01, 0.99], help: 'the parameter of the shoulder point' },
  },
  outputs: { curve: { socket: curveSocket } },
  run: ({ shoulder, at, ...triangle }, context) => ({
    curve: conicFromShoulder(triangle, shoulder, { ...context, at }),
  }),
});
