import { distance, type Rows, type Vec } from '../../geometry/algebra/vector.ts';
import { type Curve, curveFromSegments } from '../../geometry/curve/curve.ts';
import { makeSegment, type Segment, segmentEnd, segmentStart } from '../../geometry/curve/segment.ts';

/** The polynomial segment with these control points. */
export const polynomial = (...points: Vec[]): Segment => makeSegment(points.map((point) => [...point, 1]));

/** center + major·cos θ + minor·sin θ from θ = start, in rational quadratics of at most a quarter turn. */
export function ellipticArc(center: Vec, major: Vec, minor: Vec, start: number, sweep: number): Segment[] {
  const count = Math.min(4, Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9) || 1));
  const control = (step: number, weight: number) => {
    const angle = start + (sweep * step) / count;
    return [...center.map((x, k) => weight * x + major[k] * Math.cos(angle) + minor[k] * Math.sin(angle)), weight];
  };
  const weight = Math.cos(sweep / count / 2);
  return Array.from({ length: count }, (_, i) =>
    makeSegment([control(i, 1), control(i + 0.5, weight), control(i + 1, 1)]),
  );
}

/** Puts the ends of an arc exactly on the points that the file gives. */
export function pinned(arc: Segment[], start: Vec, end: Vec): Segment[] {
  arc[0].set(start);
  arc[arc.length - 1].set(end, 2 * (end.length + 1));
  return arc;
}

/** A curve that is closed if it returns to its start, to rounding. */
export function outline(dim: number, segments: readonly Segment[]): Curve {
  const [start, end] = [segmentStart(segments[0], dim), segmentEnd(segments[segments.length - 1], dim)];
  const reach = distance(start, segmentEnd(segments[(segments.length - 1) >> 1], dim));
  return curveFromSegments(dim, segments, { closed: distance(start, end) <= 1e-12 * reach });
}

/** A segment in space under a 4 × 4 matrix. */
export const mapped = (segment: Segment, matrix: Rows): Segment =>
  segment.map((_, i) => matrix[i % 4].reduce((sum, entry, k) => sum + entry * segment[i - (i % 4) + k], 0));
