import { transformQuadric } from '../../src/geometry/quadric/construct.ts';
import { defineNode } from '../../src/graph/node.ts';
import { conicSocket } from '../../src/graph/sockets/quadric.ts';
import { transformInput } from '../curve/ports.ts';
import { conicInput } from './ports.ts';

export const transform = defineNode({
  type: 'conic.transform',
  title: 'Transform a conic',
  help: 'The image of a conic under an affine or projective map that keeps the plane z = 0.',
  keywords: ['move', 'rotate', 'scale'],
  inputs: { conic: conicInput, transform: transformInput },
  outputs: { conic: { socket: conicSocket } },
  run: ({ conic, transform }) => ({ conic: transformQuadric(conic, transform) }),
});
