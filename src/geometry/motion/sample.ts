import type { Points } from '../algebra/points.ts';
import { type Destination, roomFor } from '../algebra/room.ts';
import type { Arc } from '../biarc/arc.ts';
import { checkOutputSize, GeometryError, type Reporter } from '../errors.ts';
import { durationOf, positionsAt, stateInSpan } from './evaluate.ts';
import type { Motion } from './motion.ts';
import type { Poses } from './poses.ts';
import { arcState, type MotionSpan } from './span.ts';

/** Rounding grows with the number of steps, so the recurrence starts afresh after this many. */
const MOST_STEPS = 2048;

const state = new Float64Array(8);

/**
 * Writes quaternions `first` to `end` − 1 at equal steps along an arc, by the difference method: 4 multiplications and
 * 12 additions each (Wang 1992, §2.2, §6.4).
 */
function stepAlong(arc: Arc, from: number, step: number, out: Float64Array, first: number, end: number): void {
  const { curvature, inward, tangent } = arc;
  const chord = curvature === 0 ? step : (2 * Math.sin((curvature * step) / 2)) / curvature;
  const pull = (chord * curvature) ** 2;
  arcState(arc, from, state);
  let x = state[0];
  let y = state[1];
  let z = state[2];
  let w = state[3];
  arcState(arc, from + step / 2, state);
  let dx = chord * state[4];
  let dy = chord * state[5];
  let dz = chord * state[6];
  let dw = chord * state[7];
  const cos = chord * chord * curvature * Math.cos(curvature * (from + step));
  const sin = chord * chord * curvature * Math.sin(curvature * (from + step));
  let ex = cos * inward[0] - sin * tangent[0];
  let ey = cos * inward[1] - sin * tangent[1];
  let ez = cos * inward[2] - sin * tangent[2];
  let ew = cos * inward[3] - sin * tangent[3];
  for (let i = 4 * first; i < 4 * end; i += 4) {
    out[i] = x;
    out[i + 1] = y;
    out[i + 2] = z;
    out[i + 3] = w;
    x += dx;
    y += dy;
    z += dz;
    w += dw;
    dx += ex;
    dy += ey;
    dz += ez;
    dw += ew;
    ex -= pull * dx;
    ey -= pull * dy;
    ez -= pull * dz;
    ew -= pull * dw;
  }
}

/** Whether equal steps of time are equal steps along arcs. Given times may make them so, but for rounding. */
export const takesEqualSteps = ({ arcs, speeds = [1, 1] }: MotionSpan): boolean =>
  arcs.length > 0 && speeds.every((speed) => Math.abs(speed - 1) < 1e-13);

function timeStep(motion: Motion, count: number): number {
  if (!Number.isInteger(count) || count < 2)
    throw new GeometryError(`must be a whole number from 2, not ${count}`, 'count');
  checkOutputSize(count, 'poses', 'count');
  const step = durationOf(motion) / (count - 1);
  if (!(step > 0)) throw new GeometryError(`its duration cannot be cut into ${count} steps`, 'motion');
  return step;
}

/**
 * The rotations alone, at equal steps of time from the first key to the last.
 * @throws GeometryError for a count under 2 or over the limit on output
 */
export function sampleRotations(motion: Motion, count: number, options: Destination & Reporter = {}): Points {
  const { keys, spans } = motion;
  const step = timeStep(motion, count);
  const coords = roomFor(4 * count, options);
  const firstAfter = (elapsed: number) => Math.min(count - 1, Math.ceil(elapsed / step));
  let next = 0;
  for (const [i, span] of spans.entries()) {
    let begin = keys.times[i] - keys.times[0];
    const duration = keys.times[i + 1] - keys.times[i];
    const stop = firstAfter(keys.times[i + 1] - keys.times[0]);
    if (!takesEqualSteps(span)) {
      for (; next < stop; next++) {
        if (next % 65536 === 65535) options.progress?.(next / count);
        stateInSpan(motion, i, (next * step - begin) / duration, state);
        for (let k = 0; k < 4; k++) coords[4 * next + k] = state[k];
      }
      continue;
    }
    const speed = span.length / duration;
    for (const [j, arc] of span.arcs.entries()) {
      const end = j === span.arcs.length - 1 ? stop : Math.min(stop, firstAfter(begin + arc.length / speed));
      while (next < end) {
        const restart = Math.min(end, next + MOST_STEPS);
        stepAlong(arc, (next * step - begin) * speed, step * speed, coords, next, restart);
        next = restart;
      }
      begin += arc.length / speed;
    }
  }
  coords.set(keys.rotations.coords.subarray(-4), 4 * count - 4);
  return { dim: 4, coords };
}

/**
 * Poses at equal steps of time, from the first key to the last.
 * @throws GeometryError for a count under 2 or over the limit on output
 */
export function sampleMotion(motion: Motion, count: number, { progress }: Reporter = {}): Poses {
  const step = timeStep(motion, count);
  const first = motion.keys.times[0];
  const times = new Float64Array(count);
  for (let i = 0; i < count; i++) times[i] = first + i * step;
  times[count - 1] = motion.keys.times[motion.spans.length];
  return { times, rotations: sampleRotations(motion, count, { progress }), positions: positionsAt(motion, times) };
}
