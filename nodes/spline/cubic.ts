import { weightedCubicCurve } from '../../src/geometry/spline/cubic.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { cubicInputs } from './ports.ts';

export const cubic = defineNode({
  type: 'spline.cubic',
  title: 'Rational cubic R(t, α, β)',
  help: `The rational cubic on four points, with the weights α, 1, 1, β.

$$R = \\frac{\\alpha s^3 A + 3s^2t B + 3st^2 C + \\beta t^3 D}{\\alpha s^3 + 3s^2t + 3st^2 + \\beta t^3}, \\quad s
= 1-t$$

The curvature at each end is proportional to the weight there. As the weights grow, the curve tends to its
chord.`,
  source: 'Kong 2006, eq. 2.2',
  keywords: ['weights', 'tension', 'Kong'],
  inputs: cubicInputs,
  outputs: { curve: { socket: curveSocket } },
  run: (cubic) => ({ curve: weightedCubicCurve(cubic) }),
});
