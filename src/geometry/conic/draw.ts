import { type Points, pointAt, pointCount } from '../algebra/points.ts';
import { add, combine, dot, norm, project, subtract, type Vec } from '../algebra/vector.ts';
import type { Curve } from '../curve/curve.ts';
import { conicArcPoints } from '../curve/differences.ts';
import { flattenCurve } from '../curve/flatten.ts';
import { runsThroughInfinity } from '../curve/positive.ts';
import { GeometryError, type Reporter } from '../errors.ts';
import { standardSegment } from './conventions.ts';
import { conicSegment, controlCoordinates, segmentBlossom } from './segment.ts';

/** The farthest that a finite conic arc gets from the chords between successive points of it. */
function chordDeviation(curve: Curve, points: Points, { progress }: Reporter): number {
  const segment = standardSegment(conicSegment(curve));
  const locate = controlCoordinates(segment);
  if (!locate) return 0;
  const count = pointCount(points);
  // With their parameters scaled to weight 1, the sum for two points is that of the shoulder point between them.
  const parameterOf = (point: Vec) => {
    const [a, b, c] = locate(point).coordinates;
    const u = a > c ? Math.sqrt(a) : b / 2 / Math.sqrt(c);
    return [u, a > c ? b / 2 / u : Math.sqrt(c)];
  };
  let [worst, from] = [0, pointAt(points, 0)];
  let before = parameterOf(from);
  for (let i = 1; i < count; i++) {
    const to = pointAt(points, i);
    const after = parameterOf(to);
    const middle = add(before, after);
    const shoulder = add(project(segmentBlossom(segment, middle, middle)), subtract(segment.anchor, from));
    const chord = subtract(to, from);
    const share = Math.min(1, Math.max(0, dot(shoulder, chord) / dot(chord, chord) || 0));
    worst = Math.max(worst, norm(combine(1, shoulder, -share, chord)));
    [from, before] = [to, after];
    if (i % 65536 === 0) progress?.(i / count);
  }
  return worst;
}

/**
 * A finite conic arc in any dimension by the difference method (Wang 1992, §2.3, §2.4.3): with `count` points where that
 * is given, else to the tolerance. The deviation is measured on the points, at the shoulder of the arc over each chord.
 * @throws GeometryError
 */
export function drawConicArc(
  curve: Curve,
  { tolerance, count, ...reporter }: Reporter & { tolerance: number; count?: number },
): { points: Points; deviation: number } {
  if (runsThroughInfinity(curve))
    throw new GeometryError(
      'the arc runs through infinity, so it cannot be drawn: choose points on one branch, in order',
    );
  const points = count === undefined ? flattenCurve(curve, tolerance, reporter) : conicArcPoints(curve, count);
  return { points, deviation: chordDeviation(curve, points, reporter) };
}
