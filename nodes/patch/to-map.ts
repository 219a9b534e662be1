import { patchToMap } from '../../src/geometry/patch/stereographic.ts';
import { defineNode } from '../../src/graph/node.ts';
import { stereographicSocket } from '../../src/graph/sockets/stereographic.ts';
import { patchInput } from './ports.ts';

export const toMap = defineNode({
  type: 'patch.toMap',
  title: 'Patch to stereographic map',
  help: 'The projection from a plane onto a quadric that has the same point as a quadratic triangular patch at every (s, t). Its base is parallel to the tangent plane at the centre for a patch in the pole convention, and oblique otherwise.',
  source: 'Teller and Séquin 1990, §8.2',
  keywords: ['baseplane', 'centre of projection', 'convert'],
  inputs: { patch: patchInput },
  outputs: { map: { socket: stereographicSocket } },
  run: ({ patch }) => ({ map: patchToMap(patch) }),
});
