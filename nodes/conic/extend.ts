import { extendConic } from '../../src/geometry/conic/conventions.ts';
import { curveDomain } from '../../src/geometry/curve/curve.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { conicArcInput } from '../curve/ports.ts';

export const extend = defineNode({
  type: 'conic.extend',
  title: 'Extend a conic arc',
  help: 'A conic arc continued beyond its ends, exactly, between any two of its own parameters. `before` and `after` are the two extended segments, which run on to infinite parameters and meet at the pole.',
  source: 'Teller and Séquin 1990, §4.5.2',
  keywords: ['extended segment', 'extrapolate', 'lengthen'],
  inputs: {
    curve: conicArcInput,
    from: { socket: numberSocket, default: -0.5, slider: [-3, 1] },
    to: { socket: numberSocket, default: 1.5, slider: [0, 4] },
  },
  outputs: {
    curve: { socket: curveSocket },
    before: { socket: curveSocket, draw: 'guide', help: 'from the pole to the start' },
    after: { socket: curveSocket, draw: 'guide', help: 'from the end to the pole' },
  },
  run: ({ curve, from, to }) => {
    const [start, end] = curveDomain(curve);
    return {
      curve: extendConic(curve, from, to),
      before: extendConic(curve, -Infinity, start),
      after: extendConic(curve, end, Infinity),
    };
  },
});
