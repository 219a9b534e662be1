import { conicFromMap } from '../../src/geometry/conic/map.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { conicMapInput } from './ports.ts';

export const fromMap = defineNode({
  type: 'conic.fromMap',
  title: 'Conic arc from stereographic map',
  help: 'The rational quadratic that agrees with a stereographic map at every parameter, between two of them.',
  source: 'Teller and Séquin 1990, §5.5',
  keywords: ['projection', 'convert', 'Bézier'],
  inputs: {
    map: conicMapInput,
    from: { socket: numberSocket, default: 0, slider: [-5, 5] },
    to: { socket: numberSocket, default: 1, slider: [-5, 5] },
  },
  outputs: { curve: { socket: curveSocket } },
  run: ({ map, from, to }) => ({ curve: conicFromMap(map, from, to) }),
});
