import { defineNode } from '../../src/graph/node.ts';
import { cubicInputs, sweep, sweepOutputs } from './ports.ts';

export const betaSurface = defineNode({
  type: 'spline.betaSurface',
  title: 'β-surface',
  help: `The cone with apex A that a rational cubic sweeps when β is fixed and α takes every positive value. It meets
the α-surface in the cubic R(t, α, β).`,
  source: 'Kong 2006, §2.1.1',
  keywords: ['weights', 'nested curves', 'ruled', 'Kong'],
  inputs: { points: cubicInputs.points, beta: cubicInputs.beta },
  outputs: sweepOutputs,
  run: (inputs) => sweep({ ...inputs, alpha: 1 }, 'alpha'),
});
