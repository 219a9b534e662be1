import type { Points } from '../algebra/points.ts';
import { dot, normalize, scale, type Vec } from '../algebra/vector.ts';
import { checkOutputSize, GeometryError } from '../errors.ts';
import {
  arcAcceleration,
  arcApices,
  arcPosition,
  arcVelocity,
  type ConicArc,
  normalAcceleration,
  sine,
  singleConicArc,
  stiffness,
  versine,
} from './conic-arc.ts';
import type { Curve } from './curve.ts';
import { curveExtent, roundingOf } from './pieces.ts';
import { segmentEnd, segmentStart } from './segment.ts';

/** The state of the recurrence `P += D; D += E; E −= h·D`: Wang 1992, eq. 2.12, in a form that keeps its digits. */
export interface Differences {
  readonly point: Vec;
  /** D = P₁ − P₀, in closed form. */
  readonly first: Vec;
  /** E = P₂ − 2P₁ + P₀, in closed form. */
  readonly second: Vec;
  /** h = 4 sin²(θ/2) for steps of θ on an ellipse, −4 sinh²(θ/2) on a hyperbola, 0 on a parabola. */
  readonly factor: number;
}

/** Writes `count` points, the first being `point`, into `out` from the index `offset` on. */
export function runDifferences(state: Differences, count: number, out: Float64Array, offset: number): void {
  const { point, first, second, factor } = state;
  const dim = point.length;
  // Each step waits for the last, so two coordinates together take no longer than one. An odd last one pairs with itself.
  for (let k = 0; k < dim; k += 2) {
    const pair = k + 1 < dim ? 1 : 0;
    const x = point[k];
    const y = point[k + pair];
    let movedX = 0;
    let movedY = 0;
    let stepX = first[k];
    let stepY = first[k + pair];
    let changeX = second[k];
    let changeY = second[k + pair];
    for (let i = offset + k, end = offset + count * dim; i < end; i += dim) {
      out[i] = x + movedX;
      out[i + pair] = y + movedY;
      movedX += stepX;
      movedY += stepY;
      stepX += changeX;
      stepY += changeY;
      changeX -= factor * stepX;
      changeY -= factor * stepY;
    }
  }
}

/** A stretch of an arc in equal steps. */
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly chords: number;
}

/** Writes the start of each chord of a run. */
export function writeRun(arc: ConicArc, { from, to, chords }: Run, out: Float64Array, offset: number): void {
  const step = (to - from) / chords;
  const span = 2 * sine(arc, step / 2);
  // On a hyperbola errors grow as e to the angle. Short blocks also stay in the cache from one coordinate to the next.
  const block = Math.max(1, Math.floor(Math.min(2048, arc.hyperbolic ? 1 / (arc.rate * step) : Infinity)));
  for (let done = 0; done < chords; done += block) {
    const u = from + done * step;
    const state = {
      point: arcPosition(arc, u),
      first: scale(arcVelocity(arc, u + step / 2), span),
      second: scale(arcAcceleration(arc, u + step), span * span),
      factor: stiffness(arc) * span * span,
    };
    runDifferences(state, Math.min(block, chords - done), out, offset + done * arc.shoulder.length);
  }
}

/** The middles of the chords nearest to each parameter. */
function middlesNear({ from, to, chords }: Run, parameters: readonly number[]): number[] {
  const step = (to - from) / chords;
  return parameters.map((u) => from + (Math.min(chords - 1, Math.floor((u - from) / step)) + 0.5) * step);
}

