import { stereographicMap } from '../../src/geometry/quadric/stereographic.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';
import { stereographicSocket } from '../../src/graph/sockets/stereographic.ts';
import { conicInput } from './ports.ts';

export const stereographic = defineNode({
  type: 'conic.stereographic',
  title: 'Stereographic map of a conic',
  help: 'The parameterization of a conic by projection from one of its points. The image of $t$ is the other point of the conic on the line from `center` through `origin` + $t$ `axis`. Without those two the map is in standard form, with its baseline parallel to the tangent at the centre.',
  source: 'Teller and Séquin 1990, §5.1',
  keywords: ['projection', 'parameterize', 'centre'],
  inputs: {
    conic: conicInput,
    center: { socket: pointSocket, default: [0, 1], on: 'conic' },
    origin: { socket: pointSocket, optional: true, help: 'of the baseline' },
    axis: {
      socket: vectorSocket,
      optional: true,
      anchor: 'origin',
      help: 'one unit of the parameter along the baseline',
    },
  },
  outputs: { map: { socket: stereographicSocket } },
  run: ({ conic, center, origin, axis }) => ({
    map: stereographicMap(conic, center, { origin, axes: axis && [axis] }),
  }),
});
