import { spatial } from '../algebra/affine.ts';
import { combine, dot, multiplyVector, norm, scale, type Vec } from '../algebra/vector.ts';
import { formatPoint, GeometryError } from '../errors.ts';
import type { Quadric } from './quadric.ts';

function polarOf({ matrix }: Quadric, point: Vec): number[] {
  if (matrix.length !== 4) throw new GeometryError('must be a quadric in space', 'quadric');
  return multiplyVector(matrix, [...spatial(point, 'point'), 1]);
}

/** The polar plane of a point, with a unit normal. For a point of the quadric it is the tangent plane. */
export function polarPlane(quadric: Quadric, point: Vec): number[] {
  const plane = polarOf(quadric, point);
  const slope = norm(plane.slice(0, 3));
  if (slope === 0)
    throw new GeometryError(`${formatPoint(point)} is a centre of the quadric, so it has no finite polar`, 'point');
  return scale(plane, 1 / slope);
}

/** The cone of the tangents from a point, which touches the quadric along the point's polar plane. */
export function circumscribedCone(quadric: Quadric, point: Vec): Quadric {
  const polar = polarOf(quadric, point);
  const value = dot(polar, [...spatial(point), 1]);
  if (norm(polar) === 0) throw new GeometryError('is a singular point of the quadric', 'point');
  return { matrix: quadric.matrix.map((row, i) => combine(value, row, -polar[i], polar)) };
}
