import { inverse } from 'ml-matrix';
import { type Extent, extentOf, type Points, pointCount, unpackPoints } from '../algebra/points.ts';
import { singularVectors } from '../algebra/singular.ts';
import {
  combine,
  dot,
  identity,
  multiplyMatrices,
  multiplyVector,
  norm,
  project,
  type Rows,
  scale,
  toDimension,
  transpose,
  type Vec,
} from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { inFrame, localForm, placeQuadric } from './frame.ts';
import { settleQuadric } from './principal.ts';
import type { Quadric } from './quadric.ts';

const PLANE_TERMS = [
  [0, 0],
  [0, 1],
  [1, 1],
  [0, 2],
  [1, 2],
  [2, 2],
];
const SPACE_TERMS = [
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 1],
  [1, 2],
  [0, 2],
  [0, 3],
  [1, 3],
  [2, 3],
  [3, 3],
];
const termsIn = (dim: 2 | 3) => (dim === 2 ? PLANE_TERMS : SPACE_TERMS);

/** From the coefficients of x², xy, y², x, y, 1 in the plane, or of x², y², z², xy, yz, xz, x, y, z, 1 in space. */
export function quadricFromCoefficients(coefficients: ArrayLike<number>, dim: 2 | 3): Quadric {
  const terms = termsIn(dim);
  if (coefficients.length !== terms.length)
    throw new GeometryError(`needs ${terms.length} numbers, but has ${coefficients.length}`, 'coefficients');
  if (terms.every((_, k) => coefficients[k] === 0)) throw new GeometryError('are all zero', 'coefficients');
  const matrix = identity(dim + 1);
  for (const [k, [i, j]] of terms.entries()) matrix[i][j] = matrix[j][i] = coefficients[k] / (i === j ? 1 : 2);
  return { matrix };
}

/** The conic through five points of the plane, or the quadric through nine of space. */
export function quadricThroughPoints(points: Points, dim: 2 | 3): Quadric {
  const terms = termsIn(dim);
  if (pointCount(points) !== terms.length - 1)
    throw new GeometryError(`needs ${terms.length - 1} points, but has ${pointCount(points)}`, 'points');
  const given = unpackPoints(points);
  if (given.some((point) => point.slice(dim).some((x) => x !== 0)))
    throw new GeometryError(dim === 2 ? 'must lie in the plane z = 0' : 'must be in space', 'points');
  const { center, radius } = extentOf(points);
  const rows = given.map((point) => {
    const x = [...toDimension(combine(1, point, -1, center), dim).map((value) => value / radius), 1];
    return conjugacyCondition(x, x);
  });
  const quadric = solveConditions(rows, dim, { center, radius });
  if (quadric) return quadric;
  throw new GeometryError(`more than one ${dim === 2 ? 'conic' : 'quadric'} passes through them`, 'points');
}

/** UᵀAV = 0 as a linear condition on the coefficients, for homogeneous U and V. With U = V, the point is on the shape. */
export const conjugacyCondition = (u: Vec, v: Vec): number[] =>
  termsIn(u.length === 3 ? 2 : 3).map(([i, j]) => (u[i] * v[j] + u[j] * v[i]) / 2);

/** The one conic or quadric that meets five or nine conditions, written in the unit frame of `extent`; else none. */
export function solveConditions(rows: Rows, dim: 2 | 3, { center, radius }: Extent): Quadric | undefined {
  if (!rows.flat().every(Number.isFinite)) return undefined;
  const { values, vectors } = singularVectors(rows);
  const rounding = Number.EPSILON * (1 + norm(center) / radius);
  const firmness = values[rows.length - 1] / values[0];
  if (!(firmness > Math.max(1e-11, 4 * rounding))) return undefined;
  const { matrix } = quadricFromCoefficients(vectors[rows.length], dim);
  // The error bound is a worst case, so it may only excuse a change that leaves the conditions met.
  const meets = (settled: Rows) => {
    const coefficients = termsIn(dim).map(([i, j]) => settled[i][j] * (i === j ? 1 : 2));
    return norm(multiplyVector(rows, coefficients)) <= 1e4 * rounding;
  };
  const settled = settleQuadric(matrix, (4 * rounding) / firmness);
  if (!meets(inFrame(settled.matrix, scale(settled.origin, -1)))) return placeQuadric(matrix, center, radius);
  return placeQuadric(settled.matrix, combine(1, center, radius, settled.origin), radius);
}

/** The image of a quadric in space under a 4 × 4 matrix, or of a conic under one that keeps the plane z = 0. */
export function transformQuadric(quadric: Quadric, transform: Rows): Quadric {
  const { matrix, origin } = localForm(quadric);
  const dim = matrix.length - 1;
  if (dim > 3) throw new GeometryError('must be a quadric in space', 'quadric');
  const kept: Vec = dim === 2 ? [0, 1, 3] : [0, 1, 2, 3];
  if (dim === 2 && kept.some((j) => Math.abs(transform[2][j]) > 1e-14 * Math.abs(transform[2][2])))
    throw new GeometryError('takes the conic out of the plane z = 0', 'transform');
  // The map is taken from the shape's own origin to its image, so that no translation enters the products.
  let forward = kept.map((i) => kept.map((j) => transform[i][j])).map((row) => row.with(dim, dot(row, [...origin, 1])));
  const weights = forward[dim];
  const affine = norm(weights.slice(0, dim)) === 0 && weights[dim] !== 0;
  const image = affine ? project(forward.map((row) => row[dim])) : [];
  if (affine) forward = forward.map((row, i) => (i < dim ? row.with(dim, 0) : row));
  let back: Rows;
  try {
    back = inverse(forward).to2DArray();
  } catch {
    throw new GeometryError('the matrix is singular: it flattens space', 'transform');
  }
  return placeQuadric(multiplyMatrices(transpose(back), multiplyMatrices(matrix, back)), image);
}
