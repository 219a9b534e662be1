import type { Points } from '../algebra/points.ts';
import { distance, type Vec } from '../algebra/vector.ts';
import { checkOutputSize, formatNumber, GeometryError, type Reporter } from '../errors.ts';
import { type ConicArc, conicArcOf, singleConicArc } from './conic-arc.ts';
import { chordCount, planRuns } from './conic-steps.ts';
import type { Curve } from './curve.ts';
import { writeRun } from './differences.ts';
import { curveExtent, type Piece, roundingOf, segmentPieces } from './pieces.ts';
import { type Segment, segmentEnd, segmentStart } from './segment.ts';

/** A polyline that grows. */
class Trace {
  readonly dim: number;
  coords = new Float64Array(256);
  private end = 0;

  constructor(dim: number) {
    this.dim = dim;
  }

  /** Makes room for more points, and gives the index in `coords` of the first. */
  extend(count: number): number {
    const offset = this.end;
    this.end += count * this.dim;
    if (this.end > this.coords.length) {
      checkOutputSize(this.end / this.dim, 'points', 'tolerance');
      const larger = new Float64Array(Math.max(this.end + this.dim, 2 * this.coords.length));
      larger.set(this.coords);
      this.coords = larger;
    }
    return offset;
  }

  add(point: Vec): void {
    const offset = this.extend(1);
    this.coords.set(point, offset);
  }

  finish(): Points {
    return { dim: this.dim, coords: this.coords.slice(0, this.end) };
  }
}

/** A bound on the distance of a segment with positive weights from its chord, tight for an evenly bent one. */
function chordDeviation(segment: Segment, dim: number): number {
  const stride = dim + 1;
  const last = segment.length - stride;
  let farthest = 0;
  let heaviest = 0;
  for (let i = stride; i < last; i += stride) {
    let along = 0;
    let length = 0;
    for (let k = 0; k < dim; k++) {
      const start = segment[k] / segment[dim];
      const chord = segment[last + k] / segment[last + dim] - start;
      along += chord * (segment[i + k] / segment[i + dim] - start);
      length += chord * chord;
    }
    const share = length > 0 ? Math.min(1, Math.max(0, along / length)) : 0;
    let squared = 0;
    for (let k = 0; k < dim; k++) {
      const foot = ((1 - share) * segment[k]) / segment[dim] + (share * segment[last + k]) / segment[last + dim];
      squared += (segment[i + k] / segment[i + dim] - foot) ** 2;
    }
    farthest = Math.max(farthest, squared);
    heaviest = Math.max(heaviest, segment[i + dim]);
  }
  // The two end terms of the Bernstein basis, which lie on the chord, sum to at least 2^(1 − degree).
  const endShare = 2 / 2 ** (last / stride);
  const inner = heaviest * (1 - endShare);
  return (Math.sqrt(farthest) * inner) / (inner + endShare * Math.min(segment[dim], segment[last + dim]));
}

/** `trimSegment` without allocation. */
function trimInto(part: Segment, segment: Segment, stride: number, from: number, to: number): void {
  const size = segment.length;
  for (let i = 0; i < size; i++) part[i] = segment[i];
  for (let first = stride; first < size; first += stride) {
    for (let i = size - 1; i >= first; i--) part[i] = (1 - to) * part[i - stride] + to * part[i];
  }
  const t = from / to;
  for (let end = size - stride; end > 0; end -= stride) {
    for (let i = 0; i < end; i++) part[i] = (1 - t) * part[i] + t * part[i + stride];
  }
}

/** Walks along a piece in the longest steps that the bound allows, and adds the start of each. */
function tracePiece(trace: Trace, { segment, origin, size }: Piece, tolerance: number, onward: () => void): void {
  const { dim } = trace;
  const part = segment.slice();
  const allowed = tolerance / size;
  let step = 1;
  for (let from = 0, tries = 1; from < 1; tries++) {
    const left = Math.ceil((1 - from) / step);
    const to = left <= 1 ? 1 : from + (1 - from) / left;
    trimInto(part, segment, dim + 1, from, to);
    const deviation = chordDeviation(part, dim);
    step = (to - from) * Math.min(3, 0.98 * Math.sqrt(allowed / deviation));
    if (tries % 65536 === 0) onward();
    if (deviation > allowed) continue;
    const offset = trace.extend(1);
    for (let k = 0; k < dim; k++) trace.coords[offset + k] = origin[k] + (size * part[k]) / part[dim];
    from = to;
  }
}

function traceConic(trace: Trace, arc: ConicArc, start: Vec, tolerance: number): void {
  const runs = planRuns(arc, tolerance);
  checkOutputSize(chordCount(runs), 'points', 'tolerance');
  for (const run of runs) {
    const offset = trace.extend(run.chords);
    writeRun(arc, run, trace.coords, offset);
    if (run === runs[0]) trace.coords.set(start, offset);
  }
}

/**
 * A polyline with its vertices on the curve, such that no point of either is farther than `tolerance` from the other.
 * Conic segments go by the difference method. The number of points grows as 1/√tolerance. It includes the ends of
 * all segments, unless they continue one conic; a closed curve's first point is also its last.
 * @throws GeometryError when the curve runs through infinity, or rounding exceeds the tolerance
 */
export function flattenCurve(curve: Curve, tolerance: number, { progress }: Reporter = {}): Points {
  if (!(tolerance > 0)) throw new GeometryError(`must be greater than 0, but is ${tolerance}`, 'tolerance');
  const { dim, segments } = curve;
  const extent = curveExtent(curve);
  const rounding = roundingOf(extent);
  if (!(tolerance >= 8 * rounding)) {
    const least = `${formatNumber(8 * rounding, 2)}, the least that rounding allows at the size of these coordinates`;
    throw new GeometryError(`${formatNumber(tolerance)} is under ${least}`, 'tolerance');
  }
  const allowed = Math.min(tolerance, Number.MAX_VALUE) - 2 * rounding;
  const trace = new Trace(dim);
  const slack = Math.min(1e-4 * allowed, 1e-9 * extent.radius + 64 * rounding);
  const whole = segments.length > 1 && singleConicArc(curve, slack);
  if (whole) traceConic(trace, whole, segmentStart(segments[0], dim), allowed - 8 * slack);
  else {
    for (const [index, segment] of segments.entries()) {
      const onward = () => progress?.(index / segments.length);
      const start = segmentStart(segment, dim);
      const reached = index > 0 ? segmentEnd(segments[index - 1], dim) : start;
      if (distance(reached, start) > rounding + slack) trace.add(reached);
      if (segment.length <= 2 * (dim + 1)) trace.add(start);
      else if (segment.length === 3 * (dim + 1)) traceConic(trace, conicArcOf(segment, dim), start, allowed - slack);
      else for (const piece of segmentPieces(curve, index)) tracePiece(trace, piece, allowed - slack, onward);
      if (index % 1024 === 1023) onward();
    }
  }
  const [first, last] = [segmentStart(segments[0], dim), segmentEnd(segments[segments.length - 1], dim)];
  trace.add(curve.closed && distance(first, last) <= rounding + slack ? first : last);
  return trace.finish();
}
