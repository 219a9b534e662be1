import { distance, dot, norm, normalize, project, scale, subtract, type Vec } from '../algebra/vector.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import { segmentDerivatives } from '../curve/evaluate.ts';
import { checkFiniteCurve, withPositiveWeights } from '../curve/positive.ts';
import { evaluateSegment, segmentDegree } from '../curve/segment.ts';
import { formatNumber, GeometryError, type Reporter } from '../errors.ts';
import {
  type Arc,
  arcBetween,
  arcBreaks,
  arcControls,
  biarcThrough,
  distanceToArc,
  pointOnArc,
  tangentOnArc,
} from './arc.ts';
import { biarc } from './biarc.ts';

/** Tangents closer than this, in radians, make no corner. */
const CORNER = 1e-6;
/** The least tolerance, as a part of the largest coordinate and of the curve's extent. */
const FINEST = { coordinate: 1e-13, extent: 1e-9 };

const PROBES = Array.from({ length: 8 }, (_, i) => (i + 1) / 8);

/** Here and below, segment i runs from parameter i to i + 1. */
function pointAt({ segments, dim }: Curve, t: number): Vec {
  const index = Math.min(Math.floor(t), segments.length - 1);
  return project(evaluateSegment(segments[index], dim, t - index));
}

/** The unit tangent just after (side 1) or before (side −1) a parameter, also where the derivative vanishes. */
function headingAt({ segments, dim }: Curve, t: number, side: 1 | -1): Vec {
  const index = side > 0 ? Math.floor(t) : Math.ceil(t) - 1;
  const derivatives = segmentDerivatives(segments[index], dim, t - index, 3).slice(1);
  const largest = Math.max(...derivatives.map(norm));
  const order = Math.max(
    0,
    derivatives.findIndex((derivative) => norm(derivative) > 1e-8 * largest),
  );
  return scale(normalize(derivatives[order]), side ** order);
}

function sampleParameters(curve: Curve, from: number, to: number, density: number): number[] {
  const parameters = [from];
  for (let index = Math.floor(from); index < to; index++) {
    const [a, b] = [Math.max(from, index), Math.min(to, index + 1)];
    const count = density * Math.max(2, segmentDegree(curve.segments[index], curve.dim));
    for (let i = 1; i <= count; i++) parameters.push(a + ((b - a) * i) / count);
  }
  return parameters;
}

const samples = (curve: Curve, from: number, to: number, density: number) =>
  sampleParameters(curve, from, to, density).map((t) => pointAt(curve, t));

/** Whether the arcs stray from the curve, as they can beside a cusp although they pass near all of it. */
function strays(arcs: readonly Arc[], curve: Curve, from: number, to: number, tolerance: number): boolean {
  const parameters = sampleParameters(curve, from, to, 4);
  const points = parameters.map((t) => pointAt(curve, t));
  const isNear = (probe: Vec) => {
    const gaps = points.map((point) => distance(point, probe));
    const nearest = gaps.reduce((at, gap, i) => (gap < gaps[at] ? i : at), 0);
    const other =
      gaps[nearest - 1] < (gaps[nearest + 1] ?? Infinity) || nearest === gaps.length - 1 ? nearest - 1 : nearest + 1;
    let [t, before, foot, last] = [parameters[nearest], parameters[other], points[nearest], points[other]];
    // The secant method for the foot of the probe.
    for (let step = 0; step < 12 && distance(foot, probe) > tolerance; step++) {
      const leg = subtract(foot, last);
      if (norm(leg) === 0) break;
      const next = t + ((t - before) * dot(subtract(probe, foot), normalize(leg))) / norm(leg);
      [before, last, t] = [t, foot, Math.min(to, Math.max(from, next))];
      foot = pointAt(curve, t);
    }
    return distance(foot, probe) <= tolerance;
  };
  return arcs.some((arc) => PROBES.some((part) => !isNear(pointOnArc(arc, part * arc.length))));
}

/** The largest distance from the points to the arcs, with each peak raised to the top of its parabola. */
function deviationOf(arcs: readonly Arc[], points: readonly Vec[]): number {
  const gaps = points.map((point) => Math.min(...arcs.map((arc) => distanceToArc(arc, point))));
  return gaps.reduce((worst, gap, i) => {
    const [rise, fall] = [gap - gaps[i - 1], gap - gaps[i + 1]];
    return Math.max(worst, rise > 0 && fall > 0 ? gap + (rise - fall) ** 2 / (8 * (rise + fall)) : gap);
  }, 0);
}

