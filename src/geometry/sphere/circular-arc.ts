import { packPoints } from '../algebra/points.ts';
import { add, distance, norm, type Vec } from '../algebra/vector.ts';
import type { Curve } from '../curve/curve.ts';
import { GeometryError } from '../errors.ts';
import { heading, turnTangent } from './arcs.ts';
import { circularSpline } from './circular-spline.ts';
import { type SphericalOptions, unitPoints } from './unit-points.ts';

export interface SphericalArc {
  readonly curve: Curve;
  readonly length: number;
  /** Of its circle. */
  readonly radius: number;
  /** The middle one of its three weights: 0 for a half circle, negative for a longer arc. */
  readonly weight: number;
  /** Unit. */
  readonly startTangent: Vec;
  /** The largest distance measured from the sphere. */
  readonly deviation: number;
}

/**
 * The circular arc between two points of a sphere that leaves the great arc at an angle in radians, anticlockwise from
 * outside (Hoschek and Seemann 1992, eq. 1).
 * @throws GeometryError for ends that are equal, antipodal or unequally far from the centre
 */
export function sphericalArc(
  start: Vec,
  end: Vec,
  angle: number,
  options: Omit<SphericalOptions, 'closed'> = {},
): SphericalArc {
  if (distance(start, end) === 0) throw new GeometryError('is the same point as the start', 'end');
  const ends = packPoints([start, end]);
  const { curve, length, deviation } = circularSpline(ends, { ...options, startAngle: angle });
  const {
    units: [from, to],
    radius,
  } = unitPoints(ends, { center: options.center });
  const [sin, cos] = [distance(from, to) / 2, norm(add(from, to)) / 2];
  return {
    curve,
    length,
    deviation,
    radius: (radius * sin) / Math.hypot(sin, cos * Math.sin(angle)),
    weight: cos * Math.cos(angle),
    startTangent: turnTangent(from, heading(from, to), angle),
  };
}
