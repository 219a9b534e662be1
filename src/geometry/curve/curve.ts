import type { Points } from '../algebra/points.ts';
import { project, type Vec } from '../algebra/vector.ts';
import { evaluateSegment, makeSegment, type Segment } from './segment.ts';

/** A polynomial B-spline. A closed one is written out unclamped, with its first `degree` control points repeated. */
export interface BSpline {
  readonly degree: number;
  /** As many as control points, plus `degree + 1`. */
  readonly knots: Float64Array;
  readonly controlPoints: Points;
}

/** The one curve type: piecewise rational Bézier in any dimension. Weights may be zero or negative. */
export interface Curve {
  readonly dim: number;
  readonly closed: boolean;
  /** The parameter values at the segments' ends, increasing: one more than there are segments. */
  readonly breaks: Float64Array;
  /** At least one. Their degrees may differ. */
  readonly segments: readonly Segment[];
  /** The same curve as a B-spline, when it was made as one. */
  readonly bspline?: BSpline;
}

export interface CurveOptions {
  readonly closed?: boolean;
  /** Default: 0, 1, 2, … */
  readonly breaks?: ArrayLike<number>;
}

export function curveFromSegments(dim: number, segments: readonly Segment[], options: CurveOptions = {}): Curve {
  const breaks = options.breaks
    ? Float64Array.from(options.breaks)
    : Float64Array.from({ length: segments.length + 1 }, (_, i) => i);
  return { dim, closed: options.closed ?? false, breaks, segments };
}

/** A curve from each segment's homogeneous control points `[w·x, w·y, …, w]`. */
export function makeCurve(controls: readonly (readonly Vec[])[], options: CurveOptions = {}): Curve {
  return curveFromSegments(controls[0][0].length - 1, controls.map(makeSegment), options);
}

/** The index `i` of the interval from `breaks[i]` to `breaks[i + 1]` that holds `t`; the nearest one outside them. */
export function findInterval(breaks: ArrayLike<number>, t: number): number {
  let low = 0;
  let high = breaks.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (breaks[middle] <= t) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The segment that holds the curve parameter `t`, and the parameter from 0 to 1 within it. */
export function locate({ breaks }: Curve, t: number): { index: number; local: number } {
  const index = findInterval(breaks, t);
  return { index, local: (t - breaks[index]) / (breaks[index + 1] - breaks[index]) };
}

export function pointOnCurve(curve: Curve, t: number): number[] {
  const { index, local } = locate(curve, t);
  return project(evaluateSegment(curve.segments[index], curve.dim, local));
}

/** The curve parameter at `local`, from 0 to 1, within a segment: the inverse of {@link locate}. */
export function parameterAt({ breaks }: Curve, index: number, local: number): number {
  return local === 1 ? breaks[index + 1] : breaks[index] + local * (breaks[index + 1] - breaks[index]);
}

/** The first and the last parameter. */
export const curveDomain = ({ breaks }: Curve): [number, number] => [breaks[0], breaks[breaks.length - 1]];
