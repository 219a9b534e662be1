import { type Points, pointCount, pointsInDimension } from '../algebra/points.ts';
import { mergeRepeats } from '../algebra/repeats.ts';
import { norm, type Vec } from '../algebra/vector.ts';
import { formatNumber, GeometryError, type Reporter } from '../errors.ts';
import { type Curve, curveFromSegments } from './curve.ts';

export interface SplineEnds {
  /** Periodic: the first point is not repeated, and there is one more parameter than points. */
  readonly closed?: boolean;
  /** Absent: the second derivative is zero there. */
  readonly startDerivative?: Vec;
  readonly endDerivative?: Vec;
}

/** Solves `below[i]·x[i−1] + 2·x[i] + above[i]·x[i+1] = x[i]` in place, for rows `first` on and `width` columns. */
function solveTridiagonal(
  below: Float64Array,
  above: Float64Array,
  x: Float64Array,
  width: number,
  first: number,
): void {
  const count = below.length;
  const ratio = new Float64Array(count);
  for (let i = first; i < count; i++) {
    const pivot = i > first ? 2 - below[i] * ratio[i - 1] : 2;
    ratio[i] = above[i] / pivot;
    for (let k = i * width; k < (i + 1) * width; k++)
      x[k] = (i > first ? x[k] - below[i] * x[k - width] : x[k]) / pivot;
  }
  for (let i = count - 2; i >= first; i--) {
    for (let k = i * width; k < (i + 1) * width; k++) x[k] -= ratio[i] * x[k + width];
  }
}

/** The same system with indices that wrap: the other rows are solved in terms of the first unknown. */
function solveCyclic(below: Float64Array, above: Float64Array, x: Float64Array, width: number): void {
  const last = below.length - 1;
  const response = new Float64Array(last + 1);
  response[1] -= below[1];
  response[last] -= above[last];
  solveTridiagonal(below, above, response, 1, 1);
  solveTridiagonal(below, above, x, width, 1);
  const pivot = 2 + above[0] * response[1] + below[0] * response[last];
  for (let k = 0; k < width; k++) {
    x[k] = (x[k] - above[0] * x[width + k] - below[0] * x[last * width + k]) / pivot;
    for (let i = 1; i <= last; i++) x[i * width + k] += response[i] * x[k];
  }
}

/**
 * The first derivatives, at its points, of the C² cubic spline through them. Linear in their number.
 * @throws GeometryError unless there are two points, and increasing parameters to match
 */
export function splineDerivatives(points: Points, parameters: ArrayLike<number>, ends: SplineEnds = {}): Points {
  const { dim, coords } = points;
  const count = pointCount(points);
  if (count < 2) throw new GeometryError(`needs at least 2 points, but has ${count}`, 'points');
  const spans = ends.closed ? count : count - 1;
  if (parameters.length !== spans + 1) {
    throw new GeometryError(`needs ${spans + 1} parameters, but has ${parameters.length}`, 'parameters');
  }
  const width = (span: number) => parameters[span + 1] - parameters[span];
  for (let i = 0; i < spans; i++) {
    if (width(i) > 0) continue;
    const found = `parameter ${i + 1} is ${formatNumber(parameters[i + 1])}`;
    throw new GeometryError(`parameters must increase, but ${found}`, 'parameters');
  }
  const slope = (span: number, k: number) =>
    (coords[((span + 1) % count) * dim + k] - coords[span * dim + k]) / width(span);

  const [below, above] = [new Float64Array(count), new Float64Array(count)];
  const derivatives = new Float64Array(count * dim);
  for (let i = 0; i < count; i++) {
    const [before, after] = [(i + spans - 1) % spans, i % spans];
    const isEnd = !ends.closed && (i === 0 || i === spans);
    const given = isEnd && (i === 0 ? ends.startDerivative : ends.endDerivative);
    if (!given) {
      below[i] = isEnd ? Math.sign(i) : width(after) / (width(before) + width(after));
      above[i] = 1 - below[i];
    }
    for (let k = 0; k < dim; k++) {
      derivatives[i * dim + k] = given
        ? 2 * (given[k] ?? 0)
        : 3 * (below[i] * slope(before, k) + above[i] * slope(after, k));
    }
  }
  if (ends.closed) solveCyclic(below, above, derivatives, dim);
  else solveTridiagonal(below, above, derivatives, dim, 0);
  return { dim, coords: derivatives };
}

