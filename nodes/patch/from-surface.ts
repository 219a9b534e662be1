import { defineNode } from '../../src/graph/node.ts';
import { patchSocket, surfaceSocket } from '../../src/graph/sockets/surface.ts';
import { patchInput } from './ports.ts';

export const fromSurface = defineNode({
  type: 'patch.fromSurface',
  title: 'Patches of a surface',
  help: 'The patch under each face of a surface, untrimmed, so that the patch nodes can work on a torus, a surface of revolution or a trimmed quadric.',
  keywords: ['explode', 'faces', 'untrim'],
  inputs: { surface: { socket: surfaceSocket, default: { faces: [{ patch: patchInput.default }] } } },
  outputs: { patches: { socket: patchSocket, list: true } },
  run: ({ surface }) => ({ patches: surface.faces.map(({ patch }) => patch) }),
});
