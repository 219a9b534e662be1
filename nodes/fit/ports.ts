import { booleanSocket, numberSocket, numbersSocket, reportSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { knotsSocket } from '../../src/graph/sockets/knots.ts';
import { planeSocket } from '../../src/graph/sockets/plane.ts';
import { pointsSocket, vectorSocket } from '../../src/graph/sockets/points.ts';

export const SOURCE = 'Kong 2006, §1.2; the construction is our own';

const WAVE = [
  [0, 0],
  [1, 0.8],
  [2, 1],
  [3, 0.6],
  [4, 0],
  [5, -0.6],
  [6, -1],
  [7, -0.8],
  [8, 0],
];
const vertex = (index: number, kind: string, turn: number) => ({
  parameter: 1.125 * index,
  kind,
  point: WAVE[index],
  binormal: [0, 0, turn],
  straight: false,
});

export const points = {
  socket: pointsSocket,
  default: WAVE,
  help: 'in order along the curve, in the plane or in space',
} as const;

/** Knots that suit the default points. */
export const knots = {
  socket: knotsSocket,
  default: {
    closed: false,
    tolerance: 0.2,
    noise: 0,
    values: [0, 2.25, 4.5, 6.75, 9],
    parameters: WAVE.map((_, index) => 1.125 * index),
    skeleton: {
      vertices: [
        vertex(0, 'end', 0),
        vertex(2, 'convex', -1),
        vertex(4, 'inflection', 1),
        vertex(6, 'convex', 1),
        vertex(8, 'end', 0),
      ],
      flats: [],
    },
    reference: [
      [0, 0],
      [0.65, 0.7],
      [2, 1.35],
      [4, -0.02],
      [6, -1.35],
      [7.35, -0.7],
      [8, 0],
    ],
  },
} as const;

export const weights = {
  socket: numbersSocket,
  optional: true,
  advanced: true,
  help: 'one for each point; a point of weight 0 is left out',
} as const;

export const knotInputs = {
  points,
  tolerance: {
    socket: numberSocket,
    optional: true,
    positive: true,
    help: 'the largest distance from a point; absent: chosen from the noise',
  },
  closed: { socket: booleanSocket, optional: true, help: 'absent: detected' },
  corners: {
    socket: numbersSocket,
    optional: true,
    advanced: true,
    help: 'indices of the points to keep sharp; absent: detected',
  },
  cornerAngle: {
    socket: numberSocket,
    default: 40,
    min: 1,
    max: 180,
    advanced: true,
    help: 'the least sudden turn that is a corner; 180 detects none',
  },
  weights,
} as const;

export function criterionInputs(advanced: boolean) {
  const criterion = (help: string) => ({ socket: booleanSocket, default: true, advanced, help });
  return {
    convexity: criterion('bend one way where the skeleton does'),
    inflection: criterion('change the way of bending once where the skeleton does'),
    collinearity: criterion('be exactly straight along straight runs'),
    coplanarity: criterion('lie exactly in the plane of flat runs'),
  };
}

export const pinInputs = {
  fixedEnds: {
    socket: booleanSocket,
    default: false,
    advanced: true,
    help: 'start and end exactly on the first and last point; a closed curve with corners only passes through the first',
  },
  startTangent: {
    socket: vectorSocket,
    optional: true,
    advanced: true,
    help: 'the direction at the start, which is the first corner of a closed curve that has any',
  },
  endTangent: { socket: vectorSocket, optional: true, advanced: true, help: 'the direction at the end' },
  through: { socket: pointsSocket, optional: true, advanced: true, help: 'points to pass through exactly' },
  halfspaces: { socket: planeSocket, list: true, optional: true, advanced: true, help: 'half-spaces to stay inside' },
} as const;

export const fitOutputs = {
  curve: { socket: curveSocket, help: 'a cubic B-spline, C² except at corners' },
  deviation: { socket: numberSocket, help: 'the largest distance from a point to the curve' },
  report: {
    socket: reportSocket,
    help: 'whether the finished curve keeps the tolerance and each criterion, and its signs of torsion',
  },
} as const;

export const skeleton = {
  socket: pointsSocket,
  draw: false,
  help: 'the polyline through the knots that carry the shape',
} as const;
export const tolerance = { socket: numberSocket, help: 'as given, or as chosen from the noise' } as const;
