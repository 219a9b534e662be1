import { EigenvalueDecomposition } from 'ml-matrix';
import { type Extent, packPoints } from '../algebra/points.ts';
import {
  combine,
  multiplyVector,
  norm,
  normalize,
  project,
  type Rows,
  scale,
  toDimension,
  transpose,
  type Vec,
} from '../algebra/vector.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { inFrame } from './standard.ts';

/** Homogeneous points on which the form is +1, −1 and 0, each conjugate to all the others; more of the first than of the second. */
function conjugateFrame(matrix: Rows, { center, radius }: Extent) {
  const origin = toDimension(center, matrix.length - 1);
  const local = inFrame(matrix, origin, radius);
  const largest = Math.max(...local.map(norm));
  const scaled = local.map((row) => scale(row, 1 / largest));
  if (!scaled.flat().every(Number.isFinite)) return { positive: [], negative: [], zero: [] };
  const { realEigenvalues: values, eigenvectorMatrix } = new EigenvalueDecomposition(scaled, { assumeSymmetric: true });
  const signs = values.map((value) => (Math.abs(value) < 1e-13 ? 0 : Math.sign(value)));
  const points = transpose(eigenvectorMatrix.to2DArray()).map((vector, i) => {
    const weight = vector[origin.length];
    return scale(
      [...combine(radius, vector.slice(0, -1), weight, origin), weight],
      signs[i] === 0 ? 1 : Math.abs(values[i]) ** -0.5,
    );
  });
  const [plus, minus, zero] = [1, -1, 0].map((sign) => points.filter((_, i) => signs[i] === sign));
  return plus.length >= minus.length
    ? { positive: plus, negative: minus, zero }
    : { positive: minus, negative: plus, zero };
}

/** The whole of a proper real conic as a closed curve, which may run through infinity. */
export function wholeConic(matrix: Rows, view: Extent): Curve | undefined {
  const {
    positive: [a, b],
    negative: [c],
  } = conjugateFrame(matrix, view);
  if (!b || !c) return undefined;
  const [from, to] = [combine(1, c, 1, a), combine(1, c, -1, a)];
  return makeCurve(
    [
      [from, b, to],
      [to, scale(b, -1), from],
    ],
    { closed: true },
  );
}

const STEPS = 64;

/** A coarse mesh of a quadric in space, to show it by: all of an ellipsoid, and of an endless one the part near the view. */
export function quadricOutline(matrix: Rows, view: Extent): { mesh: Mesh; clipped: boolean } | undefined {
  if (matrix.length !== 4) return undefined;
  const { positive, negative, zero } = conjugateFrame(matrix, view);
  if (positive.length < 2 || negative.length === 0) return undefined;
  const pointAt = (around: number, up: number): Vec => {
    const ring = combine(Math.cos(around), positive[0], Math.sin(around), positive[1]);
    if (negative.length === 2)
      return combine(1, ring, 1, combine(Math.cos(up), negative[0], Math.sin(up), negative[1]));
    if (zero.length === 1)
      return combine(
        Math.sin(up),
        combine(1, ring, 1, negative[0]),
        (Math.cos(up) * norm(negative[0])) / norm(zero[0]),
        zero[0],
      );
    return combine(Math.sin(up), ring, 1, combine(Math.cos(up), positive[2], 1, negative[0]));
  };
  const grid = Array.from({ length: STEPS * (STEPS + 1) }, (_, i) =>
    pointAt((2 * Math.PI * (i % STEPS)) / STEPS, (Math.PI * Math.floor(i / STEPS)) / STEPS),
  );
  const clipped =
    positive.length < 3 || Math.hypot(...positive.map((point) => point[3])) >= (1 - 1e-9) * Math.abs(negative[0][3]);
  const near = grid.map((point) => !clipped || norm(combine(1, project(point), -1, view.center)) <= 1.5 * view.radius);
  const positions = grid.map((point, i) => (near[i] ? project(point) : view.center));
  const triangles: number[] = [];
  for (let i = 0; i < STEPS * STEPS; i++) {
    const next = i - (i % STEPS) + ((i + 1) % STEPS);
    if ([i, next, i + STEPS, next + STEPS].every((k) => near[k]))
      triangles.push(i, next + STEPS, next, i, i + STEPS, next + STEPS);
  }
  const normals = packPoints(positions.map((point) => normalize(multiplyVector(matrix, [...point, 1]).slice(0, 3))));
  return { mesh: { positions: packPoints(positions), triangles: Uint32Array.from(triangles), normals }, clipped };
}
