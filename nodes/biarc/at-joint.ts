import { biarc } from '../../src/geometry/biarc/biarc.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { pointSocket } from '../../src/graph/sockets/points.ts';
import { biarcOutputs, biarcValues, carrierInput, endInputs } from './ports.ts';

export const atJoint = defineNode({
  type: 'biarc.atJoint',
  title: 'Biarc at a joint',
  help: 'The biarc whose two arcs meet at a chosen point, or at the point of the joint locus nearest to it.',
  source: 'Wang 1992, §5.3, §5.4.1',
  keywords: ['arc', 'family', 'locus'],
  inputs: {
    ...endInputs,
    joint: { socket: pointSocket, default: [1, 1], on: 'quadric', help: 'where the arcs should meet' },
    quadric: carrierInput,
  },
  outputs: { ...biarcOutputs, distance: { socket: numberSocket, help: 'from the chosen point to the joint' } },
  run({ joint, quadric, ...ends }, context) {
    const found = biarc(ends, { ...context, joint, quadric });
    return { ...biarcValues(found), distance: found.distance };
  },
});
