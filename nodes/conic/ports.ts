import { booleanSocket, numberSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { pointSocket, pointsSocket } from '../../src/graph/sockets/points.ts';
import { conicSocket } from '../../src/graph/sockets/quadric.ts';
import { stereographicSocket } from '../../src/graph/sockets/stereographic.ts';

export const conicInput = {
  socket: conicSocket,
  default: {
    matrix: [
      [1, 0, 0],
      [0, 4, 0],
      [0, 0, -4],
    ],
  },
};

export const triangleInputs = {
  start: { socket: pointSocket, default: [-1, 0] },
  control: { socket: pointSocket, default: [0, 1], help: 'where the tangents at the ends meet' },
  end: { socket: pointSocket, default: [1, 0] },
} as const;

/** The circle of Teller and Séquin's figure 5.4, projected from its top onto the x axis. */
export const conicMapInput = {
  socket: stereographicSocket,
  // biome-ignore format: one row after another
  default: { matrix: [[1, 0, 0], [0, 1, -1], [0, -1, 0]], center: [0, 2, 1], origin: [0, 0, 1], axes: [[1, 0, 0]] },
} as const;

export const reachInput = {
  socket: numberSocket,
  optional: true,
  positive: true,
  help: 'how far an endless curve runs from its apex or middle; left out: four times its size',
} as const;

export const traceOutputs = {
  curves: { socket: curveSocket, list: true, help: 'an ellipse, a parabola, two branches, or lines' },
  kind: { socket: textSocket },
  point: { socket: pointSocket, optional: true, help: 'when there is just one real point' },
  cut: { socket: booleanSocket, help: 'whether it is endless, and so was cut off at `reach`' },
} as const;

export const drawingInputs = {
  tolerance: {
    socket: numberSocket,
    default: 0.01,
    positive: true,
    help: 'the farthest that the arc may be from the chords',
  },
  count: { socket: numberSocket, optional: true, integer: true, min: 2, help: 'this many points instead' },
} as const;

export const drawingOutputs = {
  points: { socket: pointsSocket },
  deviation: { socket: numberSocket, help: 'the farthest that the arc is from the chords, measured on the points' },
} as const;

export const turnInput = {
  socket: numberSocket,
  default: 0,
  advanced: true,
  slider: [-180, 180],
  help: 'an anticlockwise turn about `center`, in degrees',
} as const;
