import { EigenvalueDecomposition } from 'ml-matrix';
import {
  add,
  combine,
  dot,
  norm,
  normalize,
  type Rows,
  scale,
  toDimension,
  transpose,
  type Vec,
} from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { inFrame, linearPart, quadraticPart, quadraticValue } from './frame.ts';

/** Σ squares[i]·xᵢ² = level + rise·(the last coordinate) along orthonormal axes, with `level` −1, 0 or 1. */
export interface PrincipalForm {
  /** The centre, or a parabolic kind's vertex; the one nearest to the origin where there are many. */
  readonly center: Vec;
  readonly axes: readonly Vec[];
  /** The positive ones first, the longest axis leading; zeros last. */
  readonly squares: Vec;
  readonly level: number;
  readonly rise: number;
}

/** How far the terms of each degree may be off, beyond their own rounding. */
export interface Noise {
  readonly bend: number;
  readonly slope: number;
  readonly constant: number;
}

const evenNoise = (noise: number): Noise => ({ bend: noise, slope: noise, constant: noise });

/**
 * Completes the squares, and decides which terms are zero: the one place where that is decided.
 */
function completeSquares(given: Rows, noise: Noise) {
  if (!given.flat().every(Number.isFinite))
    throw new GeometryError('the shape is too large or too small to compute with');
  const dim = given.length - 1;
  const largest = Math.max(...quadraticPart(given).flat().map(Math.abs));
  // Dividing by a power of two rounds nothing.
  const unit = largest > 0 ? 2 ** Math.floor(Math.log2(largest)) : 1;
  const matrix = given.map((row) => row.map((x) => x / unit));
  const top = largest / unit;
  const block = quadraticPart(matrix);
  const { eigenvectorMatrix } = new EigenvalueDecomposition(block, { assumeSymmetric: true });
  // The Rayleigh quotient gives a small eigenvalue all its digits, which an almost parabolic shape needs.
  const all = transpose(eigenvectorMatrix.to2DArray()).map((axis) => ({ value: quadraticValue(block, axis), axis }));
  const curved = all.filter(({ value }) => Math.abs(value) > 1e-13 * top + noise.bend / unit);
  const flat = all.filter((entry) => !curved.includes(entry));
  const sum = (vectors: Vec[]) => vectors.reduce(add, toDimension([], dim));
  const toCenter = (slope: Vec) => sum(curved.map(({ value, axis }) => scale(axis, -dot(axis, slope) / value)));
  const guess = toCenter(linearPart(matrix));
  const center = add(guess, toCenter(linearPart(inFrame(matrix, guess))));
  const centered = inFrame(matrix, center);
  const drift = sum(flat.map(({ axis }) => scale(axis, dot(axis, linearPart(centered)))));
  const constant = centered[dim][dim];
  const far = norm(center);
  const slopeNoise = (noise.slope + noise.bend * far) / unit;
  const rises = norm(drift) > 1e-13 * top * far + 1e-9 * Math.sqrt(top * Math.abs(constant)) + slopeNoise;
  // A small sphere is likelier than a point, and a cone likelier than a hyperboloid with almost no waist.
  const oval = curved.length > 1 && curved.every(({ value }) => value * curved[0].value > 0);
  const rounding = (oval ? 4 : 18) * Number.EPSILON * (top * far * far + Math.abs(matrix[dim][dim]));
  const singular =
    !rises && Math.abs(constant) <= rounding + (noise.constant + noise.slope * far) / unit + slopeNoise * far;
  return { unit, top, curved, flat, center, drift, constant, rises, singular };
}

/** An orthonormal basis of the same space whose last vector is `last`, by a reflection. */
function endingWith(basis: number[][], last: number[]): number[][] {
  const old = basis[basis.length - 1];
  const mirror = normalize(combine(1, old, dot(old, last) < 0 ? -1 : 1, last));
  return [...basis.slice(0, -1).map((axis) => combine(1, axis, -2 * dot(axis, mirror), mirror)), last];
}

/** The normal form of a matrix under rigid motions. Classification, drawing, sections and trimming all rest on it. */
export function principalForm(matrix: Rows): PrincipalForm {
  const { top, curved, flat, center, drift, constant, rises, singular } = completeSquares(matrix, evenNoise(0));
  const balance = curved.reduce((total, { value }) => total + Math.sign(value), 0);
  const sign = Math.sign(balance) || (rises || singular ? 1 : -Math.sign(constant));
  curved.sort((a, b) => Math.sign(sign * b.value) - Math.sign(sign * a.value) || sign / b.value - sign / a.value);
  const size = rises ? 2 * norm(drift) : singular ? top : Math.abs(constant);
  const straight = flat.map(({ axis }) => axis);
  return {
    center: rises ? combine(1, center, -constant / size, normalize(drift)) : center,
    axes: [
      ...curved.map(({ axis }) => axis),
      ...(rises ? endingWith(straight, normalize(scale(drift, -sign))) : straight),
    ],
    squares: [...curved.map(({ value }) => (sign * value) / size), ...flat.map(() => 0)],
    level: rises || singular ? 0 : -sign * Math.sign(constant),
    rise: rises ? 1 : 0,
  };
}

/**
 * A computed matrix without the terms that are only its noise, so that a degenerate, parabolic or round shape is exactly so.
 * @param noise one number serves in a frame where the data has about unit size
 * @returns the matrix about `origin`, which is a singular point where there is one
 */
export function settleQuadric(matrix: Rows, noise: number | Noise): { origin: Vec; matrix: Rows } {
  const dim = matrix.length - 1;
  const allowed = typeof noise === 'number' ? evenNoise(noise) : noise;
  const { unit, curved, flat, center, rises, singular } = completeSquares(matrix, allowed);
  const mean = curved.reduce((total, { value }) => total + value, 0) / curved.length;
  const round = curved.every(
    ({ value }) => Math.abs(value - mean) <= Math.min(allowed.bend / unit, 1e-6 * Math.abs(mean)),
  );
  if (flat.length === 0 && !singular && !round) return { origin: [], matrix };
  const given = linearPart(matrix);
  const kept = singular ? [] : curved.map(({ axis }) => scale(axis, dot(axis, given)));
  const slope = rises ? given : kept.reduce(add, toDimension([], dim));
  const entry = (i: number, j: number) =>
    curved.reduce((total, { value, axis }) => total + unit * (round ? mean : value) * (axis[i] * axis[j]), 0);
  const rows = slope.map((last, i) => [...slope.map((_, j) => entry(i, j)), last]);
  return { origin: singular ? center : [], matrix: [...rows, [...slope, singular ? 0 : matrix[dim][dim]]] };
}
