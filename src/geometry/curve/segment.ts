import { type Points, pointCount } from '../algebra/points.ts';
import type { Vec } from '../algebra/vector.ts';

/** The homogeneous control points of a rational Bézier segment, packed: `dim + 1` numbers each, weight last. */
export type Segment = Float64Array;

/** Past this, the products of polynomials that analysis needs grow slow and lose their digits. */
export const MAX_CURVE_DEGREE = 64;

export const makeSegment = (controls: readonly Vec[]): Segment => Float64Array.from(controls.flat());

export const segmentDegree = (segment: Segment, dim: number): number => segment.length / (dim + 1) - 1;

export function segmentControls(segment: Segment, dim: number): number[][] {
  const controls: number[][] = [];
  for (let i = 0; i < segment.length; i += dim + 1) controls.push(Array.from(segment.subarray(i, i + dim + 1)));
  return controls;
}

/** The Bernstein coefficients of one homogeneous coordinate; `axis = dim` gives the weights. */
export function segmentCoordinate(segment: Segment, dim: number, axis: number): number[] {
  const coefficients: number[] = [];
  for (let i = axis; i < segment.length; i += dim + 1) coefficients.push(segment[i]);
  return coefficients;
}

/** The parts before and after `t`, by de Casteljau's algorithm. */
export function splitSegment(segment: Segment, dim: number, t: number): [Segment, Segment] {
  const stride = dim + 1;
  const before = segment.slice();
  const after = segment.slice();
  for (let offset = stride; offset < segment.length; offset += stride) {
    for (let i = 0; i < segment.length - offset; i++) after[i] = (1 - t) * after[i] + t * after[i + stride];
    for (let k = 0; k < stride; k++) before[offset + k] = after[k];
  }
  return [before, after];
}

/** The homogeneous point at `t`. */
export function evaluateSegment(segment: Segment, dim: number, t: number): number[] {
  const stride = dim + 1;
  const work: number[] = [];
  for (let i = 0; i < segment.length; i++) work.push(segment[i]);
  for (let end = work.length - stride; end > 0; end -= stride) {
    for (let i = 0; i < end; i++) work[i] = (1 - t) * work[i] + t * work[i + stride];
  }
  return work.slice(0, stride);
}

/** The part from `from` to `to`, within 0 to 1. */
export function trimSegment(segment: Segment, dim: number, from: number, to: number): Segment {
  const head = to === 1 ? segment : splitSegment(segment, dim, to)[0];
  return from === 0 ? head : splitSegment(head, dim, from / to)[1];
}

export function segmentStart(segment: Segment, dim: number): number[] {
  const point: number[] = [];
  for (let k = 0; k < dim; k++) point.push(segment[k] / segment[dim]);
  return point;
}

export const segmentEnd = (segment: Segment, dim: number): number[] =>
  segmentStart(segment.subarray(segment.length - dim - 1), dim);

/** The segment as seen from `origin`. Differences of its control points then keep their digits. */
export function relativeSegment(segment: Segment, dim: number, origin: Vec): Segment {
  const moved = segment.slice();
  for (let i = 0; i < moved.length; i += dim + 1) {
    for (let k = 0; k < dim; k++) moved[i + k] -= moved[i + dim] * (origin[k] ?? 0);
  }
  return moved;
}

/** The same segment, cut or padded with zeros to `to` coordinates. */
export function segmentInDimension(segment: Segment, dim: number, to: number): Segment {
  if (dim === to) return segment;
  const count = segment.length / (dim + 1);
  const result = new Float64Array(count * (to + 1));
  for (let i = 0; i < count; i++) {
    for (let k = 0; k < Math.min(dim, to); k++) result[i * (to + 1) + k] = segment[i * (dim + 1) + k];
    result[i * (to + 1) + to] = segment[i * (dim + 1) + dim];
  }
  return result;
}

/** Points as homogeneous control points. Absent weights are 1. */
export function weightedControls(points: Points, weights?: ArrayLike<number>): Segment {
  const { dim, coords } = points;
  const controls = new Float64Array(pointCount(points) * (dim + 1));
  for (let i = 0, at = 0; at < controls.length; i++) {
    const weight = weights ? weights[i] : 1;
    for (let k = 0; k < dim; k++) controls[at++] = weight * coords[i * dim + k];
    controls[at++] = weight;
  }
  return controls;
}
