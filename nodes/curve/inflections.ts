import { pointsOnCurve } from '../../src/geometry/curve/evaluate.ts';
import { inflectionParameters } from '../../src/geometry/curve/inflections.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { curveInput } from './ports.ts';

export const inflections = defineNode({
  type: 'curve.inflections',
  title: 'Inflection points',
  help: `The points where a curve changes the side that it bends to.

They come from polynomial roots, and include joins between opposite bends and the middles of straight
stretches between them. A twisted curve has one only where its curvature vanishes and its normal flips,
which is rare.`,
  keywords: ['wiggle', 'curvature sign', 's-bend'],
  inputs: { curve: curveInput },
  outputs: { points: { socket: pointsSocket }, parameters: { socket: numbersSocket }, count: { socket: numberSocket } },
  run({ curve }, context) {
    const parameters = inflectionParameters(curve, context);
    return { points: pointsOnCurve(curve, parameters), parameters, count: parameters.length };
  },
});
