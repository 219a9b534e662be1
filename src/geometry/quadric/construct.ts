import { inverse, SingularValueDecomposition } from 'ml-matrix';
import { extentOf, type Points, pointCount, unpackPoints } from '../algebra/points.ts';
import {
  combine,
  identity,
  multiplyMatrices,
  type Rows,
  scale,
  toDimension,
  transpose,
  type Vec,
} from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import type { Quadric } from './quadric.ts';
import { inFrame } from './standard.ts';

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
  const many = new GeometryError(`more than one ${dim === 2 ? 'conic' : 'quadric'} passes through them`, 'points');
  const rows = given.map((point) => {
    const x = [...toDimension(combine(1, point, -1, center), dim).map((value) => value / radius), 1];
    return terms.map(([i, j]) => x[i] * x[j]);
  });
  if (!rows.flat().every(Number.isFinite)) throw many;
  const { diagonal, rightSingularVectors } = new SingularValueDecomposition([...rows, terms.map(() => 0)]);
  if (!(diagonal[terms.length - 2] > 1e-11 * diagonal[0])) throw many;
  const { matrix } = quadricFromCoefficients(rightSingularVectors.getColumn(terms.length - 1), dim);
  return { matrix: inFrame(matrix, scale(center, -1 / radius), 1 / radius) };
}

/** The image of a quadric in space under a 4 × 4 matrix, or of a conic under one that keeps the plane z = 0. */
export function transformQuadric({ matrix }: Quadric, transform: Rows): Quadric {
  if (matrix.length > 4) throw new GeometryError('must be a quadric in space', 'quadric');
  const kept: Vec = matrix.length === 3 ? [0, 1, 3] : [0, 1, 2, 3];
  if (matrix.length === 3 && kept.some((j) => Math.abs(transform[2][j]) > 1e-14 * Math.abs(transform[2][2])))
    throw new GeometryError('takes the conic out of the plane z = 0', 'transform');
  let back: Rows;
  try {
    back = inverse(kept.map((i) => kept.map((j) => transform[i][j]))).to2DArray();
  } catch {
    throw new GeometryError('the matrix is singular: it flattens space', 'transform');
  }
  const moved = multiplyMatrices(transpose(back), multiplyMatrices(matrix, back));
  return { matrix: moved.map((row, i) => row.map((_, j) => moved[Math.min(i, j)][Math.max(i, j)] + 0)) };
}
