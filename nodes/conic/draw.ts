import { conicToBezier } from '../../src/geometry/conic/bezier.ts';
import { drawConicArc } from '../../src/geometry/conic/draw.ts';
import { defineNode } from '../../src/graph/node.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { conicInput, drawingInputs, drawingOutputs } from './ports.ts';

export const draw = defineNode({
  type: 'conic.draw',
  title: 'Draw an implicit arc',
  help: 'The arc of a conic between two of its points as a polygon, by the difference method. It keeps the tolerance with the fewest equal steps that can, or has a given number of points.',
  source: 'Wang 1992, §2.3, §2.4.3',
  keywords: ['difference method', 'flatten', 'polyline', 'sample'],
  inputs: {
    conic: conicInput,
    start: { socket: pointSocket, default: [2, 0], on: 'conic' },
    end: { socket: pointSocket, default: [-2, 0], on: 'conic' },
    through: {
      socket: pointSocket,
      optional: true,
      on: 'conic',
      help: 'a point of the wanted arc; absent: the minor arc, or the anticlockwise half',
    },
    ...drawingInputs,
  },
  outputs: { ...drawingOutputs },
  run: ({ conic, start, end, through, tolerance, count }, context) =>
    drawConicArc(conicToBezier(conic, start, end, { through }), { ...context, tolerance, count }),
});
