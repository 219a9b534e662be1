import { traceConic } from '../../src/geometry/conic/trace.ts';
import { defineNode } from '../../src/graph/node.ts';
import { conicInput, reachInput, traceOutputs } from './ports.ts';

export const toCurves = defineNode({
  type: 'conic.toCurves',
  title: 'Conic to curves',
  help: 'All of a conic as exact curves, whatever its kind. An ellipse is closed; endless curves are cut off at `reach`.',
  keywords: ['whole', 'convert', 'branches', 'ellipse'],
  inputs: { conic: conicInput, reach: reachInput },
  outputs: { ...traceOutputs },
  run: ({ conic, reach }) => traceConic(conic, reach),
});
