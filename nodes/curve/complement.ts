import { complementCurve } from '../../src/geometry/curve/complement.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { conicArcInput } from './ports.ts';

export const complement = defineNode({
  type: 'curve.complement',
  title: 'Complement of an arc',
  help: `The rest of the conic that an arc lies on, between the same ends.

The middle control point changes sign, weight included. The complement of a parabolic or hyperbolic arc runs
through infinity, and is drawn in branches. A segment of another degree gives the rest of its own rational
curve.`,
  source: 'Teller and Séquin 1990, ch. 4–6',
  keywords: ['conic', 'negative weight', 'other arc'],
  inputs: { curve: conicArcInput },
  outputs: { curve: { socket: curveSocket } },
  run: ({ curve }, context) => ({ curve: complementCurve(curve, context) }),
});
