import { dot, multiplyVector, norm, type Rows, subtract, toDimension, type Vec } from '../algebra/vector.ts';
import { formatNumber, formatPoint, GeometryError } from '../errors.ts';
import { localForm } from './frame.ts';

/** The points X = (x, y, z, …, 1) with XᵀAX = 0, for a symmetric matrix A: 4 × 4 in space, larger in more dimensions. */
export interface Quadric {
  readonly matrix: Rows;
  /**
   * The same shape in coordinates with their origin nearby. A matrix holds squared coordinates, so for a shape far from
   * the origin only this one keeps all the digits. It is ignored once it no longer gives `matrix`.
   */
  readonly local?: { readonly origin: Vec; readonly matrix: Rows };
}

/** @throws GeometryError unless it is a quadric in three dimensions */
export function checkInSpace({ matrix }: Quadric, input = 'quadric'): void {
  if (matrix.length !== 4)
    throw new GeometryError(`must be a quadric in space, but is in ${matrix.length - 1} dimensions`, input);
}

/** @throws GeometryError unless the point is on the quadric or conic, to six digits of its size there or to rounding */
export function checkOnQuadric(quadric: Quadric, point: Vec, input: string): void {
  const { matrix, origin } = localForm(quadric);
  const x = [...subtract(point, origin), 1];
  const polar = multiplyVector(matrix, x);
  const slope = norm(polar.slice(0, -1));
  const bending = Math.max(...matrix.slice(0, -1).map((row) => norm(row.slice(0, -1))));
  const rounding =
    8 *
    Number.EPSILON *
    matrix.reduce(
      (sum, row, i) => sum + Math.abs(x[i]) * dot(row.map(Math.abs), x.map(Math.abs)),
      slope * norm(origin),
    );
  const value = Math.abs(dot(polar, x));
  if (value <= rounding + (bending > 0 ? (1e-6 * slope ** 2) / bending : 0)) return;
  const by = slope > 0 ? `: it is about ${formatNumber(value / 2 / slope)} away` : '';
  throw new GeometryError(
    `${formatPoint(point)} is not on the ${matrix.length === 3 ? 'conic' : 'quadric'}${by}`,
    input,
  );
}

/** @throws GeometryError when the point has a coordinate that is not zero beyond the first `dim` */
export function pointIn(dim: number, point: Vec, input: string): number[] {
  if (point.slice(dim).every((x) => x === 0)) return toDimension(point, dim);
  const where = dim === 2 ? 'in the plane z = 0' : dim === 3 ? 'in space' : `in ${dim} dimensions`;
  throw new GeometryError(`must lie ${where}, but is ${formatPoint(point)}`, input);
}
