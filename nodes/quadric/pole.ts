import { coneAlongSection, poleOfPlane } from '../../src/geometry/quadric/polar.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';
import { quadricSocket } from '../../src/graph/sockets/quadric.ts';
import { cutInput, quadricInput } from './ports.ts';

export const pole = defineNode({
  type: 'quadric.pole',
  title: 'Pole of a plane',
  help: 'The point where the tangent planes along a plane section of a quadric meet, and the cone that they wrap. For a plane through the centre the pole is at infinity, and the cone is a cylinder.',
  source: 'Teller and Séquin 1990, §7.5.2',
  keywords: ['polar', 'circumscribed', 'exscribed', 'cone', 'cylinder'],
  inputs: { quadric: quadricInput, plane: cutInput },
  outputs: {
    point: { socket: pointSocket, optional: true },
    direction: { socket: vectorSocket, optional: true, help: 'instead of the point, when that is at infinity' },
    cone: { socket: quadricSocket, optional: true, help: 'none for a degenerate section' },
  },
  run: ({ quadric, plane }) => {
    const found = poleOfPlane(quadric, plane);
    return { [found[3] === 0 ? 'direction' : 'point']: found.slice(0, 3), cone: coneAlongSection(quadric, plane) };
  },
});
