import { packPoints } from '../../src/geometry/algebra/points.ts';
import { curveDerivatives } from '../../src/geometry/curve/evaluate.ts';
import { placeParameters } from '../../src/geometry/curve/places.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointsSocket, vectorsSocket } from '../../src/graph/sockets/points.ts';
import { placeInputs } from './ports.ts';

export const derivatives = defineNode({
  type: 'curve.derivatives',
  title: 'Derivatives',
  help: `The first three derivatives by the curve's parameter. At a join they are those of the segment that starts
there.`,
  keywords: ['velocity', 'acceleration', 'jerk', 'tangent'],
  inputs: placeInputs,
  outputs: {
    points: { socket: pointsSocket },
    first: { socket: vectorsSocket, anchor: 'points' },
    second: { socket: vectorsSocket, anchor: 'points', draw: false },
    third: { socket: vectorsSocket, anchor: 'points', draw: false },
  },
  run({ curve, at, by }) {
    const jets = Array.from(placeParameters(curve, at, by), (t) => curveDerivatives(curve, t, 3));
    const order = (n: number) => packPoints(jets.map((jet) => jet[n]));
    return { points: order(0), first: order(1), second: order(2), third: order(3) };
  },
});
