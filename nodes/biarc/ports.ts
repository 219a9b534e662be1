import type { Biarc } from '../../src/geometry/biarc/biarc.ts';
import type { ArcSpline } from '../../src/geometry/biarc/chain.ts';
import { JOINT_RULES } from '../../src/geometry/biarc/rules.ts';
import { numberSocket, numbersSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket, pointsSocket, vectorSocket, vectorsSocket } from '../../src/graph/sockets/points.ts';
import { quadricSocket } from '../../src/graph/sockets/quadric.ts';
import { closedInput } from '../curve/ports.ts';

export const DEGREE = Math.PI / 180;

export const endInputs = {
  start: { socket: pointSocket, default: [0, 0], on: 'quadric' },
  startTangent: { socket: vectorSocket, default: [0, 1], anchor: 'start' },
  end: { socket: pointSocket, default: [3, 1], on: 'quadric' },
  endTangent: { socket: vectorSocket, default: [1, 0.5], anchor: 'end' },
} as const;

export const carrierInput = { socket: quadricSocket, optional: true, help: 'absent: the free plane or space' } as const;

export const biarcOutputs = {
  joint: { socket: pointSocket },
  curve: { socket: curveSocket },
  radii: {
    socket: numbersSocket,
    help: '0 for a straight piece; on a quadric other than a sphere, as its quadratic form measures them',
  },
  twist: { socket: numberSocket, help: 'degrees between the planes of the arcs' },
  curvatures: { socket: numbersSocket, help: 'on either side of the joint' },
  radiusRatio: { socket: numberSocket, help: 'the smaller radius over the larger' },
  length: { socket: numberSocket },
  winding: { socket: numberSocket, help: 'the length over the distance between the ends' },
  position: { socket: numberSocket, help: "of the joint on its locus: the first chord's share of both" },
} as const;

export const biarcValues = ({ distance: _, ...biarc }: Biarc) => ({
  ...biarc,
  radii: Float64Array.from(biarc.radii),
  curvatures: Float64Array.from(biarc.curvatures),
  twist: biarc.twist / DEGREE,
});

export const ruleInput = {
  socket: textSocket,
  default: 'equalChord',
  choices: JOINT_RULES,
  advanced: true,
  help: 'picks each joint',
} as const;

export const tangentsInput = {
  socket: vectorsSocket,
  optional: true,
  anchor: 'points',
  advanced: true,
  help: 'one for each point; a zero vector leaves that one to the tangent rule',
} as const;

export const splineOutputs = {
  curve: { socket: curveSocket },
  length: { socket: numberSocket },
  kink: { socket: numberSocket, help: 'the largest angle measured where arcs meet, in degrees' },
} as const;

export const biarcSplineOutputs = {
  ...splineOutputs,
  joints: { socket: pointsSocket, draw: false, help: 'where the two arcs of each span meet' },
  tangents: { socket: vectorsSocket, draw: false, help: 'unit, at each distinct point' },
} as const;

export const deviationOutput = {
  socket: numberSocket,
  help: 'the largest distance measured from the surface',
} as const;

export const inDegrees = <Spline extends ArcSpline>(spline: Spline): Spline => ({
  ...spline,
  kink: spline.kink / DEGREE,
});

/** The ellipsoid with semi-axes 2, 1 and 1, and a path on it. */
export const ellipsoidInput = {
  socket: quadricSocket,
  // biome-ignore format: one row after another
  default: { matrix: [[0.25, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, -1]] },
} as const;

export const ellipsoidPath = {
  quadric: ellipsoidInput,
  points: {
    socket: pointsSocket,
    // biome-ignore format: one point after another
    default: [[-1.6, -0.6, 0], [-0.96, -0.64, 0.6], [0.56, -0.96, 0], [1.2, -0.48, 0.64], [0.56, 0, 0.96]],
    on: 'quadric',
  },
  closed: closedInput,
} as const;
