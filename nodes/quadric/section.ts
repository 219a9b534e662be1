import { planeSection } from '../../src/geometry/quadric/section.ts';
import { defineNode } from '../../src/graph/node.ts';
import { transformSocket } from '../../src/graph/sockets/matrix.ts';
import { conicSocket } from '../../src/graph/sockets/quadric.ts';
import { reachInput, traceOutputs } from '../conic/ports.ts';
import { cutInput, quadricInput } from './ports.ts';

export const section = defineNode({
  type: 'quadric.section',
  title: 'Plane section of a quadric',
  help: 'Where a plane cuts a quadric, as exact curves in space. Degenerate sections are found and named too: a tangent plane gives a point or two lines. An ellipse is closed; endless curves are cut off at `reach`.',
  source: 'Teller and Séquin 1990, §7.5.1',
  keywords: ['intersect', 'slice', 'cut', 'conic section', 'contour'],
  inputs: { quadric: quadricInput, plane: cutInput, reach: reachInput },
  outputs: {
    ...traceOutputs,
    conic: {
      socket: conicSocket,
      optional: true,
      draw: false,
      help: "in the plane's own coordinates; none when the quadric holds the whole plane",
    },
    frame: { socket: transformSocket, help: 'takes those coordinates into space' },
  },
  run: ({ quadric, plane, reach }) => planeSection(quadric, plane, reach),
});
