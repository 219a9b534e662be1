import { dot, multiplyVector, norm, type Rows, type Vec } from '../algebra/vector.ts';
import { formatNumber, formatPoint, GeometryError } from '../errors.ts';

/** The points X = (x, y, z, …, 1) with XᵀAX = 0, for a symmetric matrix A: 4 × 4 in space, larger in more dimensions. */
export interface Quadric {
  readonly matrix: Rows;
}

/** @throws GeometryError unless the point is on the quadric or conic, to six digits of its size there or to rounding */
export function checkOnQuadric({ matrix }: Quadric, point: Vec, input: string): void {
  const x = [...point, 1];
  const polar = multiplyVector(matrix, x);
  const slope = norm(polar.slice(0, -1));
  const bending = Math.max(...matrix.slice(0, -1).map((row) => norm(row.slice(0, -1))));
  const rounding =
    8 *
    Number.EPSILON *
    matrix.reduce((sum, row, i) => sum + Math.abs(x[i]) * dot(row.map(Math.abs), x.map(Math.abs)), 0);
  const value = Math.abs(dot(polar, x));
  if (value <= rounding + (bending > 0 ? (1e-6 * slope ** 2) / bending : 0)) return;
  const by = slope > 0 ? `: it is about ${formatNumber(value / 2 / slope)} away` : '';
  throw new GeometryError(
    `${formatPoint(point)} is not on the ${matrix.length === 3 ? 'conic' : 'quadric'}${by}`,
    input,
  );
}
