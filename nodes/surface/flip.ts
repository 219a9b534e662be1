import { flipSurface } from '../../src/geometry/surface/index.ts';
import { defineNode } from '../../src/graph/node.ts';
import { surfaceSocket } from '../../src/graph/sockets/surface.ts';
import { surfaceInput } from './ports.ts';

export const flip = defineNode({
  type: 'surface.flip',
  title: 'Flip a surface',
  help: 'Reverses the normals of a surface.',
  keywords: ['reverse', 'orientation'],
  inputs: { surface: surfaceInput },
  outputs: { surface: { socket: surfaceSocket } },
  run: ({ surface }) => ({ surface: flipSurface(surface) }),
});
