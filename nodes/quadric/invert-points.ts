import { unprojectPoints } from '../../src/geometry/quadric/map-points.ts';
import { checkMapOf } from '../../src/geometry/quadric/stereographic.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointsSocket, vectorsSocket } from '../../src/graph/sockets/points.ts';
import { quadricMapInput } from './ports.ts';

export const invertPoints = defineNode({
  type: 'quadric.invertPoints',
  title: 'Invert the map of a quadric',
  help: 'The parameters of points of a quadric in a stereographic map: where their rays from the centre meet the base plane. The formula is linear.',
  source: 'Wang 1992, eq. 3.9',
  keywords: ['stereographic', 'inversion', 'inverse'],
  inputs: {
    map: quadricMapInput,
    points: {
      socket: pointsSocket,
      default: [
        [1, 0, 0],
        [0, 0.6, -0.8],
      ],
      on: 'map',
    },
  },
  outputs: { parameters: { socket: vectorsSocket, help: 'pairs (s, t)' } },
  run: ({ map, points }, context) => {
    checkMapOf('quadric', map);
    return { parameters: unprojectPoints(map, points, context) };
  },
});
