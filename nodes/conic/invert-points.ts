import { unprojectPoints } from '../../src/geometry/quadric/map-points.ts';
import { checkMapOf } from '../../src/geometry/quadric/stereographic.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { conicMapInput } from './ports.ts';

export const invertPoints = defineNode({
  type: 'conic.invertPoints',
  title: 'Invert the map of a conic',
  help: 'The parameters of points of a conic in a stereographic map: where their rays from the centre meet the baseline.',
  source: 'Teller and Séquin 1990, §5.1',
  keywords: ['stereographic', 'inversion', 'inverse'],
  inputs: {
    map: conicMapInput,
    points: {
      socket: pointsSocket,
      default: [
        [1, 1],
        [-0.6, 0.2],
      ],
      on: 'map',
    },
  },
  outputs: { parameters: { socket: numbersSocket } },
  run: ({ map, points }) => {
    checkMapOf('conic', map);
    return { parameters: unprojectPoints(map, points).coords };
  },
});
