import { packPoints, unpackPoints } from '../../src/geometry/algebra/points.ts';
import { changeOfCenter, changeParameters } from '../../src/geometry/quadric/change-center.ts';
import { checkMapOf } from '../../src/geometry/quadric/stereographic.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numberSocket } from '../../src/graph/sockets/basic.ts';
import { matrixSocket } from '../../src/graph/sockets/matrix.ts';
import { vectorsSocket } from '../../src/graph/sockets/points.ts';
import { parametersInput, quadricMapInput } from './ports.ts';

export const changeCenter = defineNode({
  type: 'quadric.changeCenter',
  title: 'Change the centre of projection',
  help: 'Takes parameters from one stereographic map of a quadric to another, so that they name the same points. The change is linear when the centres are the same, and otherwise quadratic: a Cremona transformation.',
  source: 'Wang 1992, eq. 3.14',
  keywords: ['stereographic', 'reparameterize', 'Cremona'],
  inputs: {
    from: quadricMapInput,
    to: { ...quadricMapInput, default: { ...quadricMapInput.default, center: [0, 0, -1, 1] } },
    parameters: parametersInput,
  },
  outputs: {
    parameters: { socket: vectorsSocket, help: 'pairs (s, t) in the second map' },
    degree: { socket: numberSocket },
    forms: {
      socket: matrixSocket,
      list: true,
      help: 'with $U = (s, t, 1)$, the new $(s, t, 1)$ is in the ratio of $U^T F U$ for these three',
    },
  },
  run: ({ from, to, parameters }) => {
    checkMapOf('quadric', from, 'from');
    const change = changeOfCenter(from, to);
    return {
      ...change,
      parameters: packPoints(unpackPoints(parameters).map((pair) => changeParameters(change, pair))),
    };
  },
});
