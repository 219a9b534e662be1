import { jointLocus } from '../../src/geometry/biarc/biarc.ts';
import { defineNode } from '../../src/graph/node.ts';
import { booleanSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { carrierInput, endInputs } from './ports.ts';

export const locus = defineNode({
  type: 'biarc.locus',
  title: 'Joint locus',
  help: 'The circle through both ends that holds the joints of all their biarcs. On a quadric it is a conic, and for equal tangents in free space a line. Its parameter is the `position` of the joint.\n\nData are singular when the end tangent is the mirror image of the start tangent. Their joints fill a whole sphere, and the curve is the circle of it nearest to the chord.',
  source: 'Wang 1992, §4.3.3, §5.3.2, §5.4.1',
  keywords: ['biarc', 'circle', 'family'],
  inputs: { ...endInputs, quadric: carrierInput },
  outputs: { curve: { socket: curveSocket }, singular: { socket: booleanSocket } },
  run: ({ quadric, ...ends }, context) => jointLocus(ends, { ...context, quadric }),
});
