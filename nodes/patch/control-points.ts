import { patchControlPoints } from '../../src/geometry/patch/control-points.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket } from '../../src/graph/sockets/basic.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { patchInput } from './ports.ts';

export const controlPoints = defineNode({
  type: 'patch.controlPoints',
  title: 'Control points of a patch',
  help: 'The control points and weights of a patch, in the order that `patch.fromPoints` takes them.',
  keywords: ['net', 'weights', 'hull'],
  inputs: { patch: patchInput },
  outputs: { points: { socket: pointsSocket }, weights: { socket: numbersSocket }, rows: { socket: numberSocket } },
  run: ({ patch }) => patchControlPoints(patch),
});
