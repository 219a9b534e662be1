import { evenDegreeCurve, polarGenerators } from '../../src/geometry/sphere/even-curve.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { vectorSocket } from '../../src/graph/sockets/points.ts';
import { centerInput } from './ports.ts';

export const evenCurveNode = defineNode({
  type: 'sphere.evenCurve',
  title: 'Even-degree curve on a quadric',
  help: 'A rational curve that lies exactly on a sphere, an ellipsoid or a hyperboloid. Three values in each list give a quartic, four a sextic, and n + 1 a curve of degree 2n. On the unit sphere it starts at (cos 2φ, sin 2φ cos ψ, sin 2φ sin ψ) for the first φ and ψ, and ends likewise for the last.',
  source: 'Hoschek and Seemann 1992, §5–6',
  keywords: ['quartic', 'sextic', 'ellipsoid', 'hyperboloid', 'Pythagorean'],
  inputs: {
    phi: { socket: numbersSocket, default: [0, 60, 45], help: 'degrees' },
    psi: { socket: numbersSocket, default: [60, 90, 45], help: 'degrees' },
    lambda: { socket: numbersSocket, default: [1, 0.6, 1], help: 'how hard each coefficient pulls' },
    surface: {
      socket: textSocket,
      default: 'ellipsoid',
      choices: ['ellipsoid', 'oneSheet', 'twoSheets'],
      help: 'x² + y² + z², x² + y² − z² or x² − y² − z² = 1, before scaling by the radii',
    },
    radii: { socket: vectorSocket, default: [1, 1, 1] },
    center: { ...centerInput, help: 'of the surface; absent: the origin' },
  },
  outputs: { curve: { socket: curveSocket } },
  run: ({ phi, psi, lambda, surface, radii, center }) => ({
    curve: evenDegreeCurve(polarGenerators(phi, psi, lambda), surface, radii, center),
  }),
});
