import { invertPatch } from '../../src/geometry/patch/invert.ts';
import { defineNode } from '../../src/graph/node.ts';
import { booleanSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { patchInput } from './ports.ts';

export const invert = defineNode({
  type: 'patch.invert',
  title: 'Parameters of points on a patch',
  help: 'Finds the parameters (s, t) at which a patch reaches given points.\n\nFor a quadratic triangle on a quadric this is a linear formula, the projection from its centre, and it holds over the whole quadric. For any other patch the domain is searched for the nearest point.',
  source: 'Teller and Séquin 1990, §8.1; Wang 1992, §3.3.2',
  keywords: ['inversion', 'inverse', 'closest point', 'uv', 'preimage'],
  inputs: { patch: patchInput, points: { socket: pointsSocket, default: [[0.48, 0.36, 0.2]] } },
  outputs: {
    parameters: { socket: pointsSocket, draw: 'guide', help: 'pairs (s, t)' },
    distances: { socket: numbersSocket, help: 'from each point to the point of the patch at its parameters' },
    inside: { socket: booleanSocket, list: true, help: 'whether the parameters are in the domain' },
  },
  run: ({ patch, points }, context) => invertPatch(patch, points, context),
});
