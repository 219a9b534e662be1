import { PLACE_KINDS } from '../../src/geometry/curve/places.ts';
import { booleanSocket, numberSocket, numbersSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { transformSocket } from '../../src/graph/sockets/matrix.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';

// biome-ignore format: one control point after another
const S_CURVE = { segments: [[[-1.5, -0.5, 1], [-0.5, 2, 1], [0.5, -2, 1], [1.5, 0.5, 1]]] };
// biome-ignore format: one control point after another
const ELLIPTIC_ARC = { segments: [[[1, 0, 1], [0.6, 0.6, 0.6], [-0.5, 1, 1]]] };
// biome-ignore format: one point after another
const ZIGZAG = [[-1.5, 0], [-0.75, 1], [0, -0.25], [0.75, 0.75], [1.5, 0]];
// biome-ignore format: one row after another
const QUARTER_TURN = [[0, -1, 0, 0], [1, 0, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]];

export const transformInput = { socket: transformSocket, default: QUARTER_TURN } as const;
export const curveInput = { socket: curveSocket, default: S_CURVE } as const;
export const conicArcInput = { socket: curveSocket, default: ELLIPTIC_ARC } as const;
export const pointsInput = { socket: pointsSocket, default: ZIGZAG } as const;

export const closedInput = {
  socket: booleanSocket,
  optional: true,
  help: 'left out: closed when the last point repeats the first',
} as const;

export const weightsInput = {
  socket: numbersSocket,
  optional: true,
  help: 'one for each point; left out: all 1',
} as const;

export const placeInputs = {
  curve: curveInput,
  at: { socket: numbersSocket, default: [0.25], help: 'places on the curve; on a closed one they wrap round' },
  by: {
    socket: textSocket,
    choices: PLACE_KINDS,
    default: 'parameter',
    help: "whether a place is the curve's own parameter, a fraction of its length, or a length along it",
  },
} as const;

export const samplesInput = {
  socket: numberSocket,
  default: 400,
  integer: true,
  min: 2,
  max: 100_000,
  slider: [2, 1000],
  help: 'places at equal lengths',
} as const;