/** The fewest equal steps that keep the arc within the tolerance of the lines of its chords. */
function leastChords(arc: ConicArc, from: number, to: number, tolerance: number): number {
  // The offset is greatest at an apex or an end (Theorem 2.3.1).
  const critical = [from, ...arcApices(arc, from, to), to];
  const sharpest = (at: readonly number[]) => Math.max(...at.map((u) => normalAcceleration(arc, u)));
  const fits = (chords: number) =>
    versine(arc, (to - from) / chords / 2) * sharpest(middlesNear({ from, to, chords }, critical)) <= tolerance;

  // Equations 2.20 and 2.22, solved for the step. They suppose a chord centred on the worst place, so fewer may do.
  const reach = Math.sqrt(tolerance / sharpest(critical) / 2);
  const inverse = arc.hyperbolic ? Math.asinh(arc.rate * reach) : Math.asin(Math.min(1, arc.rate * reach));
  let enough = Math.max(1, Math.ceil((to - from) / (4 * (arc.rate === 0 ? reach : inverse / arc.rate))));
  while (enough < 1e15 && !fits(enough)) enough *= 2;
  if (!(enough < 1e15)) return Infinity;
  if (enough === 1 || !fits(enough - 1)) return enough;
  for (let tooFew = 0; enough - tooFew > 1; ) {
    const chords = Math.floor((enough + tooFew) / 2);
    if (fits(chords)) enough = chords;
    else tooFew = chords;
  }
  return enough;
}

/** An apex where the arc reaches past the end of its chord, so that the chord's line understates the distance. */
function overhangingApex(arc: ConicArc, run: Run): number | undefined {
  const half = (run.to - run.from) / run.chords / 2;
  const heading = (u: number) => normalize(arcVelocity(arc, u));
  return arcApices(arc, run.from, run.to).find((apex) => {
    const [middle] = middlesNear(run, [apex]);
    return [middle - half, middle + half].some((u) => dot(heading(u), heading(middle)) <= 0);
  });
}

/** About how many chords would do if each could have its own step. */
function idealChords(arc: ConicArc, from: number, to: number, tolerance: number): number {
  let sum = 0;
  for (let i = 0.5; i < 8; i++) sum += Math.sqrt(normalAcceleration(arc, from + (i * (to - from)) / 8) / tolerance / 8);
  return (sum * (to - from)) / 8;
}

export const chordCount = (runs: readonly Run[]): number => runs.reduce((sum, { chords }) => sum + chords, 0);

/**
 * Steps that keep an arc within the tolerance of its chords (Wang 1992, §2.3). There is one run, unless the arc is so
 * slender that the step of its apex would waste points on the rest.
 */
export function planRuns(arc: ConicArc, tolerance: number, from = arc.from, to = arc.to, depth = 0): Run[] {
  const run = { from, to, chords: leastChords(arc, from, to, tolerance) };
  const cutAt = (u: number) => [
    ...planRuns(arc, tolerance, from, u, depth + 1),
    ...planRuns(arc, tolerance, u, to, depth + 1),
  ];
  const apex = overhangingApex(arc, run);
  if (apex !== undefined) return cutAt(apex);
  if (depth > 24 || run.chords <= 3 || run.chords <= 1.5 * idealChords(arc, from, to, tolerance) + 2) return [run];
  const halves = cutAt((from + to) / 2);
  return chordCount(halves) < run.chords ? halves : [run];
}

/**
 * `count` points of a conic arc by the difference method, its ends among them. Their chords cut off equal areas.
 * @throws GeometryError unless the curve is one finite conic arc, in any number of segments
 */
export function conicArcPoints(curve: Curve, count: number): Points {
  if (!Number.isInteger(count) || count < 2) throw new GeometryError(`needs at least 2 points, not ${count}`, 'count');
  checkOutputSize(count, 'points', 'count');
  const { dim, segments } = curve;
  const extent = curveExtent(curve);
  const arc = singleConicArc(curve, 1e-9 * extent.radius + 64 * roundingOf(extent));
  if (!arc)
    throw new GeometryError('the curve is not one conic arc: it needs quadratic segments of one conic', 'curve');
  const coords = new Float64Array(count * dim);
  writeRun(arc, { from: arc.from, to: arc.to, chords: count - 1 }, coords, 0);
  coords.set(segmentStart(segments[0], dim));
  coords.set(segmentEnd(segments[segments.length - 1], dim), (count - 1) * dim);
  return { dim, coords };
}
