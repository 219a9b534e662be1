import { conicArcPoints } from '../../src/geometry/curve/differences.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { conicArcInput } from './ports.ts';

export const conicPoints = defineNode({
  type: 'curve.conicPoints',
  title: 'Points by differences',
  help: `A given number of points on a conic arc, by the difference method.

The chords cut off equal areas, so the points crowd where the conic bends, and no polygon with as many
vertices on the arc encloses more. Both ends are among the points, also on a whole ellipse.`,
  source: 'Wang 1992, §2.2',
  keywords: ['difference method', 'ellipse', 'parabola', 'hyperbola', 'sample'],
  inputs: {
    curve: conicArcInput,
    count: { socket: numberSocket, default: 12, integer: true, min: 2, slider: [2, 100] },
  },
  outputs: { points: { socket: pointsSocket } },
  run: ({ curve, count }) => ({ points: conicArcPoints(curve, count) }),
});
