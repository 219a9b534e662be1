import { pointAt } from '../../src/geometry/algebra/points.ts';
import { curveDeviation } from '../../src/geometry/curve/profiles.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { profileSocket } from '../../src/graph/sockets/profile.ts';
import { curveInput, pointsInput } from './ports.ts';

export const deviation = defineNode({
  type: 'curve.deviation',
  title: 'Deviation from points',
  help: `How far points lie from a curve, each measured to its nearest point.`,
  keywords: ['error', 'residual', 'distance', 'rms'],
  inputs: { curve: curveInput, points: pointsInput },
  outputs: {
    deviation: { socket: numberSocket, help: 'the largest distance' },
    rms: { socket: numberSocket, help: 'the root mean square distance' },
    distances: { socket: numbersSocket },
    farthest: { socket: pointSocket },
    profile: { socket: profileSocket },
  },
  run({ curve, points }, context) {
    const { largest, rms, distances, farthest } = curveDeviation(curve, points, context);
    const x = { label: 'point', values: distances.map((_, i) => i) };
    const profile = { x, series: [{ label: 'distance', values: distances }] };
    return { deviation: largest, rms, distances, farthest: pointAt(points, farthest), profile };
  },
});
