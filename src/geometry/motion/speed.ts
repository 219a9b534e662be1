import { evenlySpaced } from '../algebra/sampling.ts';
import { checkOutputSize, GeometryError } from '../errors.ts';
import { durationOf, stateAt, stateInSpan } from './evaluate.ts';
import type { Motion } from './motion.ts';
import { speedOf } from './span.ts';

/** The largest change of angular velocity across a key, in radians per unit of time, from the two spans that meet there. */
export function angularVelocityJump(motion: Motion): number {
  const [before, after] = [new Float64Array(8), new Float64Array(8)];
  let largest = 0;
  for (let key = 1; key < motion.spans.length; key++) {
    stateInSpan(motion, key - 1, 1, before);
    stateInSpan(motion, key, 0, after);
    for (let k = 4; k < 8; k++) after[k] -= before[k];
    largest = Math.max(largest, 2 * speedOf(after));
  }
  return largest;
}

export interface AngularSpeeds {
  /** Equal steps from the earliest start to the latest end. */
  readonly times: Float64Array;
  /** For each motion, in radians per unit of time. */
  readonly speeds: readonly Float64Array[];
}

/**
 * The angular speeds of motions on one clock. A motion that has not begun, or has ended, has the speed 0.
 * @throws GeometryError when there is no motion
 */
export function angularSpeeds(motions: readonly Motion[], count: number): AngularSpeeds {
  if (motions.length === 0) throw new GeometryError('needs at least 1 motion, but has 0', 'motions');
  checkOutputSize(count * motions.length, 'numbers', 'count');
  motions.forEach(durationOf);
  const start = motions.reduce((least, { keys }) => Math.min(least, keys.times[0]), Infinity);
  const end = motions.reduce((most, { keys, spans }) => Math.max(most, keys.times[spans.length]), -Infinity);
  const times = evenlySpaced(start, end, count);
  const state = new Float64Array(8);
  const speeds = motions.map((motion) =>
    times.map((time) => {
      stateAt(motion, time, state);
      return 2 * speedOf(state);
    }),
  );
  return { times, speeds };
}
