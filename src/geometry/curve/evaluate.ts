import { binomial } from '../algebra/bernstein.ts';
import type { Points } from '../algebra/points.ts';
import { type Destination, roomFor } from '../algebra/room.ts';
import { checkOutputSize, formatNumber, GeometryError } from '../errors.ts';
import { type Curve, findInterval, locate } from './curve.ts';
import { evaluateSegment, relativeSegment, type Segment, segmentCoordinate, segmentStart } from './segment.ts';

const atInfinity = (t: number) =>
  new GeometryError(`the curve is at infinity at parameter ${formatNumber(t)}`, 'curve');

/** Writes the point of a segment at `t` into `out`, without allocation, and gives its weight. */
export function writeSegmentPoint(segment: Segment, dim: number, t: number, out: Float64Array, offset: number): number {
  const stride = dim + 1;
  const s = 1 - t;
  if (segment.length === 4 * stride) {
    const b0 = s * s * s;
    const b1 = 3 * s * s * t;
    const b2 = 3 * s * t * t;
    const b3 = t * t * t;
    const weight =
      b0 * segment[dim] + b1 * segment[stride + dim] + b2 * segment[2 * stride + dim] + b3 * segment[3 * stride + dim];
    for (let k = 0; k < dim; k++) {
      out[offset + k] =
        (b0 * segment[k] + b1 * segment[stride + k] + b2 * segment[2 * stride + k] + b3 * segment[3 * stride + k]) /
        weight;
    }
    return weight;
  }
  const degree = segment.length / stride - 1;
  let weight = 0;
  for (let k = dim; k >= 0; k--) {
    let factor = 1;
    let sum = segment[k];
    for (let i = 1; i <= degree; i++) {
      factor *= (t * (degree - i + 1)) / i;
      sum = sum * s + factor * segment[i * stride + k];
    }
    if (k === dim) weight = sum;
    else out[offset + k] = sum / weight;
  }
  return weight;
}

/** The parameters from `first` up to `end`, which all fall on the segment between the breaks `from` and `to`. */
interface Run {
  readonly parameters: ArrayLike<number>;
  readonly first: number;
  readonly end: number;
  readonly from: number;
  readonly to: number;
}

/** Writes a run of points of a cubic in the plane or in space, with its control points kept out of memory. */
function writeCubicRun(
  segment: Segment,
  dim: number,
  { parameters, first, end, from, to }: Run,
  out: Float64Array,
): void {
  const [x0, x1, x2, x3] = segmentCoordinate(segment, dim, 0);
  const [y0, y1, y2, y3] = segmentCoordinate(segment, dim, 1);
  const [z0, z1, z2, z3] = segmentCoordinate(segment, dim, 2);
  const [w0, w1, w2, w3] = segmentCoordinate(segment, dim, dim);
  for (let i = first, at = first * dim; i < end; i++, at += dim) {
    const t = (parameters[i] - from) / (to - from);
    const s = 1 - t;
    const b0 = s * s * s;
    const b1 = 3 * s * s * t;
    const b2 = 3 * s * t * t;
    const b3 = t * t * t;
    const weight = b0 * w0 + b1 * w1 + b2 * w2 + b3 * w3;
    if (weight === 0) throw atInfinity(parameters[i]);
    out[at] = (b0 * x0 + b1 * x1 + b2 * x2 + b3 * x3) / weight;
    out[at + 1] = (b0 * y0 + b1 * y1 + b2 * y2 + b3 * y3) / weight;
    if (dim === 3) out[at + 2] = (b0 * z0 + b1 * z1 + b2 * z2 + b3 * z3) / weight;
  }
}

/** Shorter runs do not repay unpacking the control points. */
const SHORT_RUN = 16;

/**
 * The points at many parameters, in any order; neighbours on one segment share a search. Outside its domain the curve is extended.
 * @throws GeometryError where the curve is at infinity
 */
export function pointsOnCurve(
  { dim, breaks, segments }: Curve,
  parameters: ArrayLike<number>,
  destination: Destination = {},
): Points {
  checkOutputSize(parameters.length, 'points');
  const coords = roomFor(parameters.length * dim, destination);
  for (let i = 0; i < parameters.length; ) {
    const index = findInterval(breaks, parameters[i]);
    const segment = segments[index];
    const from = breaks[index];
    const to = breaks[index + 1];
    let end = i + 1;
    while (end < parameters.length && parameters[end] >= from && parameters[end] < to) end++;
    if (end - i > SHORT_RUN && (dim === 2 || dim === 3) && segment.length === 4 * (dim + 1)) {
      writeCubicRun(segment, dim, { parameters, first: i, end, from, to }, coords);
      i = end;
    }
    for (; i < end; i++) {
      const local = (parameters[i] - from) / (to - from);
      if (writeSegmentPoint(segment, dim, local, coords, i * dim) === 0) throw atInfinity(parameters[i]);
    }
  }
  return { dim, coords };
}

/** The point at `t` and its derivatives up to `order`, by the segment's own parameter. Not finite at a pole. */
export function segmentDerivatives(segment: Segment, dim: number, t: number, order: number): number[][] {
  const stride = dim + 1;
  const origin = segmentStart(segment, dim).map((x) => (Number.isFinite(x) ? x : 0));
  const hodograph = relativeSegment(segment, dim, origin);
  const weights: number[] = [];
  const derivatives: number[][] = [];
  for (let n = 0, size = segment.length; n <= order; n++, size -= stride) {
    const value = size > 0 ? evaluateSegment(hodograph.subarray(0, size), dim, t) : new Array<number>(stride).fill(0);
    weights.push(value.pop() as number);
    // Leibniz's rule on numerator = weight × point.
    for (let k = 0; k < dim; k++) {
      for (let i = 1; i <= n; i++) value[k] -= binomial(n, i) * weights[i] * derivatives[n - i][k];
      value[k] /= weights[0];
    }
    derivatives.push(value);
    for (let i = 0; i < size - stride; i++) hodograph[i] = (size / stride - 1) * (hodograph[i + stride] - hodograph[i]);
  }
  for (let k = 0; k < dim; k++) derivatives[0][k] += origin[k];
  return derivatives;
}

/**
 * The point at `t` and its derivatives up to `order`. At a break they are those of the segment that starts there.
 * @throws GeometryError where the curve is at infinity
 */
export function curveDerivatives(curve: Curve, t: number, order: number): number[][] {
  const { index, local } = locate(curve, t);
  const span = curve.breaks[index + 1] - curve.breaks[index];
  const derivatives = segmentDerivatives(curve.segments[index], curve.dim, local, order);
  if (!derivatives[0].every(Number.isFinite)) throw atInfinity(t);
  for (let n = 1; n <= order; n++) {
    for (let m = n; m <= order; m++) for (let k = 0; k < curve.dim; k++) derivatives[m][k] /= span;
  }
  return derivatives;
}
