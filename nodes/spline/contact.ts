import { pointOnCurve } from '../../src/geometry/curve/curve.ts';
import { pointsOnCurve } from '../../src/geometry/curve/evaluate.ts';
import { cubicPlaneContact, weightedCubicCurve } from '../../src/geometry/spline/cubic.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { planeSocket } from '../../src/graph/sockets/plane.ts';
import { pointSocket, pointsSocket } from '../../src/graph/sockets/points.ts';
import { cubicInputs, varyInput } from './ports.ts';

export const contact = defineNode({
  type: 'spline.contact',
  title: 'Cubic touching a plane',
  help: `Scales the weights of a rational cubic until it is tangent to a plane.

It also gives the points where the cubic, as given, crosses the plane. When no positive factor makes it
tangent, those are the only output.`,
  source: 'Kong 2006, Proposition 3.1',
  keywords: ['point of contact', 'tangent', 'weights', 'Kong'],
  inputs: { ...cubicInputs, plane: { socket: planeSocket, default: [0, 0, -1, 0.5] }, vary: varyInput },
  outputs: {
    curve: { socket: curveSocket, optional: true },
    point: { socket: pointSocket, optional: true, help: 'of contact' },
    factor: { socket: numberSocket, optional: true, help: '1 when the given cubic is tangent already' },
    alpha: { socket: numberSocket, optional: true },
    beta: { socket: numberSocket, optional: true },
    t: { socket: numberSocket, optional: true, help: 'the parameter of the point' },
    crossings: { socket: pointsSocket, draw: 'guide' },
  },
  run({ plane, vary, ...cubic }, { warn }) {
    const contact = cubicPlaneContact(cubic, plane, vary);
    const crossings = pointsOnCurve(weightedCubicCurve(cubic), contact.crossings);
    if (!contact.tangent) {
      warn('no positive weights of this family make the cubic tangent to the plane');
      return { crossings };
    }
    const { alpha, beta, t, factor } = contact.tangent;
    const curve = weightedCubicCurve(contact.tangent);
    return { curve, point: pointOnCurve(curve, t), factor, alpha, beta, t, crossings };
  },
});
