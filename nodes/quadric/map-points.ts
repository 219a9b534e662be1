import { projectPoints } from '../../src/geometry/quadric/map-points.ts';
import { checkMapOf } from '../../src/geometry/quadric/stereographic.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { parametersInput, quadricMapInput } from './ports.ts';

export const mapPoints = defineNode({
  type: 'quadric.mapPoints',
  title: 'Project onto a quadric',
  help: 'The points of a quadric that a stereographic map gives for pairs of parameters.',
  source: 'Wang 1992, eq. 3.7',
  keywords: ['stereographic', 'evaluate'],
  inputs: { map: quadricMapInput, parameters: parametersInput },
  outputs: {
    points: { socket: pointsSocket },
    base: {
      socket: pointsSocket,
      optional: true,
      draw: 'guide',
      help: 'the points of the base plane that they are projected from',
    },
  },
  run: ({ map, parameters }, context) => {
    checkMapOf('quadric', map);
    return projectPoints(map, parameters, context);
  },
});
