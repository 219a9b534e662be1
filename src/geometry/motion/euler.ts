import { identity, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { multiplyQuaternions, quaternionFromAxisAngle, unitQuaternion } from './rotation.ts';

// biome-ignore format: the Tait–Bryan orders, then the proper ones
export const EULER_ORDERS = [
  'xyz', 'xzy', 'yxz', 'yzx', 'zxy', 'zyx',
  'xyx', 'xzx', 'yxy', 'yzy', 'zxz', 'zyz',
] as const;
export const EULER_AXES = ['intrinsic', 'extrinsic'] as const;

export interface EulerConvention {
  /** The axes of the three turns, in turn. Default: `zyx`, which is yaw, pitch and roll. */
  readonly order?: (typeof EULER_ORDERS)[number];
  /** Whether the axes turn with the body (the default) or stay fixed. */
  readonly axes?: (typeof EULER_AXES)[number];
}

/** Turns about fixed axes are turns about the body's axes in reverse order. `inTurn` converts either way. */
function bodyAxes({ order = 'zyx', axes = 'intrinsic' }: EulerConvention) {
  if (!EULER_ORDERS.includes(order))
    throw new GeometryError(`must be one of ${EULER_ORDERS.join(', ')}, not ${order}`, 'order');
  const fixed = axes === 'extrinsic';
  const inTurn = (values: Vec) => (fixed ? values.toReversed() : [...values]);
  return { fixed, inTurn, indices: inTurn(Array.from(order, (letter) => 'xyz'.indexOf(letter))) };
}

/** The unit quaternion of three turns, in radians. */
export function quaternionFromEuler(angles: Vec, convention: EulerConvention = {}): number[] {
  if (angles.length !== 3) throw new GeometryError(`needs 3 angles, but has ${angles.length}`, 'angles');
  const { inTurn, indices } = bodyAxes(convention);
  return inTurn(angles)
    .map((angle, turn) => quaternionFromAxisAngle(identity(3)[indices[turn]], angle))
    .reduce(multiplyQuaternions);
}

/**
 * Three angles in radians. The outer ones are within ±π; the middle one is within ±π/2, or from 0 to π where the order
 * repeats an axis. In gimbal lock the third is 0.
 */
export function quaternionToEuler(rotation: Vec, convention: EulerConvention = {}): number[] {
  const { fixed, inTurn, indices } = bodyAxes(convention);
  const [i, j, last] = indices;
  const handedness = (j - i + 3) % 3 === 1 ? 1 : -1;
  const proper = last === i;
  // A quarter turn more about the middle axis makes the last axis the first again.
  const unit = unitQuaternion(rotation);
  const q = proper ? unit : multiplyQuaternions(unit, [0, 0, 0, 1].with(j, 1));
  const across = handedness * q[3 - i - j];
  const [cos, sin] = [Math.hypot(q[3], q[i]), Math.hypot(q[j], across)];
  let [sum, difference] = [Math.atan2(q[i], q[3]), Math.atan2(across, q[j])];
  if (sin < 1e-14) difference = fixed ? -sum : sum;
  if (cos < 1e-14) sum = fixed ? -difference : difference;
  const wrap = (angle: number) => (Math.abs(angle) > Math.PI ? angle - 2 * Math.PI * Math.sign(angle) : angle + 0);
  const middle = 2 * Math.atan2(sin, cos) - (proper ? 0 : Math.PI / 2);
  return inTurn([wrap(sum + difference), middle, wrap((proper ? 1 : -handedness) * (sum - difference))]);
}
