import { drawConicArc } from '../../src/geometry/conic/draw.ts';
import { sectionArc } from '../../src/geometry/quadric/section.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { drawingInputs, drawingOutputs } from '../conic/ports.ts';
import { quadricInput } from './ports.ts';

export const drawArc = defineNode({
  type: 'quadric.drawArc',
  title: 'Draw an arc on a quadric',
  help: 'The conic arc through three points of a quadric in any dimension as a polygon, by the difference method. It keeps the tolerance with the fewest equal steps that can, or has a given number of points.',
  source: 'Wang 1992, §2.3, §2.4.3',
  keywords: ['difference method', 'implicit', 'flatten', 'polyline'],
  inputs: {
    quadric: quadricInput,
    start: { socket: pointSocket, default: [1, 0, 0], on: 'quadric' },
    through: { socket: pointSocket, default: [0, 0, 1], on: 'quadric' },
    end: { socket: pointSocket, default: [0, 1, 0], on: 'quadric' },
    ...drawingInputs,
  },
  outputs: { ...drawingOutputs },
  run: ({ quadric, start, through, end, tolerance, count }, context) =>
    drawConicArc(sectionArc(quadric, start, through, end), { ...context, tolerance, count }),
});
