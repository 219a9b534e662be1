import { nestedCubics, weightSurface } from '../../src/geometry/spline/sweeps.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';
import { cubicInputs } from './ports.ts';

export const alphaSurface = defineNode({
  type: 'spline.alphaSurface',
  title: 'α-surface',
  help: `The cone with apex D that a rational cubic sweeps when α is fixed and β takes every positive value. The
cones of all α fill the tetrahedron of the control points without meeting.`,
  source: 'Kong 2006, §2.1.2',
  keywords: ['weights', 'nested curves', 'ruled', 'Kong'],
  inputs: { points: cubicInputs.points, alpha: cubicInputs.alpha },
  outputs: {
    patch: { socket: patchSocket },
    curves: { socket: curveSocket, list: true, draw: 'guide', help: 'some of the nested cubics on it' },
  },
  run(inputs) {
    const cubic = { ...inputs, beta: 1 };
    return { patch: weightSurface(cubic, 'beta'), curves: nestedCubics(cubic, 'beta') };
  },
});
