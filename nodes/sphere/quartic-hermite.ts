import { measuredQuartic } from '../../src/geometry/sphere/quartic-family.ts';
import { defineNode } from '../../src/graph/node.ts';
import { numbersSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket, vectorSocket } from '../../src/graph/sockets/points.ts';
import { deviationOutput } from '../biarc/ports.ts';
import { centerInput } from './ports.ts';

const choice = { socket: pointSocket, optional: true, advanced: true } as const;

export const quarticHermiteNode = defineNode({
  type: 'sphere.quarticHermite',
  title: 'Quartic Hermite curve',
  help: 'A rational quartic on a sphere with given ends and end derivatives. On the n-sphere these curves form a family with n parameters. Left to itself, the node picks a symmetric member whose denominator has no root in [0, 1]; `parameters`, `middle` or `pole` picks another.',
  source: 'Wang and Qin, §2–3',
  keywords: ['tangent', 'stereographic', 'quaternion'],
  inputs: {
    start: { socket: pointSocket, default: [1, 0, 0], on: 'unitSphere' },
    startTangent: {
      socket: vectorSocket,
      default: [0, 1, 0],
      anchor: 'start',
      help: 'the derivative: its length counts',
    },
    end: { socket: pointSocket, default: [0, 1, 0], on: 'unitSphere' },
    endTangent: { socket: vectorSocket, default: [0, 0, 1], anchor: 'end' },
    parameters: {
      socket: numbersSocket,
      optional: true,
      help: 'up to n coordinates in the family; zeros give the default member',
    },
    middle: { ...choice, help: 'the middle control point' },
    pole: {
      ...choice,
      on: 'unitSphere',
      help: 'the centre of a stereographic projection that turns the curve into a conic',
    },
    center: centerInput,
  },
  outputs: {
    curve: { socket: curveSocket },
    weights: { socket: numbersSocket, help: 'of the five control points' },
    deviation: deviationOutput,
  },
  run: ({ start, startTangent, end, endTangent, ...choices }, context) =>
    measuredQuartic({ start, startTangent, end, endTangent }, { ...context, ...choices }),
});
