import { norm, normalize, scale, toDimension, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';

/** The unit quaternion `[x, y, z, w]` of a right-handed turn about an axis, in radians. */
export function quaternionFromAxisAngle(axis: Vec, angle: number): number[] {
  if (axis.length > 3) throw new GeometryError(`must be in space, not in ${axis.length} dimensions`, 'axis');
  if (norm(axis) === 0) throw new GeometryError('is the zero vector', 'axis');
  return [...scale(normalize(toDimension(axis, 3)), Math.sin(angle / 2)), Math.cos(angle / 2)];
}
