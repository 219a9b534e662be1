import { reparameterizePatch } from '../../src/geometry/patch/weights.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';
import { patchInput } from './ports.ts';

export const reparameterize = defineNode({
  type: 'patch.reparameterize',
  title: 'Reparameterize a patch',
  help: 'Changes the parameters projectively, keeping the shape, the degree and the corners. The point that was at `middle` is afterwards at the middle of the domain.',
  source: 'Wang 1992, §3.2.1',
  keywords: ['weights', 'Möbius', 'rational linear'],
  inputs: {
    patch: patchInput,
    middle: { socket: pointSocket, default: [0.25, 0.25], help: 'a pair (s, t) inside the domain' },
  },
  outputs: { patch: { socket: patchSocket } },
  run: ({ patch, middle }) => ({ patch: reparameterizePatch(patch, middle) }),
});
