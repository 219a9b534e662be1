import { torusPatches } from '../../src/geometry/patch/tensor.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { surfaceSocket } from '../../src/graph/sockets/surface.ts';

export const torus = defineNode({
  type: 'patch.torus',
  title: 'Torus',
  help: 'A torus about the z direction with a circular or elliptical tube, as 16 exact biquadratic patches.',
  keywords: ['ring', 'doughnut'],
  inputs: {
    radius: { socket: numberSocket, default: 2, positive: true, help: 'from the axis to the middle of the tube' },
    tubeRadius: { socket: numberSocket, default: 0.5, positive: true },
    tubeHeight: {
      socket: numberSocket,
      optional: true,
      positive: true,
      help: 'the semi-axis along z; absent: a circular tube',
    },
    center: { socket: pointSocket, default: [0, 0, 0] },
  },
  outputs: { surface: { socket: surfaceSocket } },
  run: ({ center, radius, tubeRadius, tubeHeight }) => ({
    surface: { faces: torusPatches(center, radius, tubeRadius, tubeHeight).map((patch) => ({ patch })) },
  }),
});
