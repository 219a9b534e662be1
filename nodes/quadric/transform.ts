import { transformQuadric } from '../../src/geometry/quadric/construct.ts';
import { defineNode } from '../../src/graph/node.ts';
import { quadricSocket } from '../../src/graph/sockets/quadric.ts';
import { transformInput } from '../curve/ports.ts';
import { quadricInput } from './ports.ts';

export const transform = defineNode({
  type: 'quadric.transform',
  title: 'Transform a quadric',
  help: 'The image of a quadric under an affine or projective map.',
  keywords: ['move', 'rotate', 'scale'],
  inputs: { quadric: quadricInput, transform: transformInput },
  outputs: { quadric: { socket: quadricSocket } },
  run: ({ quadric, transform }) => ({ quadric: transformQuadric(quadric, transform) }),
});
