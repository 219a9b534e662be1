import { identity } from '../../src/geometry/algebra/vector.ts';
import { transformSurface } from '../../src/geometry/surface/index.ts';
import { defineNode } from '../../src/graph/node.ts';
import { transformSocket } from '../../src/graph/sockets/matrix.ts';
import { surfaceSocket } from '../../src/graph/sockets/surface.ts';
import { surfaceInput } from './ports.ts';

export const transform = defineNode({
  type: 'surface.transform',
  title: 'Transform a surface',
  help: 'Applies an affine or projective map to a surface, exactly. Its outside stays outside, under a reflection too.',
  keywords: ['move', 'rotate', 'scale', 'mirror'],
  inputs: { surface: surfaceInput, transform: { socket: transformSocket, default: identity(4) } },
  outputs: { surface: { socket: surfaceSocket } },
  run: ({ surface, transform }) => ({ surface: transformSurface(surface, transform) }),
});
