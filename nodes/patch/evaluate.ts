import { evaluatePatch } from '../../src/geometry/patch/evaluate.ts';
import { defineNode } from '../../src/graph/node.ts';
import { textSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket, vectorsSocket } from '../../src/graph/sockets/points.ts';
import { patchInput } from './ports.ts';

export const evaluate = defineNode({
  type: 'patch.evaluate',
  title: 'Points on a patch',
  help: 'The points and unit normals of a patch at parameters (s, t), inside its domain or beyond it.\n\nThe `projective` domain holds the whole surface in a bounded region: $|s| + |t| \\le 1$ for a triangle, and $-1 \\le s, t \\le 1$ for a tensor product. Its four quadrants are the patch and its three complements.',
  source: 'Teller and Séquin 1990, §7.2, §7.6.4, §10.1',
  keywords: ['evaluate', 'normal', 'sample', 'uv', 'projective domain', 'DeRose'],
  inputs: {
    patch: patchInput,
    parameters: { socket: pointsSocket, default: [[0.25, 0.25]], help: 'pairs (s, t)' },
    domain: {
      socket: textSocket,
      default: 'affine',
      choices: ['affine', 'projective'],
      advanced: true,
      help: 'what (s, t) means where either is negative',
    },
  },
  outputs: {
    points: { socket: pointsSocket },
    normals: { socket: vectorsSocket, anchor: 'points', help: 'along ∂/∂s × ∂/∂t' },
  },
  run: ({ patch, parameters, domain }, context) => evaluatePatch(patch, parameters, { ...context, domain }),
});
