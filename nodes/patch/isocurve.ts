import { patchIsocurve } from '../../src/geometry/patch/curves.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { patchInput } from './ports.ts';

export const isocurve = defineNode({
  type: 'patch.isocurve',
  title: 'Isocurve',
  help: 'The exact curve across a patch along which s or t is constant.',
  source: 'Teller and Séquin 1990, eq. 10.4',
  keywords: ['isoline', 'isoparametric', 'grid'],
  inputs: {
    patch: patchInput,
    constant: { socket: textSocket, default: 's', choices: ['s', 't'], help: 'the parameter that is held' },
    at: { socket: numberSocket, default: 0.5, slider: [0, 1], help: 'its value' },
  },
  outputs: { curve: { socket: curveSocket } },
  run: ({ patch, constant, at }) => ({ curve: patchIsocurve(patch, constant, at) }),
});
