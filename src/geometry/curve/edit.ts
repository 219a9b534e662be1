import { extentOf, type Points, packPoints, pointCount } from '../algebra/points.ts';
import { distance, homogeneous, type Rows, toDimension } from '../algebra/vector.ts';
import { formatNumber, GeometryError } from '../errors.ts';
import { type Curve, curveDomain, curveFromSegments, findInterval } from './curve.ts';
import { roundingOf } from './pieces.ts';
import {
  makeSegment,
  type Segment,
  segmentEnd,
  segmentInDimension,
  segmentStart,
  trimSegment,
  weightedControls,
} from './segment.ts';

function reverseRows(values: Float64Array, width: number): Float64Array {
  return values.map((_, i) => values[values.length - width - i + 2 * (i % width)]);
}

/** The curve run backwards over the same domain. */
export function reverseCurve(curve: Curve): Curve {
  const { dim, closed, bspline } = curve;
  const [first, last] = curveDomain(curve);
  const mirror = (values: Float64Array) => values.map((t) => (t === first ? last : first + (last - t))).reverse();
  const segments = curve.segments.map((segment) => reverseRows(segment, dim + 1)).reverse();
  const reversed = curveFromSegments(dim, segments, { closed, breaks: mirror(curve.breaks) });
  if (!bspline) return reversed;
  const controlPoints = { dim, coords: reverseRows(bspline.controlPoints.coords, dim) };
  return { ...reversed, bspline: { degree: bspline.degree, knots: mirror(bspline.knots), controlPoints } };
}

/**
 * The part between two parameters, which keeps its parameters.
 * @throws GeometryError unless they ascend within the domain
 */
export function trimCurve(curve: Curve, from: number, to: number): Curve {
  const { dim, breaks } = curve;
  const [first, last] = curveDomain(curve);
  if (!(first <= from && from < to && to <= last)) {
    const [a, b, c, d] = [from, to, first, last].map((t) => formatNumber(t));
    throw new GeometryError(`${a} to ${b} is no part of the domain, which is ${c} to ${d}`);
  }
  const segments: Segment[] = [];
  const kept = [from];
  for (let i = findInterval(breaks, from); breaks[i] < to; i++) {
    const end = Math.min(to, breaks[i + 1]);
    const local = (t: number) => (t - breaks[i]) / (breaks[i + 1] - breaks[i]);
    segments.push(trimSegment(curve.segments[i], dim, local(Math.max(from, breaks[i])), local(end)));
    kept.push(end);
  }
  return curveFromSegments(dim, segments, { breaks: kept });
}

/** Curves end to end, with the parameter running on from the first. */
function concatenate(curves: readonly Curve[], closed: boolean): Curve {
  const dim = curves.reduce((most, curve) => Math.max(most, curve.dim), 0);
  const segments = curves.flatMap((curve) => curve.segments.map((s) => segmentInDimension(s, curve.dim, dim)));
  const breaks = [curves[0].breaks[0]];
  for (const curve of curves) {
    const shift = breaks[breaks.length - 1] - curve.breaks[0];
    for (let i = 1; i < curve.breaks.length; i++) breaks.push(curve.breaks[i] + shift);
  }
  // Domains of very different sizes leave no digits for the smaller.
  const increasing = breaks.every((t, i) => i === 0 || t > breaks[i - 1]);
  return curveFromSegments(dim, segments, { closed, breaks: increasing ? breaks : undefined });
}

/** The parts between the parameters, in order. On a closed curve the last part runs on through the start. */
export function splitCurve(curve: Curve, parameters: ArrayLike<number>): Curve[] {
  const [first, last] = curveDomain(curve);
  // A cut within rounding of a break would leave a sliver of a segment.
  const snap = (t: number) => {
    const index = findInterval(curve.breaks, t);
    const [from, to] = [curve.breaks[index], curve.breaks[index + 1]];
    return [from, to].find((end) => Math.abs(t - end) <= 1e-12 * (to - from)) ?? t;
  };
  const cuts = Array.from(parameters, snap);
  if (cuts.length === 0) return [curve];
  const stops = [...new Set([first, ...cuts, last])].sort((a, b) => a - b);
  const parts = stops.slice(1).map((to, i) => trimCurve(curve, stops[i], to));
  if (!curve.closed || cuts.includes(first) || cuts.includes(last)) return parts;
  return [...parts.slice(1, -1), concatenate([parts[parts.length - 1], parts[0]], false)];
}

export interface JoinOptions {
  /** The widest gap that counts as none. Default: 1e-9 of the size. */
  readonly tolerance?: number;
  /** Crosses wider gaps with straight segments. */
  readonly bridge?: boolean;
}

const startOf = ({ segments, dim }: Curve) => segmentStart(segments[0], dim);
const endOf = ({ segments, dim }: Curve) => segmentEnd(segments[segments.length - 1], dim);

/** The curve with its first control point moved to where `previous` ends. */
function weld(previous: Curve, curve: Curve): Curve {
  const dim = Math.max(previous.dim, curve.dim);
  const segments = curve.segments.map((segment) => segmentInDimension(segment, curve.dim, dim));
  segments[0] = segments[0].slice();
  segments[0].set(homogeneous(toDimension(endOf(previous), dim), segments[0][dim]));
  return curveFromSegments(dim, segments, curve);
}

