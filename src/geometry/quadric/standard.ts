import { identity, multiplyMatrices, type Rows, toDimension, transpose, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';

/** The matrix of the same conic or quadric in coordinates with their origin at `origin` and `unit` as their 1. */
export function inFrame(matrix: Rows, origin: Vec, unit = 1): number[][] {
  const dim = matrix.length - 1;
  const frame = identity(dim + 1).map((row, i) => (i < dim ? row.with(i, unit).with(dim, origin[i] ?? 0) : row));
  const moved = multiplyMatrices(transpose(frame), multiplyMatrices(matrix, frame));
  return moved.map((row, i) => row.map((_, j) => moved[Math.min(i, j)][Math.max(i, j)] + 0));
}

/** Σ squares[i]·xᵢ² + linear·(the last coordinate) + constant = 0, moved to `center`. */
export function axisAlignedForm(squares: Vec, linear: number, constant: number, center: Vec): { matrix: Rows } {
  const dim = squares.length;
  if (center.length > dim)
    throw new GeometryError(`has ${center.length} coordinates, where ${dim} are wanted`, 'center');
  const matrix = identity(dim + 1).map((row, i) => row.with(i, squares[i] ?? constant));
  matrix[dim][dim - 1] = matrix[dim - 1][dim] = linear / 2;
  return {
    matrix: inFrame(
      matrix,
      toDimension(center, dim).map((x) => -x),
    ),
  };
}
