import { biarc } from '../../src/geometry/biarc/biarc.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { biarcOutputs, biarcValues, carrierInput, endInputs } from './ports.ts';

export const family = defineNode({
  type: 'biarc.family',
  title: 'Biarc family',
  help: "Any one of the biarcs with given ends and end directions, by a slider. A list of positions gives the whole family.\n\nThe position is the first chord's share of both. From 0 to 1 the joint goes from the start to the end, with equal chords at 0.5; from −1 to 0 it comes back round the far part of its locus. At −1, 0 and 1 one arc has no length.",
  source: 'Wang 1992, §5.3',
  keywords: ['arc', 'slider', 'joint', 'pencil'],
  inputs: {
    ...endInputs,
    position: { socket: numberSocket, default: 0.35, slider: [-0.99, 0.99], help: 'of the joint on its locus' },
    quadric: carrierInput,
  },
  outputs: biarcOutputs,
  run: ({ position, quadric, ...ends }, context) => biarcValues(biarc(ends, { ...context, position, quadric })),
});