/**
 * One curve from several in the order given, each reversed if only that makes it meet the last. It is closed when it
 * returns to its start.
 * @throws GeometryError at a gap, unless `bridge` is set
 */
export function joinCurves(curves: readonly Curve[], options: JoinOptions = {}): Curve {
  if (curves.length === 0) throw new GeometryError('needs at least 1 curve, but has 0', 'curves');
  const joints = curves.flatMap((curve, index) => {
    const points = [startOf(curve), ...curve.segments.map((segment) => segmentEnd(segment, curve.dim))];
    if (points.every((point) => point.every(Number.isFinite))) return points;
    throw new GeometryError(`curve ${index} has a segment that ends at infinity`, 'curves');
  });
  const extent = extentOf(packPoints(joints));
  const tolerance = Math.max(options.tolerance ?? 1e-9 * extent.radius, 4 * roundingOf(extent));
  const meets = (a: Curve, b: Curve) => distance(endOf(a), startOf(b)) <= tolerance;
  const touches = (a: Curve, b: Curve) => meets(a, b) || distance(endOf(a), endOf(b)) <= tolerance;

  const chain = [curves[0]];
  if (curves.length > 1 && !touches(curves[0], curves[1]) && touches(reverseCurve(curves[0]), curves[1])) {
    chain[0] = reverseCurve(curves[0]);
  }
  for (let i = 1; i < curves.length; i++) {
    const previous = chain[chain.length - 1];
    if (touches(previous, curves[i])) {
      chain.push(weld(previous, meets(previous, curves[i]) ? curves[i] : reverseCurve(curves[i])));
    } else if (options.bridge) {
      const dim = Math.max(previous.dim, curves[i].dim);
      const line = makeSegment([endOf(previous), startOf(curves[i])].map((end) => homogeneous(toDimension(end, dim))));
      chain.push(curveFromSegments(dim, [line]), curves[i]);
    } else {
      const gap = formatNumber(distance(endOf(previous), startOf(curves[i])));
      throw new GeometryError(
        `curve ${i} starts ${gap} from the end of curve ${i - 1}; raise the tolerance or bridge the gap`,
        'curves',
      );
    }
  }
  const closed = meets(chain[chain.length - 1], chain[0]);
  if (closed) chain[0] = weld(chain[chain.length - 1], chain[0]);
  return concatenate(chain, closed);
}

function imageDimension(dim: number, matrix: Rows): number {
  return dim === 2 && [0, 1, 3].every((column) => matrix[2][column] === 0) ? 2 : Math.max(3, dim);
}

function mapControls(controls: Float64Array, sourceDim: number, matrix: Rows): Float64Array {
  const dim = imageDimension(sourceDim, matrix);
  const source = segmentInDimension(controls, sourceDim, dim);
  const apply = ([a, b, c, d]: Rows[0], i: number) =>
    a * source[i] + b * source[i + 1] + (dim > 2 ? c * source[i + 2] : 0) + d * source[i + dim];
  const image = source.slice();
  for (let i = 0; i < source.length; i += dim + 1) {
    for (let k = 0; k < Math.min(dim, 3); k++) image[i + k] = apply(matrix[k], i);
    image[i + dim] = apply(matrix[3], i);
  }
  return image;
}

/**
 * The images of points under a 4 × 4 projective matrix. Planar points stay planar when the map keeps z = 0.
 * @throws GeometryError when a point goes to infinity
 */
export function transformPoints(points: Points, matrix: Rows): Points {
  const dim = imageDimension(points.dim, matrix);
  const controls = mapControls(weightedControls(points), points.dim, matrix);
  const coords = new Float64Array(pointCount(points) * dim).map((_, i) => {
    const index = Math.floor(i / dim);
    const x = controls[i + index] / controls[index * (dim + 1) + dim];
    if (Number.isFinite(x)) return x;
    throw new GeometryError(`the map sends point ${index} to infinity`, 'transform');
  });
  return { dim, coords };
}

/**
 * The image under a 4 × 4 projective matrix, exactly. A planar curve stays planar when the map keeps z = 0.
 * Coordinates past the third are only divided by the new weight.
 * @throws GeometryError when the matrix sends a whole segment to infinity
 */
export function transformCurve(curve: Curve, matrix: Rows): Curve {
  const dim = imageDimension(curve.dim, matrix);
  const segments = curve.segments.map((segment) => mapControls(segment, curve.dim, matrix));
  const lost = segments.findIndex((segment) => segment.every((x, i) => i % (dim + 1) < dim || x === 0));
  if (lost >= 0) throw new GeometryError(`the map sends all of segment ${lost} to infinity`, 'transform');
  const image = curveFromSegments(dim, segments, curve);
  if (!curve.bspline || matrix[3].slice(0, 3).some((x) => x !== 0)) return image;
  return {
    ...image,
    bspline: { ...curve.bspline, controlPoints: transformPoints(curve.bspline.controlPoints, matrix) },
  };
}
