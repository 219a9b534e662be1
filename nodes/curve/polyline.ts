import { polylineCurve } from '../../src/geometry/curve/primitives.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { closedInput, pointsInput } from './ports.ts';

export const polyline = defineNode({
  type: 'curve.polyline',
  title: 'Polyline',
  help: `Straight segments through points. Repeated points are merged.`,
  keywords: ['line', 'polygon', 'segment'],
  inputs: { points: pointsInput, closed: closedInput },
  outputs: { curve: { socket: curveSocket } },
  run: ({ points, closed }, context) => ({ curve: polylineCurve(points, { ...context, closed }) }),
});