/** One arc if that meets both tangents, else a biarc; nothing where there is none. */
function smoothArcs(curve: Curve, from: number, to: number): Arc[] {
  const [start, end] = [pointAt(curve, from), pointAt(curve, to)];
  const [startTangent, endTangent] = [headingAt(curve, from, 1), headingAt(curve, to, -1)];
  if (distance(start, end) === 0) return [];
  const chord = normalize(subtract(end, start));
  if (distance(chord, startTangent) + distance(chord, endTangent) < 1e-8) return [arcBetween(start, chord, end)];
  const single = arcBetween(start, startTangent, end);
  const leaves = distance(single.tangent, startTangent) < 1e-9;
  if (leaves && distance(tangentOnArc(single, single.length), endTangent) < 1e-9) return [single];
  try {
    return biarcThrough(start, startTangent, biarc({ start, startTangent, end, endTangent }).joint, end);
  } catch (error) {
    if (error instanceof GeometryError) return [];
    throw error;
  }
}

function straightLine(curve: Curve, from: number, to: number): Arc[] {
  const [start, end] = [pointAt(curve, from), pointAt(curve, to)];
  return distance(start, end) > 0 ? [arcBetween(start, normalize(subtract(end, start)), end)] : [];
}

/** Nearly the longest stretch from `from` that `build` follows within the tolerance: doubling, then bisection. */
function longestFit(curve: Curve, from: number, limit: number, tolerance: number, build: typeof smoothArcs) {
  let best: { to: number; arcs: Arc[] } | undefined;
  let failed = Infinity;
  let to = Math.min(limit, Math.floor(from) + 1 + Number(from % 1 > 0));
  for (let step = 0; step < 64 && to - from > 1e-9; step++) {
    const arcs = build(curve, from, to);
    const minor = arcs.length > 0 && arcs.every(({ curvature, length }) => curvature * length < Math.PI + 1e-9);
    const covers = minor && deviationOf(arcs, samples(curve, from, to, 12)) <= 0.98 * tolerance;
    if (covers && !strays(arcs, curve, from, to, 0.98 * tolerance)) best = { to, arcs };
    else failed = to;
    const reached = best?.to ?? from;
    if (reached === limit || failed - reached < 0.02 * (reached - from)) break;
    to = failed === Infinity ? Math.min(limit, 2 * to - from) : (reached + failed) / 2;
  }
  return best;
}

function checkTolerance(points: readonly Vec[], tolerance: number): void {
  const least = points.reduce(
    (most, point) => Math.max(most, FINEST.coordinate * norm(point), FINEST.extent * distance(point, points[0])),
    0,
  );
  if (!(tolerance > least))
    throw new GeometryError(
      `must be over ${formatNumber(least)} for this curve, not ${formatNumber(tolerance)}`,
      'tolerance',
    );
}

/**
 * Few arcs and lines within a tolerance of a curve, G¹ except at its corners. The deviation is measured afresh,
 * from the curve to the arcs, at samples four times as dense as those of the search.
 * @throws GeometryError for a curve through infinity or of no length, or a tolerance too fine for its coordinates
 */
export function curveToArcs(
  input: Curve,
  tolerance: number,
  { progress, warn }: Reporter = {},
): { curve: Curve; deviation: number } {
  checkFiniteCurve(input, 'curve');
  const source = withPositiveWeights(input);
  const count = source.segments.length;
  checkTolerance(samples(source, 0, count, 2), tolerance);
  const arcs: Arc[] = [];
  let deviation = 0;
  for (let from = 0, corner = 1; corner <= count; corner++) {
    if (corner < count && distance(headingAt(source, corner, -1), headingAt(source, corner, 1)) < CORNER) continue;
    while (from < corner) {
      progress?.(from / count);
      const fit =
        longestFit(source, from, corner, tolerance, smoothArcs) ??
        longestFit(source, from, corner, tolerance, straightLine);
      const to = fit?.to ?? Math.floor(from) + 1;
      const points = samples(source, from, to, 47);
      if (fit) {
        deviation = Math.max(deviation, deviationOf(fit.arcs, points));
        for (const arc of fit.arcs) arcs.push(arc);
      } else if (points.some((point) => distance(point, points[0]) > tolerance)) {
        throw new GeometryError(
          `no arc follows the curve on from ${points[0].map((x) => formatNumber(x)).join(', ')}`,
          'curve',
        );
      }
      from = to;
    }
  }
  if (arcs.length === 0) throw new GeometryError('has no length', 'curve');
  if (deviation > tolerance) warn?.(`the arcs are ${formatNumber(deviation)} from the curve, more than the tolerance`);
  return { curve: makeCurve(arcs.map(arcControls), { closed: input.closed, breaks: arcBreaks(arcs) }), deviation };
}
