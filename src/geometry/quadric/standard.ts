import { identity, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { placeQuadric } from './frame.ts';
import type { Quadric } from './quadric.ts';

export { inFrame } from './frame.ts';

/** Σ squares[i]·xᵢ² + linear·(the last coordinate) + constant = 0, moved to `center`. */
export function axisAlignedForm(squares: Vec, linear: number, constant: number, center: Vec): Quadric {
  const dim = squares.length;
  if (center.slice(dim).some((x) => x !== 0))
    throw new GeometryError(`has ${center.length} coordinates, where ${dim} are wanted`, 'center');
  const matrix = identity(dim + 1).map((row, i) => row.with(i, squares[i] ?? constant));
  matrix[dim][dim - 1] = matrix[dim - 1][dim] = linear / 2;
  return placeQuadric(matrix, center);
}
