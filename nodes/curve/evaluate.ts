import { pointsOnCurve } from '../../src/geometry/curve/evaluate.ts';
import { placeParameters } from '../../src/geometry/curve/places.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { placeInputs } from './ports.ts';

export const evaluate = defineNode({
  type: 'curve.evaluate',
  title: 'Evaluate',
  help: `Points on a curve, by parameter, by fraction of its length or by length.`,
  keywords: ['point at', 'sample', 'parameter'],
  inputs: placeInputs,
  outputs: { points: { socket: pointsSocket }, parameters: { socket: numbersSocket } },
  run({ curve, at, by }) {
    const parameters = placeParameters(curve, at, by);
    return { points: pointsOnCurve(curve, parameters), parameters };
  },
});
