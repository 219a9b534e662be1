import { patchComplements } from '../../src/geometry/patch/weights.ts';
import { defineNode } from '../../src/graph/node.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';
import { patchInput } from './ports.ts';

export const complement = defineNode({
  type: 'patch.complement',
  title: 'Patch complements',
  help: 'The three patches that, with the given one, cover its whole surface. They have the same control points, with some weights negated. For a triangle they reverse u, s and t; for a tensor product s, t and both.',
  source: 'Teller and Séquin 1990, §7.6.3, §10.2',
  keywords: ['cover', 'rest', 'negate'],
  inputs: {
    patch: patchInput,
  },
  outputs: { patches: { socket: patchSocket, list: true } },
  run: ({ patch }) => ({ patches: patchComplements(patch) }),
});
