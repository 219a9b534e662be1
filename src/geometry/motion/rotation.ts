import { direction, spatial } from '../algebra/affine.ts';
import {
  combine,
  cross,
  distance,
  dot,
  identity,
  norm,
  normalize,
  perpendicular,
  type Rows,
  reject,
  scale,
  subtract,
  toDimension,
  transpose,
  type Vec,
} from '../algebra/vector.ts';
import { formatNumber, GeometryError, type Reporter } from '../errors.ts';

/** @throws GeometryError for the zero quaternion */
export function unitQuaternion(quaternion: Vec, input = 'rotation'): number[] {
  if (quaternion.length !== 4)
    throw new GeometryError(`a quaternion has 4 numbers, but this has ${quaternion.length}`, input);
  // Scaling again would change the last digits of a key each time that it is saved and opened.
  if (Math.abs(norm(quaternion) - 1) <= 2 * Number.EPSILON) return [...quaternion];
  const largest = Math.max(...quaternion.map(Math.abs));
  if (!(largest > 0)) throw new GeometryError('the zero quaternion is no rotation', input);
  return normalize(quaternion.map((x) => x / largest));
}

/** The rotation `b` followed by `a`. */
export const multiplyQuaternions = ([ax, ay, az, aw]: Vec, [bx, by, bz, bw]: Vec): number[] => [
  aw * bx + ax * bw + ay * bz - az * by,
  aw * by + ay * bw + az * bx - ax * bz,
  aw * bz + az * bw + ax * by - ay * bx,
  aw * bw - ax * bx - ay * by - az * bz,
];

/** The inverse of a unit quaternion. */
export const conjugateQuaternion = ([x, y, z, w]: Vec): number[] => [0 - x, 0 - y, 0 - z, w];

/** The unit quaternion `[x, y, z, w]` of a right-handed turn about an axis, in radians. */
export function quaternionFromAxisAngle(axis: Vec, angle: number): number[] {
  if (axis.length > 3) throw new GeometryError(`must be in space, not in ${axis.length} dimensions`, 'axis');
  if (norm(axis) === 0) throw new GeometryError('is the zero vector', 'axis');
  return [...scale(normalize(toDimension(axis, 3)), Math.sin(angle / 2)), Math.cos(angle / 2)];
}

/** The unit axis, and the angle from 0 to π. No turn at all has the z axis. */
export function quaternionToAxisAngle(rotation: Vec): { axis: number[]; angle: number } {
  const [x, y, z, w] = unitQuaternion(rotation);
  const sine = norm([x, y, z]);
  const axis = sine === 0 ? [0, 0, 1] : normalize(w < 0 ? [0 - x, 0 - y, 0 - z] : [x, y, z]);
  return { axis, angle: 2 * Math.atan2(sine, Math.abs(w)) };
}

/** The 3 × 3 matrix that acts on columns. */
export function quaternionToMatrix(rotation: Vec): number[][] {
  const [x, y, z, w] = unitQuaternion(rotation);
  return [
    [1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)],
    [2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)],
    [2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)],
  ];
}

/** A matrix may be this far from a rotation, as one written with two decimals is. */
const SLACK = 0.02;

/**
 * The rotation nearest to a 3 × 3 matrix, or to that corner of a 4 × 4 one, with w ≥ 0. A uniform scale is ignored.
 * @throws GeometryError for a matrix that mirrors, shears or flattens
 */
