import { nestedCubics, weightSurface } from '../../src/geometry/spline/sweeps.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';
import { cubicInputs } from './ports.ts';

export const betaSurface = defineNode({
  type: 'spline.betaSurface',
  title: 'β-surface',
  help: `The cone with apex A that a rational cubic sweeps when β is fixed and α takes every positive value. It meets
the α-surface in the cubic R(t, α, β).`,
  source: 'Kong 2006, §2.1.1',
  keywords: ['weights', 'nested curves', 'ruled', 'Kong'],
  inputs: { points: cubicInputs.points, beta: cubicInputs.beta },
  outputs: {
    patch: { socket: patchSocket },
    curves: { socket: curveSocket, list: true, draw: 'guide', help: 'some of the nested cubics on it' },
  },
  run(inputs) {
    const cubic = { ...inputs, alpha: 1 };
    return { patch: weightSurface(cubic, 'alpha'), curves: nestedCubics(cubic, 'alpha') };
  },
});
