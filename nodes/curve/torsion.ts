import { framesAlong } from '../../src/geometry/curve/profiles.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { profileSocket } from '../../src/graph/sockets/profile.ts';
import { samplesInput } from './ports.ts';

export const torsion = defineNode({
  type: 'curve.torsion',
  title: 'Torsion profile',
  help: `Plots torsion against length. It is positive on a right-handed helix, and 0 where the curve is planar or
straight.`,
  keywords: ['plot', 'graph', 'twist'],
  inputs: {
    curve: {
      socket: curveSocket,
      default: {
        segments: [
          [
            [-1, -1, 0, 1],
            [1, -1, 0, 1],
            [1, 1, 0, 1],
            [1, 1, 2, 1],
          ],
        ],
      },
    },
    count: samplesInput,
  },
  outputs: { profile: { socket: profileSocket }, values: { socket: numbersSocket } },
  run({ curve, count }, context) {
    const { lengths, frames } = framesAlong(curve, count, context);
    const values = Float64Array.from(frames, ({ torsion }) => torsion);
    return { profile: { x: { label: 'length', values: lengths }, series: [{ label: 'torsion', values }] }, values };
  },
});
