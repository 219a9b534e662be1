import { projectPoints } from '../../src/geometry/quadric/map-points.ts';
import { checkMapOf } from '../../src/geometry/quadric/stereographic.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { conicMapInput } from './ports.ts';

export const mapPoints = defineNode({
  type: 'conic.mapPoints',
  title: 'Project onto a conic',
  help: 'The points of a conic that a stereographic map gives for some parameters.',
  source: 'Teller and Séquin 1990, §5.1',
  keywords: ['stereographic', 'evaluate'],
  inputs: { map: conicMapInput, parameters: { socket: numbersSocket, default: [-2, -1, 0, 1, 2] } },
  outputs: {
    points: { socket: pointsSocket },
    base: {
      socket: pointsSocket,
      optional: true,
      draw: 'guide',
      help: 'the points of the baseline that they are projected from',
    },
  },
  run: ({ map, parameters }) => {
    checkMapOf('conic', map);
    return projectPoints(map, { dim: 1, coords: parameters });
  },
});
