import { axisAlignedForm, flatPair, planeQuadric } from '../../src/geometry/quadric/standard.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { planeSocket } from '../../src/graph/sockets/plane.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { quadricSocket } from '../../src/graph/sockets/quadric.ts';
import { axisInput } from './ports.ts';

export const ellipticCylinder = defineNode({
  type: 'quadric.ellipticCylinder',
  title: 'Elliptic cylinder',
  help: 'The elliptic cylinder $x^2/a^2 + y^2/b^2 = 1$, moved to `center`.',
  keywords: ['quadric', 'implicit'],
  inputs: {
    a: { socket: numberSocket, default: 1.5, positive: true },
    b: { socket: numberSocket, default: 1, positive: true },
    center: { socket: pointSocket, default: [0, 0, 0] },
    axis: axisInput,
  },
  outputs: { quadric: { socket: quadricSocket } },
  run: ({ a, b, center, axis }) => ({ quadric: axisAlignedForm([a ** -2, b ** -2, 0], 0, -1, center, axis) }),
});

export const hyperbolicCylinder = defineNode({
  type: 'quadric.hyperbolicCylinder',
  title: 'Hyperbolic cylinder',
  help: 'The hyperbolic cylinder $x^2/a^2 - y^2/b^2 = 1$, moved to `center`.',
  keywords: ['quadric', 'implicit'],
  inputs: {
    a: { socket: numberSocket, default: 1, positive: true },
    b: { socket: numberSocket, default: 1, positive: true },
    center: { socket: pointSocket, default: [0, 0, 0] },
    axis: axisInput,
  },
  outputs: { quadric: { socket: quadricSocket } },
  run: ({ a, b, center, axis }) => ({ quadric: axisAlignedForm([a ** -2, -(b ** -2), 0], 0, -1, center, axis) }),
});

export const parabolicCylinder = defineNode({
  type: 'quadric.parabolicCylinder',
  title: 'Parabolic cylinder',
  help: 'The parabolic cylinder $x^2 = 4 f z$, moved to `center`.',
  keywords: ['quadric', 'implicit'],
  inputs: {
    focalLength: { socket: numberSocket, default: 0.5, positive: true },
    center: { socket: pointSocket, default: [0, 0, 0] },
    axis: axisInput,
  },
  outputs: { quadric: { socket: quadricSocket } },
  run: ({ focalLength, center, axis }) => ({ quadric: axisAlignedForm([1, 0, 0], -4 * focalLength, 0, center, axis) }),
});

export const ellipticCone = defineNode({
  type: 'quadric.ellipticCone',
  title: 'Elliptic cone',
  help: 'The elliptic cone $x^2/a^2 + y^2/b^2 = z^2$, moved to `center`.',
  keywords: ['quadric', 'implicit'],
  inputs: {
    a: { socket: numberSocket, default: 1, positive: true },
    b: { socket: numberSocket, default: 0.5, positive: true },
    center: { socket: pointSocket, default: [0, 0, 0] },
    axis: axisInput,
  },
  outputs: { quadric: { socket: quadricSocket } },
  run: ({ a, b, center, axis }) => ({ quadric: axisAlignedForm([a ** -2, b ** -2, -1], 0, 0, center, axis) }),
});

export const planePair = defineNode({
  type: 'quadric.planePair',
  title: 'Pair of planes',
  help: 'Two planes as one degenerate quadric. They may cross, be parallel or be the same.',
  keywords: ['degenerate', 'crossing', 'parallel', 'double plane'],
  inputs: {
    first: { socket: planeSocket, default: [1, 1, 0, 0] },
    second: { socket: planeSocket, default: [1, -1, 0, 0] },
  },
  outputs: { quadric: { socket: quadricSocket } },
  run: ({ first, second }) => ({ quadric: flatPair(first, second, 3) }),
});

export const fromPlane = defineNode({
  type: 'quadric.fromPlane',
  title: 'Plane as a quadric',
  help: 'A plane as a quadric with no terms of the second degree, so that it can be trimmed like any other.',
  keywords: ['degenerate', 'flat'],
  inputs: { plane: { socket: planeSocket, default: [0, 0, 1, 0] } },
  outputs: { quadric: { socket: quadricSocket } },
  run: ({ plane }) => ({ quadric: planeQuadric(plane) }),
});
