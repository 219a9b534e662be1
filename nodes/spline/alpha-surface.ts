import { defineNode } from '../../src/graph/node.ts';
import { cubicInputs, sweep, sweepOutputs } from './ports.ts';

export const alphaSurface = defineNode({
  type: 'spline.alphaSurface',
  title: 'α-surface',
  help: `The cone with apex D that a rational cubic sweeps when α is fixed and β takes every positive value. The
cones of all α fill the tetrahedron of the control points without meeting.`,
  source: 'Kong 2006, §2.1.2',
  keywords: ['weights', 'nested curves', 'ruled', 'Kong'],
  inputs: { points: cubicInputs.points, alpha: cubicInputs.alpha },
  outputs: sweepOutputs,
  run: (inputs) => sweep({ ...inputs, beta: 1 }, 'beta'),
});