/** The C² cubic spline that is at each point at its parameter, in any dimension. Repeated points are kept. */
export function cubicSpline(points: Points, parameters: ArrayLike<number>, ends: SplineEnds = {}): Curve {
  const { dim, coords } = points;
  const derivatives = splineDerivatives(points, parameters, ends).coords;
  const segments = Array.from({ length: parameters.length - 1 }, (_, i) => {
    const third = (parameters[i + 1] - parameters[i]) / 3;
    const [start, end] = [i * dim, ((i + 1) * dim) % coords.length];
    const segment = new Float64Array(4 * (dim + 1)).fill(1);
    for (let k = 0; k < dim; k++) {
      segment[k] = coords[start + k];
      segment[dim + 1 + k] = coords[start + k] + third * derivatives[start + k];
      segment[2 * (dim + 1) + k] = coords[end + k] - third * derivatives[end + k];
      segment[3 * (dim + 1) + k] = coords[end + k];
    }
    return segment;
  });
  return curveFromSegments(dim, segments, { closed: ends.closed, breaks: parameters });
}

const SPACING_POWERS = { chord: 1, centripetal: 0.5, uniform: 0 };

export interface InterpolationOptions extends Reporter {
  /** Absent: closed when the last point repeats the first. */
  readonly closed?: boolean;
  /** How the parameter grows from point to point: by their distance (the default), by its root, or by 1. */
  readonly spacing?: keyof typeof SPACING_POWERS;
  /** Directions at the ends of an open curve. */
  readonly startTangent?: Vec;
  readonly endTangent?: Vec;
}

/** The distinct points of a path, each with its index in the input, and whether the path is closed. */
export function pathThrough(input: Points, { closed, warn }: Reporter & { readonly closed?: boolean }) {
  const merged = mergeRepeats(input, { closed: closed ?? true, least: closed ? 3 : 2, warn });
  if (closed !== undefined) return { ...merged, closed };
  // Out and straight back is no loop.
  if (merged.returns && merged.indices.length < 3) return { ...mergeRepeats(input), closed: false };
  return { ...merged, closed: merged.returns };
}

/**
 * A C² cubic spline through the points, repeats merged.
 * @throws GeometryError when too few distinct points remain
 */
export function interpolatePoints(input: Points, options: InterpolationOptions = {}): Curve {
  const { spacing = 'chord', startTangent, endTangent } = options;
  const { points: distinct, closed } = pathThrough(input, options);
  if (closed && (startTangent || endTangent))
    options.warn?.('a closed curve has no ends, so the tangents are not used');
  const points = pointsInDimension(distinct, Math.max(input.dim, startTangent?.length ?? 0, endTangent?.length ?? 0));
  const { dim, coords } = points;
  const spans = pointCount(points) - (closed ? 0 : 1);
  const parameters = new Float64Array(spans + 1);
  const leg = new Array<number>(dim).fill(0);
  const chord = (i: number) => {
    for (let k = 0; k < dim; k++) leg[k] = coords[((i + 1) * dim + k) % coords.length] - coords[i * dim + k];
    return norm(leg);
  };
  for (let i = 0; i < spans; i++) {
    parameters[i + 1] = parameters[i] + Math.max(chord(i) ** SPACING_POWERS[spacing], parameters[i] * Number.EPSILON);
  }
  if (!Number.isFinite(parameters[spans])) throw new GeometryError('the points lie too far apart to measure', 'points');
  const derivative = (tangent: Vec | undefined, span: number, name: string) => {
    if (tangent && norm(tangent) === 0) throw new GeometryError('the zero vector has no direction', name);
    const speed = chord(span) / (parameters[span + 1] - parameters[span]);
    return tangent?.map((x) => (x / norm(tangent)) * speed);
  };
  return cubicSpline(points, parameters, {
    closed,
    startDerivative: derivative(startTangent, 0, 'startTangent'),
    endDerivative: derivative(endTangent, spans - 1, 'endTangent'),
  });
}
