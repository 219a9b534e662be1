import { VARIED_WEIGHTS, type VariedWeights, type WeightedCubic } from '../../src/geometry/spline/cubic.ts';
import { nestedCubics, weightSurface } from '../../src/geometry/spline/sweeps.ts';
import { numberSocket, textSocket } from '../../src/graph/sockets/basic.ts';
import { curveSocket } from '../../src/graph/sockets/curve.ts';
import { obstacleSocket } from '../../src/graph/sockets/obstacle.ts';
import { pointsSocket } from '../../src/graph/sockets/points.ts';
import { patchSocket } from '../../src/graph/sockets/surface.ts';

// biome-ignore format: one point after another
const TETRAHEDRON = [[-1, 0, 0], [-1, 1, 1], [1, -1, 1], [1, 0, 0]];

export const cubicInputs = {
  points: { socket: pointsSocket, default: TETRAHEDRON, help: 'the four control points A, B, C, D' },
  alpha: { socket: numberSocket, default: 1, positive: true, slider: [0.05, 10], help: 'the weight of A' },
  beta: { socket: numberSocket, default: 1, positive: true, slider: [0.05, 10], help: 'the weight of D' },
} as const;

export const varyInput = {
  socket: textSocket,
  choices: VARIED_WEIGHTS,
  default: 'both',
  help: 'the weights that one factor scales',
} as const;

export const obstaclesInput = {
  socket: obstacleSocket,
  list: true,
  default: [[0, -1, 0, 1.1]],
  help: 'planes and flat polygons',
} as const;

export const sweepOutputs = {
  patch: { socket: patchSocket },
  curves: { socket: curveSocket, list: true, draw: 'guide', help: 'some of the nested cubics on it' },
} as const;

export const sweep = (cubic: WeightedCubic, vary: VariedWeights) => ({
  patch: weightSurface(cubic, vary),
  curves: nestedCubics(cubic, vary),
});
