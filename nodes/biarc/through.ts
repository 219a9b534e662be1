import { biarc } from '../../src/geometry/biarc/biarc.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { biarcOutputs, biarcValues, carrierInput, endInputs } from './ports.ts';

export const through = defineNode({
  type: 'biarc.through',
  title: 'Biarc through a point',
  help: 'The one biarc with given ends and end directions that passes through a third point.\n\nThe biarcs of the data sweep their plane, their quadric, or in free space one sphere. For a point off that, the node takes a biarc near it and says so.',
  source: 'Wang 1992, theorem 5.4.7',
  keywords: ['arc', 'family', 'interpolate'],
  inputs: { ...endInputs, through: { socket: pointSocket, default: [1.5, 1], on: 'quadric' }, quadric: carrierInput },
  outputs: { ...biarcOutputs, distance: { socket: numberSocket, help: 'measured from the point to the curve' } },
  run({ through, quadric, ...ends }, context) {
    const found = biarc(ends, { ...context, through, quadric });
    return { ...biarcValues(found), distance: found.distance };
  },
});
