import { joinSurfaces } from '../../src/geometry/surface/index.ts';
import { defineNode } from '../../src/graph/node.ts';
import { surfaceSocket } from '../../src/graph/sockets/surface.ts';
import { surfaceInput } from './ports.ts';

export const join = defineNode({
  type: 'surface.join',
  title: 'Join surfaces',
  help: 'Gathers patches and surfaces into one surface, which meshes without cracks along shared edges. Each face keeps its orientation.',
  keywords: ['merge', 'sew'],
  inputs: { surfaces: { ...surfaceInput, list: true, default: [surfaceInput.default], help: 'surfaces and patches' } },
  outputs: { surface: { socket: surfaceSocket } },
  run: ({ surfaces }) => ({ surface: joinSurfaces(surfaces) }),
});
