import { controlPolygon } from '../../src/geometry/curve/controls.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { curveInput } from './ports.ts';

export const controlPoints = defineNode({
  type: 'curve.controlPoints',
  title: 'Control points',
  help: `The control points and weights of a curve, and the parameters where its segments meet. A B-spline gives its
own control points; any other curve gives its Bézier points.`,
  keywords: ['polygon', 'net', 'weights', 'domain', 'deconstruct'],
  inputs: { curve: curveInput },
  outputs: {
    points: { socket: pointsSocket },
    weights: { socket: numbersSocket },
    breaks: { socket: numbersSocket, help: 'the first and the last bound the domain' },
  },
  run: ({ curve }, context) => ({ ...controlPolygon(curve, context), breaks: curve.breaks }),
});
