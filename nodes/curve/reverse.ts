import { reverseCurve } from '../../src/geometry/curve/edit.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { curveInput } from './ports.ts';

export const reverse = defineNode({
  type: 'curve.reverse',
  title: 'Reverse',
  help: `The same curve, run from its end to its start.`,
  keywords: ['flip', 'direction'],
  inputs: { curve: curveInput },
  outputs: { curve: { socket: curveSocket } },
  run: ({ curve }) => ({ curve: reverseCurve(curve) }),
});
