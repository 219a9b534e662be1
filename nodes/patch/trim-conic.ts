import { domainConic } from '../../src/geometry/patch/curves.ts';
import { defineNode } from '../../src/graph/node.ts';
import { planeSocket } from '../../src/graph/sockets/plane.ts';
import { conicSocket } from '../../src/graph/sockets/quadric.ts';
import { patchInput } from './ports.ts';

export const trimConic = defineNode({
  type: 'patch.trimConic',
  title: 'Plane cut in the domain',
  help: 'The conic in the (s, t) plane that a quadratic triangular patch maps into a given plane: the trim curve of that cut.',
  source: 'Teller and Séquin 1990, §8.4',
  keywords: ['section', 'preimage', 'trim curve'],
  inputs: { patch: patchInput, plane: { socket: planeSocket, default: [0, 0, -1, 1] } },
  outputs: { conic: { socket: conicSocket } },
  run: ({ patch, plane }) => ({ conic: domainConic(patch, plane) }),
});
