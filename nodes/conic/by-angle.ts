import { ellipticArcPoints } from '../../src/geometry/conic/eccentric.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { conicArcInput } from '../curve/ports.ts';

export const byAngle = defineNode({
  type: 'conic.byAngle',
  title: 'Elliptic arc by angle',
  help: `Points of an elliptic arc at shares of its eccentric angle. Equal steps sweep equal areas about the centre. It serves for a half ellipse, and for an arc of more than one turn.

$$X(v) = (1 - \\cos (1-v)\\alpha) X_0 + \\frac{\\sin (1-v)\\alpha + \\sin v\\alpha - \\sin\\alpha}{1 - \\cos\\alpha} X_1 + (1 - \\cos v\\alpha) X_2$$`,
  source: 'Wang 1992, §2.4.2',
  keywords: ['eccentric anomaly', 'trigonometric', 'ellipse', 'parameterization'],
  inputs: {
    curve: conicArcInput,
    at: {
      socket: numbersSocket,
      default: [0, 0.25, 0.5, 0.75, 1],
      help: 'the shares $v$: 0 at the start, 1 at the end',
    },
    turns: {
      socket: numberSocket,
      default: 0,
      integer: true,
      slider: [-3, 3],
      help: 'whole turns to add to the angle; −1 gives the complementary arc',
    },
  },
  outputs: {
    points: { socket: pointsSocket },
    angle: { socket: numberSocket, help: '$\\alpha$, in degrees' },
    control: { socket: numbersSocket, help: '$X_1$, homogeneous, with the weight $\\sin\\alpha$' },
  },
  run: ({ curve, at, turns }) => {
    const { points, angle, control } = ellipticArcPoints(curve, at, turns);
    return { points, angle: (angle * 180) / Math.PI, control: Float64Array.from(control) };
  },
});
