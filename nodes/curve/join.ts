import { joinCurves } from '../../src/geometry/curve/edit.ts';
import { defineNode } from '../../src/graph/node.ts';
import { booleanSocket, numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { curveInput } from './ports.ts';

export const join = defineNode({
  type: 'curve.join',
  title: 'Join',
  help: `One curve from several, in the order given. A curve is reversed if only that makes it meet the one before.
The result is closed when it returns to its start.`,
  keywords: ['concatenate', 'merge', 'chain', 'weld'],
  inputs: {
    curves: { ...curveInput, list: true },
    tolerance: {
      socket: numberSocket,
      optional: true,
      min: 0,
      advanced: true,
      help: 'the widest gap that is closed by moving an end; left out: 1e-9 of the size',
    },
    bridge: { socket: booleanSocket, default: false, help: 'cross wider gaps with straight segments' },
  },
  outputs: { curve: { socket: curveSocket } },
  run: ({ curves, ...options }) => ({ curve: joinCurves(curves, options) }),
});
