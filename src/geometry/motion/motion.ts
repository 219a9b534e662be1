import { type Points, packPoints, pointCount, pointsInDimension } from '../algebra/points.ts';
import { angleBetween, type Vec } from '../algebra/vector.ts';
import { arcBetween } from '../biarc/arc.ts';
import { unitBiarcs } from '../biarc/sphere-spline.ts';
import type { Reporter } from '../errors.ts';
import { heading } from '../sphere/arcs.ts';
import { unitQuartics } from '../sphere/quartic-hermite.ts';
import { chordTangents } from '../sphere/unit-points.ts';
import { checkKeys, cleanKeys, restsAt } from './keys.ts';
import type { Poses } from './poses.ts';
import { arcSpan, type MotionSpan, pathSpan } from './span.ts';
import { squadCorners } from './squad.ts';

export const MOTION_METHODS = ['biarc', 'quartic', 'slerp', 'squad'] as const;
export type MotionMethod = (typeof MOTION_METHODS)[number];

export interface MotionOptions extends Reporter {
  /** One for each rotation. Absent: constant angular speed, at one unit of time a span on average. */
  readonly times?: Float64Array;
  readonly positions?: Points;
  /** Default: `biarc`. */
  readonly method?: MotionMethod;
}

export interface Motion {
  readonly method: MotionMethod;
  /** Whether the keys' times were given. */
  readonly timed: boolean;
  readonly keys: Poses;
  readonly spans: readonly MotionSpan[];
}

/** The spans from key `from` to key `to`, between which the body never rests. */
function runSpans(keys: readonly Vec[], from: number, to: number, options: MotionOptions): MotionSpan[] {
  const { method, times } = options;
  const run = keys.slice(from, to + 1);
  if (run.length === 2)
    return [arcSpan(run[0] === run[1] ? [] : [arcBetween(run[0], heading(run[0], run[1]), run[1])])];
  const progress = (part: number) => options.progress?.((from + part * (to - from)) / keys.length);
  if (method === 'quartic')
    return unitQuartics(run, false, { progress }).map((controls) => pathSpan(method, controls, true));
  if (method !== 'squad') return unitBiarcs(run, false, { tangents: chordTangents(run, false), progress }).map(arcSpan);
  const durations = run
    .slice(1)
    .map((key, i) => (times ? times[from + i + 1] - times[from + i] : angleBetween(run[i], key)));
  const rests = [from, to].map((key) => times !== undefined && restsAt(keys, key));
  return squadCorners(run, durations, rests).map((corners, i) => {
    if (i % 1024 === 0) progress(i / run.length);
    return pathSpan(method, corners, !times);
  });
}

function spansThrough(keys: readonly Vec[], options: MotionOptions): MotionSpan[] {
  const runs: MotionSpan[][] = [];
  for (let from = 0, to = 1; to < keys.length; to++) {
    if (options.method !== 'slerp' && to < keys.length - 1 && !restsAt(keys, to)) continue;
    runs.push(runSpans(keys, from, to, options));
    from = to;
  }
  return runs.flat();
}

/** Times in proportion to the lengths, with one unit for each hold. */
function steadyTimes(spans: readonly MotionSpan[]): Float64Array {
  const mean = spans.reduce((sum, { length }) => sum + length, 0) / spans.filter(({ length }) => length > 0).length;
  const times = new Float64Array(spans.length + 1);
  for (const [i, { length }] of spans.entries()) times[i + 1] = times[i] + (length ? length / mean : 1);
  return times;
}

/** Gives the spans end speeds that agree at each key. */
function matchSpeeds(spans: readonly MotionSpan[], keys: readonly Vec[], times: Float64Array): MotionSpan[] {
  const means = spans.map(({ length }, i) => length / (times[i + 1] - times[i]));
  // A harmonic mean is under twice either speed, so the cubic timing of a span never runs backwards.
  const speedAt = (key: number, own: number, other = own) => (restsAt(keys, key) ? 0 : 2 / (1 + own / other));
  return spans.map((span, i) => {
    if (span.length === 0 || (span.path && !span.path.cells)) return span;
    return { ...span, speeds: [speedAt(i, means[i], means[i - 1]), speedAt(i + 1, means[i], means[i + 1])] };
  });
}

/**
 * A motion through key rotations, along a spline on the sphere of unit quaternions (Wang 1992, §6.4).
 * @throws GeometryError for a zero quaternion, or times and positions that do not suit the rotations
 */
export function interpolateMotion(rotations: Points, options: MotionOptions = {}): Motion {
  const { method = 'biarc', times } = options;
  checkKeys(pointCount(rotations), times, options.positions);
  const keys = cleanKeys(rotations, options);
  const spans = spansThrough(keys, options);
  const positions = options.positions
    ? pointsInDimension(options.positions, 3)
    : { dim: 3, coords: new Float64Array(3 * keys.length) };
  return {
    method,
    timed: times !== undefined,
    keys: { times: times ?? steadyTimes(spans), rotations: packPoints(keys, 4), positions },
    spans: times && method !== 'slerp' ? matchSpeeds(spans, keys, times) : spans,
  };
}
