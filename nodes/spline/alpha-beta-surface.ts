import { defineNode } from '../../src/graph/node.ts';
import { cubicInputs, sweep, sweepOutputs } from './ports.ts';

export const alphaBetaSurface = defineNode({
  type: 'spline.alphaBetaSurface',
  title: '(α, β)-surface',
  help: `The ruled surface that a rational cubic sweeps when one factor scales both its weights. It reaches from the
edge BC to the chord AD.`,
  source: 'Kong 2006, §2.4',
  keywords: ['weights', 'nested curves', 'ruled', 'Kong'],
  inputs: cubicInputs,
  outputs: sweepOutputs,
  run: (cubic) => sweep(cubic, 'both'),
});
