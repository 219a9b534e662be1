import { packPoints } from '../../src/geometry/algebra/points.ts';
import { classifyQuadric, semiAxes } from '../../src/geometry/quadric/classify.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket, vectorsSocket } from '../../src/graph/sockets/points.ts';
import { quadricInput } from './ports.ts';

export const classify = defineNode({
  type: 'quadric.classify',
  title: 'Classify a quadric',
  help: 'The kind of a quadric, degenerate kinds included, with its centre and principal axes.',
  keywords: ['kind', 'axes', 'centre'],
  inputs: { quadric: quadricInput },
  outputs: {
    kind: { socket: textSocket },
    center: { socket: pointSocket, help: 'the vertex of a parabolic kind; of many centres, the nearest to the origin' },
    axes: { socket: vectorsSocket, draw: false },
    radii: { socket: numbersSocket, help: 'the semi-axes; none for a parabolic or singular kind' },
  },
  run: ({ quadric }) => {
    const found = classifyQuadric(quadric);
    return {
      kind: found.kind,
      center: found.center,
      axes: packPoints(found.axes),
      radii: Float64Array.from(semiAxes(found)),
    };
  },
});