export function quaternionFromMatrix(matrix: Rows, { warn }: Reporter = {}): number[] {
  if (![3, 4].includes(matrix.length) || matrix.some((row) => row.length !== matrix.length))
    throw new GeometryError(`must be 3 × 3 or 4 × 4, but is ${matrix.length} × ${matrix[0]?.length ?? 0}`, 'matrix');
  const corner = matrix.slice(0, 3).map((row) => row.slice(0, 3));
  const size = norm(corner.flat()) / Math.sqrt(3);
  const rows = corner.map((row) => row.map((x) => x / size));
  const volume = dot(rows[0], cross(rows[1], rows[2]));
  if (!(volume > 0))
    throw new GeometryError(`${volume < 0 ? 'mirrors' : 'flattens'} space, so is no rotation`, 'matrix');
  const [[a, b, c], [d, e, f], [g, h, i]] = rows;
  // This is 4qqᵀ for a rotation. For any other matrix its leading eigenvector is the nearest rotation.
  const outer = [
    [1 + a - e - i, b + d, c + g, h - f],
    [b + d, 1 - a + e - i, f + h, c - g],
    [c + g, f + h, 1 - a - e + i, d - b],
    [h - f, c - g, d - b, 1 + a + e + i],
  ];
  let nearest = outer.reduce((best, row) => (norm(row) > norm(best) ? row : best));
  for (let step = 0; step < 8; step++) nearest = normalize(outer.map((row) => dot(row, nearest)));
  const off = Math.max(...quaternionToMatrix(nearest).map((row, k) => distance(row, rows[k])));
  if (off > SLACK)
    throw new GeometryError(`shears or stretches space: a row is ${formatNumber(off)} from a rotation's`, 'matrix');
  if (off > 1e-6) warn?.(`took the nearest rotation, which moves a row by ${formatNumber(off)}`);
  if (Math.abs(size - 1) > SLACK) warn?.(`left out a scaling by ${formatNumber(size)}`);
  return nearest[3] < 0 ? nearest.map((x) => 0 - x) : nearest;
}

/** The 4 × 4 matrix that turns about the origin and then moves the origin to `position`. */
export function poseToMatrix(rotation: Vec, position: Vec = [0, 0, 0]): number[][] {
  const shift = spatial(position, 'position');
  return [...quaternionToMatrix(rotation).map((row, i) => [...row, shift[i]]), identity(4)[3]];
}

/**
 * The rotation and position of a rigid 4 × 4 matrix.
 * @throws GeometryError for one that is projective, or that {@link quaternionFromMatrix} refuses
 */
export function poseFromMatrix(matrix: Rows, reporter?: Reporter): { rotation: number[]; position: number[] } {
  const last = matrix[3];
  if (last?.length !== 4 || last[3] === 0 || norm(last.slice(0, 3)) > 1e-12 * Math.abs(last[3]))
    throw new GeometryError('is no rigid motion: its last row must be (0, 0, 0, 1)', 'matrix');
  const affine = matrix.map((row) => row.map((x) => x / last[3]));
  return { rotation: quaternionFromMatrix(affine, reporter), position: affine.slice(0, 3).map((row) => row[3]) };
}

/**
 * The rotation that points the x axis from `eye` at `target`, with the z axis as near to `up` as it can be.
 * @throws GeometryError when the two points are one, or `up` is zero
 */
export function quaternionLookingAt(eye: Vec, target: Vec, up: Vec = [0, 0, 1], { warn }: Reporter = {}): number[] {
  const forward = normalize(subtract(spatial(target, 'target'), spatial(eye, 'eye')));
  if (norm(forward) === 0) throw new GeometryError('is the same point as the eye', 'target');
  let top = reject(direction(spatial(up, 'up'), 'up'), forward);
  if (norm(top) < 1e-9) {
    warn?.('the line of sight runs along up, so the roll about it is arbitrary');
    top = perpendicular(forward);
  }
  const left = normalize(cross(top, forward));
  return quaternionFromMatrix(transpose([forward, left, cross(forward, left)]));
}

/** The angle in radians, from 0 to π, of the turn between two unit quaternions. It keeps its digits when small. */
export function angleBetweenRotations(a: Vec, b: Vec): number {
  const chord = norm(combine(1, a, dot(a, b) < 0 ? 1 : -1, b));
  return 4 * Math.asin(chord / 2);
}
