import { EigenvalueDecomposition } from 'ml-matrix';
import { add, combine, dot, norm, normalize, type Rows, scale, toDimension, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { inFrame, linearPart, quadraticPart } from './frame.ts';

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

/**
 * Completes the squares, and decides which terms are zero: the one place where that is decided.
 * @param noise how far each entry may be off, beyond its own rounding
 */
function completeSquares(given: Rows, noise: number) {
  if (!given.flat().every(Number.isFinite))
    throw new GeometryError('the shape is too large or too small to compute with');
  const dim = given.length - 1;
  const largest = Math.max(...quadraticPart(given).flat().map(Math.abs));
  // Dividing by a power of two rounds nothing.
  const unit = largest > 0 ? 2 ** Math.floor(Math.log2(largest)) : 1;
  const matrix = given.map((row) => row.map((x) => x / unit));
  const [top, doubt] = [largest / unit, noise / unit];
  const eigen = new EigenvalueDecomposition(quadraticPart(matrix), { assumeSymmetric: true });
  const all = eigen.realEigenvalues.map((value, i) => ({ value, axis: eigen.eigenvectorMatrix.getColumn(i) }));
  const curved = all.filter(({ value }) => Math.abs(value) > 1e-13 * top + doubt);
  const flat = all.filter((entry) => !curved.includes(entry));
  const sum = (vectors: Vec[]) => vectors.reduce(add, toDimension([], dim));
  const toCenter = (slope: Vec) => sum(curved.map(({ value, axis }) => scale(axis, -dot(axis, slope) / value)));
  const guess = toCenter(linearPart(matrix));
  const center = add(guess, toCenter(linearPart(inFrame(matrix, guess))));
  const centered = inFrame(matrix, center);
  const drift = sum(flat.map(({ axis }) => scale(axis, dot(axis, linearPart(centered)))));
  const constant = centered[dim][dim];
  const far = norm(center);
  const rises = norm(drift) > 1e-13 * top * far + 1e-9 * Math.sqrt(top * Math.abs(constant)) + doubt * (1 + far);
  const rounding = 4 * Number.EPSILON * (top * far * far + Math.abs(matrix[dim][dim]));
  const singular = !rises && Math.abs(constant) <= rounding + doubt * (1 + far) ** 2;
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
  const { top, curved, flat, center, drift, constant, rises, singular } = completeSquares(matrix, 0);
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
 * A computed matrix without the terms that are only its noise, so that a degenerate or parabolic shape is exactly so.
 * @param matrix in a frame where the data has about unit size
 * @returns the matrix about `origin`, which is a singular point where there is one
 */
export function settleQuadric(matrix: Rows, noise: number): { origin: Vec; matrix: Rows } {
  const dim = matrix.length - 1;
  const { unit, curved, flat, center, drift, rises, singular } = completeSquares(matrix, noise);
  if (flat.length === 0 && !singular) return { origin: [], matrix };
  const slope = singular ? toDimension([], dim) : combine(1, linearPart(matrix), rises ? 0 : -unit, drift);
  const entry = (i: number, j: number) =>
    curved.reduce((total, { value, axis }) => total + unit * value * (axis[i] * axis[j]), 0);
  const rows = slope.map((last, i) => [...slope.map((_, j) => entry(i, j)), last]);
  return { origin: singular ? center : [], matrix: [...rows, [...slope, singular ? 0 : matrix[dim][dim]]] };
}
