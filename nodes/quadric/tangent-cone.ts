import { circumscribedCone } from '../../src/geometry/quadric/polar.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { quadricSocket } from '../../src/graph/sockets/quadric.ts';
import { quadricInput } from './ports.ts';

export const tangentCone = defineNode({
  type: 'quadric.tangentCone',
  title: 'Circumscribed cone',
  help: 'The cone of the tangents from a point to a quadric. From inside an ellipsoid, only its apex is real.',
  keywords: ['silhouette', 'shadow'],
  inputs: { quadric: quadricInput, point: { socket: pointSocket, default: [0, 0, 2] } },
  outputs: { cone: { socket: quadricSocket } },
  run: ({ quadric, point }) => ({ cone: circumscribedCone(quadric, point) }),
});
