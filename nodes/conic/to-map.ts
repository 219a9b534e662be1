import { conicToMap } from '../../src/geometry/conic/map.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { stereographicSocket } from '../../src/graph/sockets/stereographic.ts';
import { conicArcInput } from '../curve/ports.ts';

export const toMap = defineNode({
  type: 'conic.toMap',
  title: 'Conic arc to stereographic map',
  help: "The stereographic map that agrees with a planar conic arc at every parameter. Without `center` it is in standard form, and projects from the arc's pole.",
  source: 'Teller and Séquin 1990, §5.3',
  keywords: ['projection', 'convert', 'standard form', 'pole'],
  inputs: {
    curve: conicArcInput,
    center: { socket: pointSocket, optional: true, help: 'any point of the conic, to project from' },
  },
  outputs: { map: { socket: stereographicSocket } },
  run: ({ curve, center }) => ({ map: conicToMap(curve, center) }),
});
