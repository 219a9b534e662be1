import { formatPoint, GeometryError } from '../errors.ts';
import {
  cross,
  distance,
  dot,
  identity,
  multiplyVector,
  norm,
  normalize,
  type Rows,
  subtract,
  toDimension,
  type Vec,
} from './vector.ts';

/** @throws GeometryError for the zero vector */
export function direction(vector: Vec, input?: string): number[] {
  if (norm(vector) === 0) throw new GeometryError('the zero vector has no direction', input);
  return normalize(vector);
}

/** @throws GeometryError beyond three dimensions */
export function spatial(vector: Vec, input?: string): number[] {
  if (vector.length > 3)
    throw new GeometryError(`must be in the plane or in space, but is ${formatPoint(vector)}`, input);
  return toDimension(vector, 3);
}

/** The 4 × 4 matrix of a linear map that leaves `center` where it is. */
function about(center: Vec, linear: Rows): number[][] {
  const shift = subtract(center, multiplyVector(linear, center));
  return [...linear.map((row, i) => [...row, shift[i]]), [0, 0, 0, 1]];
}

export function translationMatrix(offset: Vec): number[][] {
  const shift = spatial(offset, 'offset');
  return identity(4).map((row, i) => (i < 3 ? row.with(3, shift[i]) : row));
}

/** Anticlockwise seen from the tip of `axis`, by `angle` radians. */
export function axisRotationMatrix(axis: Vec, angle: number, center: Vec = [0, 0, 0]): number[][] {
  const n = direction(spatial(axis, 'axis'), 'axis');
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const linear = identity(3).map((unit, i) =>
    cross(unit, n).map((c, j) => n[i] * n[j] + cos * (unit[j] - n[i] * n[j]) + sin * c),
  );
  return about(spatial(center, 'center'), linear);
}

export function scalingMatrix(factors: Vec, center: Vec = [0, 0, 0]): number[][] {
  return about(
    spatial(center, 'center'),
    identity(3).map((row, i) => row.map((x) => x * (factors[i] ?? 1))),
  );
}

export function mirrorMatrix(plane: Vec): number[][] {
  const length = norm(plane.slice(0, 3));
  const unit = plane.map((x) => x / length);
  return identity(4).map((row, i) => (i < 3 ? row.map((x, j) => x - 2 * unit[i] * unit[j]) : row));
}

/** `[a, b, c, d]` with a unit normal, positive on the side that `normal` points to. */
export function planeFromNormal(point: Vec, normal: Vec): number[] {
  const unit = direction(spatial(normal, 'normal'), 'normal');
  return [...unit, 0 - dot(unit, spatial(point, 'point'))];
}

/** Positive on the side from which the points run anticlockwise. */
export function planeThroughPoints(a: Vec, b: Vec, c: Vec): number[] {
  const normal = cross(subtract(spatial(b, 'b'), spatial(a, 'a')), subtract(spatial(c, 'c'), a));
  if (norm(normal) <= 1e-14 * distance(a, b) * distance(a, c)) {
    throw new GeometryError(`${[a, b, c].map(formatPoint).join(', ')} lie on one line, so they fix no plane`);
  }
  return planeFromNormal(a, normal);
}
