import { fundamentalLine } from '../../src/geometry/patch/projection.ts';
import { defineNode } from '../../src/graph/node.ts';
import { booleanSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket, pointsSocket } from '../../src/graph/sockets/points.ts';
import { conicSocket } from '../../src/graph/sockets/quadric.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';

export const fundamental = defineNode({
  type: 'patch.fundamentalLine',
  title: 'Fundamental line',
  help: 'The line of the (s, t) plane that a quadratic patch on a quadric sends to a single point, its centre of projection. A trimmed domain must keep clear of it. In the pole convention it is the line at infinity.',
  source: 'Teller and Séquin 1990, §8.3; Wang 1992, §3.3.2',
  keywords: ['centre of projection', 'base points', 'singular', 'fundamental curve'],
  inputs: {
    patch: {
      socket: patchSocket,
      default: {
        domain: 'triangle',
        degree: 2,
        control: [
          [0, 0, 0, 1],
          [1, 0, 0, 1],
          [0, 0.5, 0, 0.5],
          [2, 0, 2, 2],
          [0.5, 0.5, 0, 0.5],
          [0, 0.5, 0.5, 0.5],
        ],
      },
    },
  },
  outputs: {
    line: { socket: conicSocket, optional: true, help: 'as a conic of first degree; absent for the line at infinity' },
    coefficients: { socket: numbersSocket, help: 'a, b and c of a·s + b·t + c = 0' },
    atInfinity: { socket: booleanSocket },
    center: { socket: pointSocket, optional: true, help: 'the centre of projection, when it is finite' },
    basePoints: {
      socket: pointsSocket,
      help: 'the finite parameters that stand for the lines of the quadric through the centre',
    },
  },
  run({ patch }) {
    const { line, center, basePoints } = fundamentalLine(patch);
    const [a, b, c] = line ?? [0, 0, 1];
    const conic = line && {
      matrix: [
        [0, 0, a],
        [0, 0, b],
        [a, b, 2 * c],
      ],
    };
    return { line: conic, coefficients: Float64Array.of(a, b, c), atInfinity: !line, center, basePoints };
  },
});
