import { axisAlignedForm } from '../../src/geometry/quadric/standard.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { conicSocket } from '../../src/graph/sockets/quadric.ts';
import { turnInput } from './ports.ts';

export const circle = defineNode({
  type: 'conic.circle',
  title: 'Implicit circle',
  help: 'The implicit circle $x^2 + y^2 = r^2$, moved to `center`.',
  keywords: ['conic', 'implicit'],
  inputs: {
    radius: { socket: numberSocket, default: 1, positive: true },
    center: { socket: pointSocket, default: [0, 0] },
  },
  outputs: { conic: { socket: conicSocket } },
  run: ({ radius, center }) => ({ conic: axisAlignedForm([1, 1], 0, -(radius ** 2), center) }),
});

export const ellipse = defineNode({
  type: 'conic.ellipse',
  title: 'Ellipse',
  help: 'The ellipse $x^2/a^2 + y^2/b^2 = 1$, moved to `center`.',
  keywords: ['conic', 'implicit'],
  inputs: {
    a: { socket: numberSocket, default: 2, positive: true },
    b: { socket: numberSocket, default: 1, positive: true },
    center: { socket: pointSocket, default: [0, 0] },
    angle: turnInput,
  },
  outputs: { conic: { socket: conicSocket } },
  run: ({ a, b, center, angle }) => ({
    conic: axisAlignedForm([a ** -2, b ** -2], 0, -1, center, (angle * Math.PI) / 180),
  }),
});

export const hyperbola = defineNode({
  type: 'conic.hyperbola',
  title: 'Hyperbola',
  help: 'The hyperbola $x^2/a^2 - y^2/b^2 = 1$, moved to `center`.',
  keywords: ['conic', 'implicit'],
  inputs: {
    a: { socket: numberSocket, default: 2, positive: true },
    b: { socket: numberSocket, default: 1, positive: true },
    center: { socket: pointSocket, default: [0, 0] },
    angle: turnInput,
  },
  outputs: { conic: { socket: conicSocket } },
  run: ({ a, b, center, angle }) => ({
    conic: axisAlignedForm([a ** -2, -(b ** -2)], 0, -1, center, (angle * Math.PI) / 180),
  }),
});

export const parabola = defineNode({
  type: 'conic.parabola',
  title: 'Parabola',
  help: 'The parabola $x^2 = 4 f y$, moved to `center`.',
  keywords: ['conic', 'implicit'],
  inputs: {
    focalLength: { socket: numberSocket, default: 0.5, positive: true },
    center: { socket: pointSocket, default: [0, 0] },
    angle: turnInput,
  },
  outputs: { conic: { socket: conicSocket } },
  run: ({ focalLength, center, angle }) => ({
    conic: axisAlignedForm([1, 0], -4 * focalLength, 0, center, (angle * Math.PI) / 180),
  }),
});
