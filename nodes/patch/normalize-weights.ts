import { normalizeCornerWeights } from '../../src/geometry/patch/weights.ts';
import { defineNode } from '../../src/graph/node.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';
import { patchInput } from './ports.ts';

export const normalizeWeights = defineNode({
  type: 'patch.normalizeWeights',
  title: 'Normalize corner weights',
  help: 'Changes the parameters of a patch so that its corner weights are 1. The shape and the places of the control points stay the same. Of the four corners of a tensor product, only three can be set in general.',
  source: 'Wang 1992, §3.2.1',
  keywords: ['standard form', 'canonical', 'rho'],
  inputs: { patch: patchInput },
  outputs: { patch: { socket: patchSocket } },
  run: ({ patch }, context) => ({ patch: normalizeCornerWeights(patch, context) }),
});
