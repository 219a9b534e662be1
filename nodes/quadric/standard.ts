import { axisAlignedForm } from '../../src/geometry/quadric/standard.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { quadricSocket } from '../../src/graph/sockets/quadric.ts';
import { axisInput } from './ports.ts';

export const sphere = defineNode({
  type: 'quadric.sphere',
  title: 'Sphere',
  help: 'The sphere $x^2 + y^2 + z^2 = r^2$, moved to `center`.',
  keywords: ['quadric', 'implicit'],
  inputs: {
    radius: { socket: numberSocket, default: 1, positive: true },
    center: { socket: pointSocket, default: [0, 0, 0] },
  },
  outputs: { quadric: { socket: quadricSocket } },
  run: ({ radius, center }) => ({ quadric: axisAlignedForm([1, 1, 1], 0, -(radius ** 2), center) }),
});

export const ellipsoid = defineNode({
  type: 'quadric.ellipsoid',
  title: 'Ellipsoid',
  help: 'The ellipsoid $x^2/a^2 + y^2/b^2 + z^2/c^2 = 1$, moved to `center`.',
  keywords: ['quadric', 'implicit'],
  inputs: {
    a: { socket: numberSocket, default: 2, positive: true },
    b: { socket: numberSocket, default: 1, positive: true },
    c: { socket: numberSocket, default: 1, positive: true },
    center: { socket: pointSocket, default: [0, 0, 0] },
    axis: axisInput,
  },
  outputs: { quadric: { socket: quadricSocket } },
  run: ({ a, b, c, center, axis }) => ({ quadric: axisAlignedForm([a ** -2, b ** -2, c ** -2], 0, -1, center, axis) }),
});

export const cylinder = defineNode({
  type: 'quadric.cylinder',
  title: 'Cylinder',
  help: 'The cylinder $x^2 + y^2 = r^2$, moved to `center`.',
  keywords: ['quadric', 'implicit'],
  inputs: {
    radius: { socket: numberSocket, default: 1, positive: true },
    center: { socket: pointSocket, default: [0, 0, 0] },
    axis: axisInput,
  },
  outputs: { quadric: { socket: quadricSocket } },
  run: ({ radius, center, axis }) => ({ quadric: axisAlignedForm([1, 1, 0], 0, -(radius ** 2), center, axis) }),
});

export const cone = defineNode({
  type: 'quadric.cone',
  title: 'Cone',
  help: 'The cone $x^2 + y^2 = s^2 z^2$, moved to `center`.',
  keywords: ['quadric', 'implicit'],
  inputs: {
    slope: { socket: numberSocket, default: 1, positive: true },
    center: { socket: pointSocket, default: [0, 0, 0] },
    axis: axisInput,
  },
  outputs: { quadric: { socket: quadricSocket } },
  run: ({ slope, center, axis }) => ({ quadric: axisAlignedForm([1, 1, -(slope ** 2)], 0, 0, center, axis) }),
});

export const paraboloid = defineNode({
  type: 'quadric.paraboloid',
  title: 'Paraboloid',
  help: 'The paraboloid $z = a x^2 + b y^2$, moved to `center`.',
  keywords: ['quadric', 'implicit', 'saddle', 'hypar', 'dish'],
  inputs: {
    a: { socket: numberSocket, default: 1 },
    b: { socket: numberSocket, default: 1, help: 'opposite signs give a saddle' },
    center: { socket: pointSocket, default: [0, 0, 0] },
    axis: axisInput,
  },
  outputs: { quadric: { socket: quadricSocket } },
  run: ({ a, b, center, axis }) => ({ quadric: axisAlignedForm([a, b, 0], -1, 0, center, axis) }),
});

export const hyperboloid = defineNode({
  type: 'quadric.hyperboloid',
  title: 'Hyperboloid',
  help: 'The hyperboloid $x^2/a^2 + y^2/b^2 - z^2/c^2 = \\pm 1$, moved to `center`.',
  keywords: ['quadric', 'implicit'],
  inputs: {
    a: { socket: numberSocket, default: 1, positive: true },
    b: { socket: numberSocket, default: 1, positive: true },
    c: { socket: numberSocket, default: 1, positive: true },
    sheets: { socket: numberSocket, default: 1, integer: true, min: 1, max: 2 },
    center: { socket: pointSocket, default: [0, 0, 0] },
    axis: axisInput,
  },
  outputs: { quadric: { socket: quadricSocket } },
  run: ({ a, b, c, sheets, center, axis }) => ({
    quadric: axisAlignedForm([a ** -2, b ** -2, -(c ** -2)], 0, sheets === 1 ? -1 : 1, center, axis),
  }),
});
