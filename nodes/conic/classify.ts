import { packPoints } from '../../src/geometry/algebra/points.ts';
import { classifyQuadric, conicEccentricity, conicFoci, semiAxes } from '../../src/geometry/quadric/classify.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, numbersSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket, pointsSocket, vectorsSocket } from '../../src/graph/sockets/points.ts';
import { conicInput } from './ports.ts';

export const classify = defineNode({
  type: 'conic.classify',
  title: 'Classify a conic',
  help: 'The kind of a conic, degenerate kinds included, with its centre and principal axes, foci and apices.',
  keywords: ['kind', 'axes', 'centre', 'focus'],
  inputs: { conic: conicInput },
  outputs: {
    kind: { socket: textSocket },
    center: { socket: pointSocket, help: 'the vertex of a parabolic kind; of many centres, the nearest to the origin' },
    axes: { socket: vectorsSocket, draw: false },
    radii: { socket: numbersSocket, help: 'the semi-axes; none for a parabolic or singular kind' },
    foci: { socket: pointsSocket },
    apices: { socket: pointsSocket, help: 'on the focal axis' },
    eccentricity: { socket: numberSocket, optional: true, help: 'none for a degenerate kind' },
  },
  run: ({ conic }) => {
    const found = classifyQuadric(conic);
    const { foci, apices } = conicFoci(found);
    return {
      kind: found.kind,
      center: found.center,
      axes: packPoints(found.axes),
      radii: Float64Array.from(semiAxes(found)),
      foci: packPoints(foci),
      apices: packPoints(apices),
      eccentricity: conicEccentricity(found),
    };
  },
});
