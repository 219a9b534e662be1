import type { Points } from '../algebra/points.ts';
import { scale, type Vec } from '../algebra/vector.ts';
import type { Curve } from '../curve/curve.ts';
import { formatNumber, GeometryError } from '../errors.ts';
import { movePoint } from '../quadric/frame.ts';
import { standardSegment } from './conventions.ts';
import { conicSegment, weightOf } from './segment.ts';

export interface EccentricPoints {
  readonly points: Points;
  /** The eccentric angle that the arc sweeps, in radians. It is negative against the direction of the curve. */
  readonly angle: number;
  /** The homogeneous middle control point of the parameterization, with the weight sin(angle). */
  readonly control: Vec;
}

/**
 * Points of an elliptic arc at shares of its eccentric angle, by Wang 1992, eq. 2.32. Its three coefficients are taken as
 * products of sines of half angles, in which form a short arc keeps its digits.
 * @param turns whole turns to add to the angle: −1 gives the complementary arc
 * @throws GeometryError unless the curve is an arc of an ellipse, and not all of it
 */
export function ellipticArcPoints(curve: Curve, shares: ArrayLike<number>, turns = 0): EccentricPoints {
  if (!Number.isSafeInteger(turns)) throw new GeometryError(`must be a whole number, not ${turns}`, 'turns');
  const { anchor, controls } = standardSegment(conicSegment(curve));
  const [, middle, end] = controls;
  const weight = weightOf(middle);
  if (!(Math.abs(weight) < 1))
    throw new GeometryError(
      `is no arc of an ellipse: its middle weight in standard form is ${formatNumber(weight)}`,
      'curve',
    );
  const half = Math.acos(weight) + turns * Math.PI;
  const [sine, sign, dim] = [Math.sqrt((1 - weight) * (1 + weight)), turns % 2 === 0 ? 1 : -1, anchor.length];
  const coords = new Float64Array(shares.length * dim);
  for (let i = 0; i < shares.length; i++) {
    const before = Math.sin((1 - shares[i]) * half) / sine;
    const after = Math.sin(shares[i] * half) / sine;
    for (let k = 0; k < dim; k++)
      coords[i * dim + k] = anchor[k] + after * (2 * sign * before * middle[k] + after * end[k]);
  }
  return { points: { dim, coords }, angle: 2 * half, control: scale(movePoint(middle, anchor), 2 * sine) };
}
