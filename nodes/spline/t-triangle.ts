import { parameterTriangle } from '../../src/geometry/spline/sweeps.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';
import { cubicInputs } from './ports.ts';

export const tTriangle = defineNode({
  type: 'spline.tTriangle',
  title: 't-triangle',
  help: `The triangle that the point R(t, α, β) fills for one t and all positive weights. Its corners are A, (1 − t)B
+ tC and D.`,
  source: 'Kong 2006, §2.2',
  keywords: ['weights', 'layer', 'Kong'],
  inputs: { points: cubicInputs.points, t: { socket: numberSocket, default: 0.5, min: 0, max: 1, slider: [0, 1] } },
  outputs: { patch: { socket: patchSocket } },
  run: ({ points, t }) => ({ patch: parameterTriangle(points, t) }),
});
