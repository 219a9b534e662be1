import { tangentPlane } from '../../src/geometry/quadric/polar.ts';
import { defineNode } from '../../src/graph/node.ts';
import { planeSocket } from '../../src/graph/sockets/plane.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';
import { quadricInput } from './ports.ts';

export const tangent = defineNode({
  type: 'quadric.tangentPlane',
  title: 'Tangent plane of a quadric',
  help: "The tangent plane and the unit normal at a point of a quadric. The normal points to where the quadric's polynomial is positive.",
  source: 'Teller and Séquin 1990, §7.5.2',
  keywords: ['normal', 'gradient', 'touch'],
  inputs: { quadric: quadricInput, point: { socket: pointSocket, default: [0.6, 0, 0.8], on: 'quadric' } },
  outputs: { plane: { socket: planeSocket }, normal: { socket: vectorSocket, anchor: 'point' } },
  run: ({ quadric, point }) => {
    const plane = tangentPlane(quadric, point);
    return { plane, normal: plane.slice(0, 3) };
  },
});
