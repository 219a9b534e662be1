import { torusPatches } from '../../src/geometry/patch/revolve.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';
import { surfaceSocket } from '../../src/graph/sockets/surface.ts';

export const torus = defineNode({
  type: 'patch.torus',
  title: 'Torus',
  help: 'A torus as 16 exact biquadratic patches. Its tube and its ring may each be circular or elliptical.',
  source: 'Teller and Séquin 1990, ch. 10',
  keywords: ['ring', 'doughnut'],
  inputs: {
    radius: {
      socket: numberSocket,
      default: 2,
      positive: true,
      slider: [0.5, 4],
      help: 'from the axis to the middle of the tube',
    },
    tubeRadius: { socket: numberSocket, default: 0.5, positive: true, slider: [0.05, 2] },
    tubeHeight: {
      socket: numberSocket,
      optional: true,
      positive: true,
      help: 'the semi-axis along the axis; absent: a circular tube',
    },
    center: { socket: pointSocket, default: [0, 0, 0] },
    axis: { socket: vectorSocket, default: [0, 0, 1], anchor: 'center', advanced: true },
    stretch: {
      socket: numberSocket,
      default: 1,
      positive: true,
      advanced: true,
      slider: [0.25, 3],
      help: 'scales the whole torus in one direction of its ring: y, for the default axis',
    },
  },
  outputs: { surface: { socket: surfaceSocket } },
  run: ({ center, radius, tubeRadius, tubeHeight, ...options }) => ({
    surface: { faces: torusPatches(center, radius, tubeRadius, tubeHeight, options).map((patch) => ({ patch })) },
  }),
});
