import type { Points } from '../algebra/points.ts';
import { type Curve, curveFromSegments, findInterval } from '../curve/curve.ts';
import { pointsOnCurve } from '../curve/evaluate.ts';
import { cubicSpline } from '../curve/interpolate.ts';
import type { Segment } from '../curve/segment.ts';
import { checkOutputSize, GeometryError, type Reporter } from '../errors.ts';
import type { Motion } from './motion.ts';
import type { Poses } from './poses.ts';
import { spanState } from './span.ts';
import type { State } from './squad.ts';

/** @throws GeometryError when the time from the first key to the last is too long for a number */
export function durationOf({ keys: { times } }: Motion): number {
  const duration = times[times.length - 1] - times[0];
  if (!Number.isFinite(duration)) throw new GeometryError('it lasts too long to compute with', 'motion');
  return duration;
}

/** The rotation when the part `t` of a span's time has passed, and its derivative by time. */
export function stateInSpan({ spans, keys }: Motion, span: number, t: number, out: State): void {
  if (spans[span].length === 0) {
    for (let k = 0; k < 4; k++) out[k] = keys.rotations.coords[4 * span + k];
    out.fill(0, 4);
    return;
  }
  spanState(spans[span], t, out);
  for (let k = 4; k < 8; k++) out[k] /= keys.times[span + 1] - keys.times[span];
}

/** Before its first key and after its last, the body stands still. */
export function stateAt(motion: Motion, time: number, out: State): void {
  const { times } = motion.keys;
  const span = findInterval(times, time);
  const t = (time - times[span]) / (times[span + 1] - times[span]);
  stateInSpan(motion, span, Math.min(1, Math.max(0, t)), out);
  if (t < 0 || t > 1) out.fill(0, 4);
}

/** The position against time: a C² cubic spline, which comes to rest at each hold of the whole pose. */
export function positionCurve({ spans, keys: { times, positions } }: Motion): Curve {
  const { coords } = positions;
  const holds = (i: number) =>
    spans[i]?.length === 0 && [0, 1, 2].every((k) => coords[3 * i + k] === coords[3 * i + 3 + k]);
  const runs: (readonly Segment[])[] = [];
  for (let from = 0, to = 1; to <= spans.length; to++) {
    if (to < spans.length && !holds(to - 1) && !holds(to)) continue;
    const [startDerivative, endDerivative] = [from > 0, to < spans.length].map((rests) => (rests ? [0] : undefined));
    const run = { dim: 3, coords: coords.subarray(3 * from, 3 * to + 3) };
    runs.push(cubicSpline(run, times.subarray(from, to + 1), { startDerivative, endDerivative }).segments);
    from = to;
  }
  return curveFromSegments(3, runs.flat(), { breaks: times });
}

/** At times from the first key's to the last key's. */
export function positionsAt(motion: Motion, times: Float64Array): Points {
  return motion.keys.positions.coords.some(Boolean)
    ? pointsOnCurve(positionCurve(motion), times)
    : { dim: 3, coords: new Float64Array(3 * times.length) };
}

export interface MotionValues extends Poses {
  /** Along the axis of turning, in fixed coordinates, in radians per unit of time. */
  readonly angularVelocities: Points;
}

/** The poses at any times, in any order. Before its first key and after its last, the body stands still. */
export function evaluateMotion(motion: Motion, times: ArrayLike<number>, { progress }: Reporter = {}): MotionValues {
  checkOutputSize(times.length, 'poses', 'times');
  durationOf(motion);
  const [rotations, velocities] = [new Float64Array(4 * times.length), new Float64Array(3 * times.length)];
  const state = new Float64Array(8);
  for (let i = 0; i < times.length; i++) {
    if (i % 65536 === 65535) progress?.(i / times.length);
    stateAt(motion, times[i], state);
    for (let k = 0; k < 4; k++) rotations[4 * i + k] = state[k];
    // ω = 2q′q̄
    for (let k = 0; k < 3; k++) {
      const j = (k + 1) % 3;
      const l = (k + 2) % 3;
      velocities[3 * i + k] =
        2 * (state[3] * state[4 + k] - state[7] * state[k] + state[j] * state[4 + l] - state[l] * state[4 + j]);
    }
  }
  const [first, last] = [motion.keys.times[0], motion.keys.times[motion.spans.length]];
  const asked = Float64Array.from(times);
  return {
    times: asked,
    rotations: { dim: 4, coords: rotations },
    positions: positionsAt(
      motion,
      asked.map((time) => Math.min(last, Math.max(first, time))),
    ),
    angularVelocities: { dim: 3, coords: velocities },
  };
}
