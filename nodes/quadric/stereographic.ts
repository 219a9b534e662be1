import { unpackPoints } from '../../src/geometry/algebra/points.ts';
import { mapInverseMatrix, stereographicMap } from '../../src/geometry/quadric/stereographic.ts';
import { defineNode } from '../../src/graph/node.ts';
import { matrixSocket } from '../../src/graph/sockets/matrix.ts';
import { pointSocket, vectorsSocket } from '../../src/graph/sockets/points.ts';
import { stereographicSocket } from '../../src/graph/sockets/stereographic.ts';
import { quadricInput } from './ports.ts';

export const stereographic = defineNode({
  type: 'quadric.stereographic',
  title: 'Stereographic map of a quadric',
  help: 'The rational quadratic parameterization of a quadric by projection from one of its points. The image of $(s, t)$ is the other point of the quadric on the line from `center` through `origin` + $s$ and $t$ times the two `axes`. Without those the map is in standard form, with its base parallel to the tangent plane at the centre.',
  source: 'Wang 1992, §3.3.1; Teller and Séquin 1990, §8.1',
  keywords: ['projection', 'parameterize', 'centre', 'inverse'],
  inputs: {
    quadric: quadricInput,
    center: { socket: pointSocket, default: [0, 0, 1], on: 'quadric' },
    origin: { socket: pointSocket, optional: true, help: 'of the base plane' },
    axes: { socket: vectorsSocket, optional: true, anchor: 'origin', help: 'two vectors that span the base plane' },
  },
  outputs: {
    map: { socket: stereographicSocket },
    inverse: { socket: matrixSocket, help: 'this matrix times (x, y, z, 1) is a multiple of (s, t, 1)' },
  },
  run: ({ quadric, center, origin, axes }) => {
    const map = stereographicMap(quadric, center, { origin, axes: axes && unpackPoints(axes) });
    return { map, inverse: mapInverseMatrix(map) };
  },
});
