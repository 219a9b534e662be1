import { differentiateBernstein, evaluateBernstein } from '../algebra/bernstein.ts';
import { interiorRoots } from '../algebra/roots.ts';
import { formatNumber, GeometryError } from '../errors.ts';
import { type Curve, curveFromSegments, parameterAt } from './curve.ts';
import { type Segment, segmentCoordinate, splitSegment } from './segment.ts';

/** A part of a segment, between two of the segment's own parameters. */
export interface SegmentPart {
  readonly segment: Segment;
  readonly from: number;
  readonly to: number;
}

/** The parameters from 0 to 1 where the segment is at infinity: its weight is zero to rounding. Ascending. */
export function segmentPoles(segment: Segment, dim: number): number[] {
  let positive = true;
  for (let i = dim; i < segment.length; i += dim + 1) positive &&= segment[i] > 0;
  if (positive) return [];
  const weights = segmentCoordinate(segment, dim, dim);
  const sizes = weights.map(Math.abs);
  const vanishes = (t: number) =>
    Math.abs(evaluateBernstein(weights, t)) <= 4 * Number.EPSILON * evaluateBernstein(sizes, t);
  const touches = [0, ...interiorRoots(differentiateBernstein(weights)), 1].filter(vanishes);
  return [...interiorRoots(weights), ...touches].sort((a, b) => a - b);
}

export const runsThroughInfinity = ({ segments, dim }: Curve): boolean =>
  segments.some((segment) => segmentPoles(segment, dim).length > 0);

/** @throws GeometryError when the curve runs through infinity */
export function checkFiniteCurve(curve: Curve, input = 'curve'): void {
  for (const [index, segment] of curve.segments.entries()) {
    const [pole] = segmentPoles(segment, curve.dim);
    if (pole === undefined) continue;
    const place = `segment ${index} has weight 0 at parameter ${formatNumber(parameterAt(curve, index, pole))}`;
    throw new GeometryError(`the curve runs through infinity (${place}); split it and keep a finite part`, input);
  }
}

/** Splits a finite segment, its sign made positive, wherever `cut` names a parameter, until it names none. */
export function subdivide(whole: Segment, dim: number, cut: (segment: Segment) => number | undefined): SegmentPart[] {
  const parts: SegmentPart[] = [];
  const pending = [{ segment: whole[dim] < 0 ? whole.map((x) => -x) : whole, from: 0, to: 1 }];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const t = cut(part.segment);
    if (t === undefined) parts.push(part);
    else {
      if (pending.length + parts.length > 10_000) {
        throw new GeometryError('the weights of a segment differ too much to compute with', 'curve');
      }
      const [before, after] = splitSegment(part.segment, dim, t);
      const middle = part.from + t * (part.to - part.from);
      pending.push({ segment: after, from: middle, to: part.to }, { segment: before, from: part.from, to: middle });
    }
  }
  return parts;
}

/** A weight this far below those at the ends throws its control point far away, and so counts as zero. */
const LEAST_WEIGHT = 1e-3;

/** Parts of a finite segment that have positive weights. A conic is cut at its shoulder point. */
export function positiveParts(whole: Segment, dim: number): SegmentPart[] {
  return subdivide(whole, dim, (segment) => {
    const degree = segment.length / (dim + 1) - 1;
    const growth = segment[segment.length - 1] ** (1 / degree) / segment[dim] ** (1 / degree);
    let even = segment[dim];
    for (let i = 1; i < degree; i++) {
      even *= growth;
      if (segment[i * (dim + 1) + dim] > LEAST_WEIGHT * even) continue;
      return Math.min(Math.max(1 / (1 + growth), 1e-6), 1 - 1e-6);
    }
    return undefined;
  });
}

/**
 * The same curve, with the same parameters, in segments whose weights are all positive.
 * @throws GeometryError when the curve runs through infinity
 */
export function withPositiveWeights(curve: Curve): Curve {
  checkFiniteCurve(curve);
  const segments: Segment[] = [];
  const breaks = [curve.breaks[0]];
  for (const [index, whole] of curve.segments.entries()) {
    for (const { segment, to } of positiveParts(whole, curve.dim)) {
      const previous = breaks[breaks.length - 1];
      segments.push(segment);
      breaks.push(Math.max(parameterAt(curve, index, to), previous + Math.abs(previous) * Number.EPSILON));
    }
  }
  if (segments.every((segment, i) => segment === curve.segments[i])) return curve;
  return curveFromSegments(curve.dim, segments, { closed: curve.closed, breaks });
}
