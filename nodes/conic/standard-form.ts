import { standardConic } from '../../src/geometry/conic/conventions.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { conicArcInput } from '../curve/ports.ts';

export const standardForm = defineNode({
  type: 'conic.standardForm',
  title: 'Standard form of a conic arc',
  help: 'The same conic arc as one segment with both end weights 1, and the figures of its shape. Its shoulder point, where the tangent is parallel to the chord, is then in the middle of its domain.',
  source: 'Teller and Séquin 1990, §4.5.1',
  keywords: ['rho', 'shoulder', 'pole', 'normalize', 'weights'],
  inputs: { curve: conicArcInput },
  outputs: {
    curve: { socket: curveSocket },
    weight: { socket: numberSocket, help: 'of the middle control point: between −1 and 1 on an ellipse' },
    rho: { socket: numberSocket, optional: true },
    shoulder: { socket: pointSocket, optional: true },
    pole: {
      socket: pointSocket,
      optional: true,
      draw: 'guide',
      help: 'the point at an infinite parameter; a parabola has none',
    },
  },
  run: ({ curve }) => standardConic(curve),
});
