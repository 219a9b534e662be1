import { nestedCubics, weightSurface } from '../../src/geometry/spline/sweeps.ts';
import { defineNode } from '../../src/graph/node.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';
import { cubicInputs } from './ports.ts';

export const alphaBetaSurface = defineNode({
  type: 'spline.alphaBetaSurface',
  title: '(α, β)-surface',
  help: `The ruled surface that a rational cubic sweeps when one factor scales both its weights. It reaches from the
edge BC to the chord AD.`,
  source: 'Kong 2006, §2.4',
  keywords: ['weights', 'nested curves', 'ruled', 'Kong'],
  inputs: cubicInputs,
  outputs: {
    patch: { socket: patchSocket },
    curves: { socket: curveSocket, list: true, draw: 'guide', help: 'some of the nested cubics on it' },
  },
  run(cubic) {
    return { patch: weightSurface(cubic, 'both'), curves: nestedCubics(cubic, 'both') };
  },
});
