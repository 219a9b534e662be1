import { dotBernstein, multiplyBernstein } from '../algebra/bernstein.ts';
import type { Extent } from '../algebra/points.ts';
import { interiorRoots } from '../algebra/roots.ts';
import { type Curve, curveFromSegments } from './curve.ts';
import { segmentPoles } from './positive.ts';
import { evaluateSegment, relativeSegment, type Segment, segmentCoordinate, trimSegment } from './segment.ts';

/** The stretches of a segment's parameter that lie inside a ball. */
function stretchesInside(segment: Segment, dim: number, { center, radius }: Extent): [number, number][] {
  const local = relativeSegment(segment, dim, center).map((x, i) => (i % (dim + 1) < dim ? x / radius : x));
  const largest = local.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  const unit = local.map((x) => x / largest);
  const position = Array.from({ length: dim }, (_, k) => segmentCoordinate(unit, dim, k));
  const weights = segmentCoordinate(unit, dim, dim);
  const squaredWeight = multiplyBernstein(weights, weights);
  const crossings = interiorRoots(dotBernstein(position, position).map((x, i) => x - squaredWeight[i]));
  const stops = [0, ...crossings, ...segmentPoles(segment, dim), 1].sort((a, b) => a - b);
  const stretches = stops.slice(1).map((to, i): [number, number] => [stops[i], to]);
  return stretches.filter(([from, to]) => {
    const point = evaluateSegment(unit, dim, (from + to) / 2);
    return to > from && Math.hypot(...point.slice(0, dim)) < Math.abs(point[dim]);
  });
}

/** The finite branches of a curve: each segment that runs through infinity is cut off where it leaves the ball. */
export function curveBranches(curve: Curve, ball: Extent): Curve[] {
  const { dim } = curve;
  const branches: Segment[][] = [[]];
  for (const segment of curve.segments) {
    if (segmentPoles(segment, dim).length === 0) {
      branches[branches.length - 1].push(segment);
      continue;
    }
    let reached = 0;
    for (const [from, to] of stretchesInside(segment, dim, ball)) {
      const part = trimSegment(segment, dim, from, to);
      if (segmentPoles(part, dim).length > 0) continue;
      if (from > reached) branches.push([]);
      branches[branches.length - 1].push(part);
      reached = to;
    }
    if (reached < 1) branches.push([]);
  }
  return branches.filter((segments) => segments.length > 0).map((segments) => curveFromSegments(dim, segments));
}
