import { curveLength } from '../../src/geometry/curve/length.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveInput } from './ports.ts';

export const length = defineNode({
  type: 'curve.length',
  title: 'Length',
  help: `The arc length of a curve, to about twelve digits.`,
  keywords: ['arc length', 'perimeter', 'measure'],
  inputs: { curve: curveInput },
  outputs: { length: { socket: numberSocket } },
  run: ({ curve }, context) => ({ length: curveLength(curve, context) }),
});
