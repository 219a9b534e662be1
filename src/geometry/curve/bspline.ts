import { type Points, pointCount } from '../algebra/points.ts';
import { checkOutputSize, formatNumber, GeometryError, plural } from '../errors.ts';
import { type BSpline, type Curve, curveFromSegments } from './curve.ts';
import { MAX_CURVE_DEGREE, type Segment, weightedControls } from './segment.ts';

export interface BSplineOptions {
  /** One for each control point, for a rational B-spline. */
  readonly weights?: ArrayLike<number>;
  readonly closed?: boolean;
}

function checkDegree(degree: number, count: number): void {
  if (!Number.isInteger(degree) || degree < 1 || degree > MAX_CURVE_DEGREE) {
    throw new GeometryError(`the degree must be a whole number from 1 to ${MAX_CURVE_DEGREE}, not ${degree}`, 'degree');
  }
  if (count <= degree) {
    throw new GeometryError(`degree ${degree} needs at least ${degree + 1} control points, but has ${count}`, 'points');
  }
}

/** @throws GeometryError unless there is one weight for each point */
export function checkWeights(weights: ArrayLike<number> | undefined, points: Points): void {
  if (!weights || weights.length === pointCount(points)) return;
  const counts = `${plural(pointCount(points), 'control point')}, but has ${weights.length}`;
  throw new GeometryError(`needs one weight for each of ${counts}`, 'weights');
}

function checkKnots({ degree, knots }: BSpline, count: number): void {
  if (knots.length !== count + degree + 1) {
    const needs = `${plural(count, 'control point')} of degree ${degree} need ${count + degree + 1} knots`;
    throw new GeometryError(`${needs}, not ${knots.length}`, 'knots');
  }
  const fall = knots.findIndex((knot, i) => i > 0 && !(knot >= knots[i - 1]));
  if (fall >= 0) {
    throw new GeometryError(`knots must not decrease, but knot ${fall} is ${formatNumber(knots[fall])}`, 'knots');
  }
  if (knots[degree] === knots[count]) {
    throw new GeometryError(`knots ${degree} to ${count} are equal, which leaves no span`, 'knots');
  }
}

/** Turns the de Boor points of the span after `knots[span]` into Bézier points, by inserting both its knots. */
function clampSpan(segment: Segment, stride: number, degree: number, knots: Float64Array, span: number): void {
  const [from, to] = [knots[span], knots[span + 1]];
  for (let round = 1; round < degree; round++) {
    for (let i = 0; i < degree - round; i++) {
      const low = knots[span - degree + i + round];
      const share = (from - low) / (knots[span + i + 1] - low);
      for (let k = i * stride; k < (i + 1) * stride; k++) segment[k] += share * (segment[k + stride] - segment[k]);
    }
  }
  for (let round = 1; round < degree; round++) {
    for (let i = degree; i > round; i--) {
      const share = 1 - (to - from) / (knots[span + i - round + 1] - from);
      for (let k = i * stride; k < (i + 1) * stride; k++) segment[k] += share * (segment[k - stride] - segment[k]);
    }
  }
}

/**
 * A B-spline of any degree, clamped or not, as a curve with the same parameters. A polynomial one is kept with it.
 * @throws GeometryError when degree, knots, weights and control points do not suit each other
 */
export function curveFromBSpline(bspline: BSpline, { weights, closed }: BSplineOptions = {}): Curve {
  const { degree, knots, controlPoints } = bspline;
  const { dim } = controlPoints;
  const count = pointCount(controlPoints);
  checkDegree(degree, count);
  checkKnots(bspline, count);
  checkWeights(weights, controlPoints);
  checkOutputSize((count - degree) * (degree + 1), 'control points', 'points');
  const controls = weightedControls(controlPoints, weights);
  const segments: Segment[] = [];
  const breaks = [knots[degree]];
  for (let span = degree; span < count; span++) {
    if (knots[span] === knots[span + 1]) continue;
    const segment = controls.slice((span - degree) * (dim + 1), (span + 1) * (dim + 1));
    clampSpan(segment, dim + 1, degree, knots, span);
    segments.push(segment);
    breaks.push(knots[span + 1]);
  }
  const curve = curveFromSegments(dim, segments, { closed, breaks });
  return weights ? curve : { ...curve, bspline: { degree, knots, controlPoints } };
}

/** The B-spline on the knots 0, 1, 2, …: clamped to its end points, or periodic when closed. */
export function uniformBSpline(points: Points, degree: number, { weights, closed }: BSplineOptions = {}): Curve {
  const { dim, coords } = points;
  const count = pointCount(points);
  checkDegree(degree, closed && count >= 3 ? Infinity : count);
  checkWeights(weights, points);
  const total = closed ? count + degree : count;
  const wrap = (values: ArrayLike<number>, width: number) =>
    Float64Array.from({ length: total * width }, (_, i) => values[i % values.length]);
  const knots = Float64Array.from({ length: total + degree + 1 }, (_, i) =>
    closed ? i - degree : Math.min(Math.max(i - degree, 0), count - degree),
  );
  const controlPoints = { dim, coords: wrap(coords, dim) };
  return curveFromBSpline({ degree, knots, controlPoints }, { closed, weights: weights && wrap(weights, 1) });
}
