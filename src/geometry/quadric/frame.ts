import { compensatedDot } from '../algebra/compensated.ts';
import { combine, norm, type Rows, scale, subtract, toDimension, type Vec } from '../algebra/vector.ts';
import type { Quadric } from './quadric.ts';

/** The matrix of the same conic or quadric in coordinates with their origin at `origin` and `unit` as their 1. */
export function inFrame(matrix: Rows, origin: Vec, unit = 1): number[][] {
  const dim = matrix.length - 1;
  const point = [...toDimension(origin, dim), 1];
  // Far from the origin these sums cancel almost wholly.
  const polar = matrix.map((row) => compensatedDot(row, point));
  const [constant] = compensatedDot(
    polar.flat(),
    point.flatMap((x) => [x, x]),
  );
  const slope = polar.slice(0, dim).map(([x]) => x * unit + 0);
  const rows = slope.map((last, i) => [
    ...slope.map((_, j) => matrix[Math.min(i, j)][Math.max(i, j)] * unit * unit + 0),
    last,
  ]);
  return [...rows, [...slope, constant + 0]];
}

/** The most accurate matrix that a conic or quadric has, and the point that it is written about. */
export function localForm({ matrix, local }: Quadric): { origin: Vec; matrix: Rows } {
  // A local form that does not give the matrix is left over from before an edit.
  if (local?.matrix.length === matrix.length) {
    const placed = inFrame(local.matrix, scale(local.origin, -1));
    if (placed.every((row, i) => row.every((entry, j) => entry === matrix[i][j]))) return local;
  }
  return { origin: toDimension([], matrix.length - 1), matrix };
}

/** {@link inFrame} from the most accurate matrix that the conic or quadric has. */
export function matrixAbout(quadric: Quadric, origin: Vec, unit = 1): number[][] {
  const local = localForm(quadric);
  return inFrame(local.matrix, subtract(origin, local.origin), unit);
}

/** The terms of the second degree. */
export const quadraticPart = (matrix: Rows): number[][] => matrix.slice(0, -1).map((row) => row.slice(0, -1));

/** Half the gradient at the origin. */
export const linearPart = (matrix: Rows): number[] => matrix[matrix.length - 1].slice(0, -1);

/** A length that the matrix speaks of: how large the shape is, or how far from the origin. 0 for a cone at its apex. */
export function reachOf(matrix: Rows): number {
  const bending = norm(quadraticPart(matrix).flat());
  const dim = matrix.length - 1;
  return bending === 0 ? 0 : norm(linearPart(matrix)) / bending + Math.sqrt(Math.abs(matrix[dim][dim]) / bending);
}

/** The conic or quadric that has this matrix in coordinates with their origin at `origin` and `unit` as their 1. */
export function placeQuadric(matrix: Rows, origin: Vec, unit = 1): Quadric {
  const local = { origin: toDimension(origin, matrix.length - 1), matrix: inFrame(matrix, [], 1 / unit) };
  const placed = inFrame(local.matrix, scale(local.origin, -1));
  return norm(origin) > 100 * (reachOf(local.matrix) || 1) ? { matrix: placed, local } : { matrix: placed };
}

/** A homogeneous point moved by `offset`. A direction stays as it is. */
export const movePoint = (point: Vec, offset: Vec): number[] => combine(1, point, point[point.length - 1], offset);
