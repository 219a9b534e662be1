import { compensatedDot } from '../algebra/compensated.ts';
import {
  bilinear,
  combine,
  dot,
  multiplyVector,
  norm,
  normalize,
  type Rows,
  scale,
  subtract,
  toDimension,
  type Vec,
} from '../algebra/vector.ts';
import type { Quadric } from './quadric.ts';

/** XᵀAX to full precision, however much its terms cancel. */
export const quadraticValue = (matrix: Rows, point: Vec): number =>
  compensatedDot(
    matrix.flatMap((row) => compensatedDot(row, point)),
    point.flatMap((x) => [x, x]),
  )[0];

/** The matrix of the same conic or quadric in coordinates with their origin at `origin` and `unit` as their 1. */
export function inFrame(matrix: Rows, origin: Vec, unit = 1): number[][] {
  const dim = matrix.length - 1;
  const point = [...toDimension(origin, dim), 1];
  const slope = matrix.slice(0, dim).map((row) => compensatedDot(row, point)[0] * unit + 0);
  const rows = slope.map((last, i) => [
    ...slope.map((_, j) => matrix[Math.min(i, j)][Math.max(i, j)] * unit * unit + 0),
    last,
  ]);
  return [...rows, [...slope, quadraticValue(matrix, point) + 0]];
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

/** A homogeneous point near a conic or quadric moved onto it, by Newton's method. */
export function ontoQuadric(matrix: Rows, point: Vec, steps = 3): Vec {
  const polar = multiplyVector(matrix, point);
  const slope = polar.slice(0, -1);
  if (steps === 0 || norm(slope) === 0) return point;
  return ontoQuadric(matrix, combine(1, point, -dot(polar, point) / 2 / norm(slope), normalize(slope)), steps - 1);
}

/** How far a point of weight 1 is from a quadric. It is to second order, so that it holds at an apex too. */
export function distanceToQuadric(matrix: Rows, point: Vec): number {
  const polar = multiplyVector(matrix, point);
  const [value, slope] = [Math.abs(dot(polar, point)), norm(polar.slice(0, -1))];
  return value === 0 ? 0 : value / (slope + Math.sqrt(slope * slope + norm(quadraticPart(matrix).flat()) * value));
}

/** The conic or quadric that has this matrix in coordinates with their origin at `origin` and `unit` as their 1. */
export function placeQuadric(matrix: Rows, origin: Vec, unit = 1): Quadric {
  const local = { origin: toDimension(origin, matrix.length - 1), matrix: inFrame(matrix, [], 1 / unit) };
  const placed = inFrame(local.matrix, scale(local.origin, -1));
  const curved = norm(quadraticPart(matrix).flat()) > 0;
  return curved && norm(origin) > 32 * reachOf(local.matrix) ? { matrix: placed, local } : { matrix: placed };
}

/** A homogeneous point moved by `offset`. A direction stays as it is. */
export const movePoint = (point: Vec, offset: Vec): number[] => combine(1, point, point[point.length - 1], offset);

/** The matrix in the coordinates along `axes`, about the same origin. With fewer axes it is that of a section. */
export function alongAxes(matrix: Rows, axes: readonly Vec[]): number[][] {
  const dim = matrix.length - 1;
  const basis = [...axes.map((axis) => toDimension(axis, dim + 1)), toDimension([], dim + 1).with(dim, 1)];
  return basis.map((_, i) => basis.map((_, j) => bilinear(matrix, basis[Math.min(i, j)], basis[Math.max(i, j)])));
}

/** The homogeneous point with these homogeneous coordinates along `axes` from `origin`. */
export function fromAxes(point: Vec, origin: Vec, axes: readonly Vec[]): number[] {
  const weight = point[axes.length];
  return [...axes.reduce((sum, axis, i) => combine(1, sum, point[i], axis), scale(origin, weight)), weight];
}
