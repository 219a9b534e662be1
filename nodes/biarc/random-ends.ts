import { packPoints } from '../../src/geometry/algebra/points.ts';
import type { BiarcEnds } from '../../src/geometry/biarc/family.ts';
import { randomEnds } from '../../src/geometry/biarc/random-ends.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket, vectorsSocket } from '../../src/graph/sockets/points.ts';

export const random = defineNode({
  type: 'biarc.randomEnds',
  title: 'Random biarc ends',
  help: 'Random ends and end directions on the unit sphere, for comparing joint rules. They are drawn as for the tables of Wang: points of a cube are moved onto the sphere, and two coordinates of each tangent are uniform.',
  source: 'Wang 1992, §6.2',
  keywords: ['experiment', 'seed', 'Hermite data'],
  inputs: {
    count: { socket: numberSocket, default: 10, integer: true, min: 0, slider: [1, 1000] },
    seed: { socket: numberSocket, default: 1, integer: true },
  },
  outputs: {
    start: { socket: pointsSocket },
    startTangent: { socket: vectorsSocket, anchor: 'start' },
    end: { socket: pointsSocket },
    endTangent: { socket: vectorsSocket, anchor: 'end' },
  },
  run({ count, seed }) {
    const sets = randomEnds(count, seed);
    const all = (part: keyof BiarcEnds) =>
      packPoints(
        sets.map((ends) => ends[part]),
        3,
      );
    return { start: all('start'), startTangent: all('startTangent'), end: all('end'), endTangent: all('endTangent') };
  },
});
