import { splitCurve } from '../../src/geometry/curve/edit.ts';
import { placeParameters } from '../../src/geometry/curve/places.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { placeInputs } from './ports.ts';

export const split = defineNode({
  type: 'curve.split',
  title: 'Split',
  help: `Cuts a curve into parts, exactly. On a closed curve the last part runs on through the start.`,
  keywords: ['cut', 'trim', 'shatter', 'subcurve'],
  inputs: placeInputs,
  outputs: { curves: { socket: curveSocket, list: true } },
  run: ({ curve, at, by }) => ({ curves: splitCurve(curve, placeParameters(curve, at, by)) }),
});
