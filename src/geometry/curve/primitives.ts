import { type Points, pointCount } from '../algebra/points.ts';
import { combine, cross, homogeneous, norm, normalize, reject, toDimension, type Vec } from '../algebra/vector.ts';
import { formatNumber, GeometryError, type Reporter } from '../errors.ts';
import { checkWeights } from './bspline.ts';
import { type Curve, curveFromSegments, makeCurve } from './curve.ts';
import { pathThrough } from './interpolate.ts';
import { MAX_CURVE_DEGREE, weightedControls } from './segment.ts';

/** Straight segments through the points, repeats merged. Without `closed`, it is closed when it returns to its start. */
export function polylineCurve(input: Points, options: Reporter & { readonly closed?: boolean } = {}): Curve {
  const { points, closed } = pathThrough(input, options);
  const stride = points.dim + 1;
  const controls = weightedControls(points);
  const segments = Array.from({ length: pointCount(points) - (closed ? 0 : 1) }, (_, i) => {
    const segment = new Float64Array(2 * stride);
    for (let k = 0; k < segment.length; k++) segment[k] = controls[(i * stride + k) % controls.length];
    return segment;
  });
  return curveFromSegments(points.dim, segments, { closed });
}

/** One rational Bézier segment. */
export function bezierCurve(points: Points, weights?: ArrayLike<number>): Curve {
  const count = pointCount(points);
  if (count < 2 || count > MAX_CURVE_DEGREE + 1) {
    throw new GeometryError(`needs 2 to ${MAX_CURVE_DEGREE + 1} control points, but has ${count}`, 'points');
  }
  checkWeights(weights, points);
  if (weights && (weights[0] === 0 || weights[count - 1] === 0)) {
    throw new GeometryError('the first and the last weight must not be 0', 'weights');
  }
  return curveFromSegments(points.dim, [weightedControls(points, weights)]);
}

export interface CircleOptions {
  /** Absent: the circle is parallel to the xy-plane, and planar if its centre is. */
  readonly normal?: Vec;
  /** Radians, anticlockwise about the normal from the direction nearest to the x-axis. Default 0. */
  readonly start?: number;
  /** Radians, up to a whole turn either way. Default 2π. */
  readonly sweep?: number;
}

/** A circle or a circular arc, exactly, in equal quadratic segments of at most a quarter turn. */
export function circleCurve(center: Vec, radius: number, options: CircleOptions = {}): Curve {
  const { normal, start = 0, sweep = 2 * Math.PI } = options;
  if (!(radius > 0)) throw new GeometryError(`must be greater than 0, but is ${radius}`, 'radius');
  if (sweep === 0 || !(Math.abs(sweep) <= 2 * Math.PI)) {
    const degrees = formatNumber((sweep * 180) / Math.PI);
    throw new GeometryError(`must be up to 360° either way and not 0, but is ${degrees}°`, 'sweep');
  }
  const given = toDimension(normal ?? [0, 0, 1], 3);
  if (norm(given) === 0) throw new GeometryError('the zero vector has no direction', 'normal');
  const axis = normalize(given);
  const first = normalize(reject(Math.hypot(axis[1], axis[2]) < 1e-6 ? [0, 1, 0] : [1, 0, 0], axis));
  const second = cross(axis, first);
  const dim = Math.max(center.length, normal ? 3 : 2);
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9));
  const closed = Math.abs(sweep) === 2 * Math.PI;
  const control = (step: number, weight: number) => {
    const angle = (start % (2 * Math.PI)) + (sweep * (closed ? step % count : step)) / count;
    const spoke = combine(Math.cos(angle), first, Math.sin(angle), second);
    return homogeneous(toDimension(combine(1, center, radius / weight, spoke), dim), weight);
  };
  const weight = Math.cos(sweep / count / 2);
  const segments = Array.from({ length: count }, (_, i) => [
    control(i, 1),
    control(i + 0.5, weight),
    control(i + 1, 1),
  ]);
  return makeCurve(segments, { closed });
}
