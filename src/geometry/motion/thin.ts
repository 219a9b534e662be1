import { packPoints, pointAt } from '../algebra/points.ts';
import { findInterval } from '../curve/curve.ts';
import { formatNumber, GeometryError, type Reporter } from '../errors.ts';
import { durationOf } from './evaluate.ts';
import { angleGap, distanceGap, POSE_SIZE, peaksOver, poseWriter } from './gap.ts';
import { interpolateMotion, type Motion } from './motion.ts';

export interface ThinningOptions extends Reporter {
  /** The largest distance allowed between the positions. Absent: they do not count. */
  readonly positionTolerance?: number;
}

export interface ThinnedMotion {
  readonly motion: Motion;
  /** Which keys were kept. */
  readonly indices: number[];
  /** The largest angle between the two motions at any one time, in radians. */
  readonly deviation: number;
  /** The largest distance between their positions. */
  readonly positionDeviation: number;
}

/** The keys' times, with `steps` equal steps in each span. */
function timesBetween(times: Float64Array, steps: number): Float64Array {
  return Float64Array.from({ length: (times.length - 1) * steps + 1 }, (_, i) => {
    const [span, step] = [Math.floor(i / steps), i % steps];
    return step === 0 ? times[span] : times[span] + ((times[span + 1] - times[span]) * step) / steps;
  });
}

/** Compares motions through some of the keys with the whole one. Errors are in units of the tolerances. */
function comparison(whole: Motion, tolerance: number, positionTolerance: number) {
  const { times, rotations, positions } = whole.keys;
  const writeWhole = poseWriter(whole);
  const [pose, other] = [new Float64Array(POSE_SIZE), new Float64Array(POSE_SIZE)];
  const tabulate = (at: Float64Array) => {
    const poses = new Float64Array(POSE_SIZE * at.length);
    for (let i = 0; i < at.length; i++) {
      writeWhole(at[i], pose);
      poses.set(pose, POSE_SIZE * i);
    }
    return { at, poses };
  };
  const grid = (steps: number, least: number) =>
    tabulate(timesBetween(times, Math.max(steps, Math.ceil(least / whole.spans.length))));
  const fine = grid(8, 256);
  const checks = [grid(2, 64)];
  const through = (kept: readonly number[], placed: boolean) =>
    interpolateMotion(packPoints(kept.map((i) => pointAt(rotations, i))), {
      method: whole.method,
      times: Float64Array.from(kept, (i) => times[i]),
      positions: placed ? packPoints(kept.map((i) => pointAt(positions, i))) : undefined,
    });

  /** The largest error in each span at the times checked so far, and when it occurs. */
  function errors(kept: readonly number[]) {
    const placed = positionTolerance < Infinity;
    const motion = through(kept, placed);
    const write = poseWriter(motion);
    const worst = motion.spans.map(() => ({ error: 0, time: 0 }));
    for (const { at, poses } of checks) {
      for (let i = 0; i < at.length; i++) {
        write(at[i], pose);
        const moved = placed ? distanceGap(pose, poses, POSE_SIZE * i) / positionTolerance : 0;
        const error = Math.max(angleGap(pose, poses, POSE_SIZE * i) / tolerance, moved);
        const span = findInterval(motion.keys.times, at[i]);
        if (error > worst[span].error) worst[span] = { error, time: at[i] };
      }
    }
    return worst;
  }

  /** Finds the true summits of the gaps. The times of those over a tolerance are checked from then on. */
  function measure(kept: number[]): ThinnedMotion {
    const motion = through(kept, true);
    const write = poseWriter(motion);
    const missed: number[] = [];
    const largest = (gap: typeof angleGap, limit: number) => {
      const samples = fine.at.map((time, i) => {
        write(time, pose);
        return gap(pose, fine.poses, POSE_SIZE * i);
      });
      const gapAt = (time: number) => {
        write(time, pose);
        writeWhole(time, other);
        return gap(pose, other, 0);
      };
      const sampled = samples.reduce((most, value) => Math.max(most, value), 0);
      const peaks = peaksOver(gapAt, fine.at, samples, 0.7 * Math.min(sampled, limit));
      for (const { time, value } of peaks) if (value > limit) missed.push(time);
      return peaks.reduce((most, { value }) => Math.max(most, value), 0);
    };
    const [deviation, positionDeviation] = [largest(angleGap, tolerance), largest(distanceGap, positionTolerance)];
    checks.push(tabulate(Float64Array.from(missed)));
    return { motion, indices: kept, deviation, positionDeviation };
  }
  return { times, errors, measure };
}

type Comparison = ReturnType<typeof comparison>;

/** A span depends on this many keys beyond each of its ends. */
const REACH = 2;

/** Adds keys until every span fits, or no key is left that could help. */
function addKeys({ times, errors }: Comparison, start: number[]): number[] {
  let kept = start;
  for (let before = 0; kept.length > before; ) {
    before = kept.length;
    const worst = errors(kept);
    const open = (span: number) => kept[span + 1] - kept[span] > 1;
    const added = worst.flatMap(({ error, time }, span) => {
      if (error <= 1) return [];
      if (!open(span)) {
        // Its ends are neighbours already, so the fault is in the directions and speeds that the next keys give it.
        for (let far = 1; far <= REACH; far++) {
          const beside = [
            ...(open(span - far) ? [kept[span - far + 1] - 1] : []),
            ...(open(span + far) ? [kept[span + far] + 1] : []),
          ];
          if (beside.length > 0) return beside;
        }
        return [];
      }
      // Keeping away from the ends bounds the number of rounds by a logarithm.
      const margin = Math.ceil((kept[span + 1] - kept[span]) / 5);
      const at = findInterval(times, time);
      const nearest = time - times[at] > times[at + 1] - time ? at + 1 : at;
      return [Math.min(kept[span + 1] - margin, Math.max(kept[span] + margin, nearest))];
    });
    kept = [...new Set([...kept, ...added])].sort((a, b) => a - b);
  }
  return kept;
}

/**
 * Tries to do without each key, and then to put one key halfway in place of each two. Changes too far apart to affect
 * the same span are tried together.
 */
function dropKeys({ errors }: Comparison, start: number[], { progress }: Reporter): number[] {
  let kept = start;
  const stride = 2 * REACH + 2;
  for (const [pass, merging] of [false, true].entries()) {
    for (let phase = 0; phase < stride; phase++) {
      progress?.((pass + phase / stride) / 2);
      const keys = kept;
      const changed = (accepted: (change: number) => boolean) =>
        keys.flatMap((key, i) => {
          const [change, place] = [Math.floor((i - 1 - phase) / stride), (i - 1 - phase) % stride];
          if (i <= phase || place > pass || i - place + pass >= keys.length - 1 || !accepted(change)) return [key];
          return merging && place === 0 ? [(key + keys[i + 1]) >> 1] : [];
        });
      const trial = changed(() => true);
      if (trial.length === keys.length) continue;
      const worst = errors(trial);
      kept = changed((change) => {
        const span = phase + change * (stride - 1);
        return worst.slice(Math.max(0, span - REACH), span + pass + REACH + 1).every(({ error }) => error <= 1);
      });
    }
  }
  return kept;
}

const MOST_ROUNDS = 32;

/**
 * A motion through few of the keys, at their times, that is never more than `tolerance` radians from the given one.
 * Where no choice of keys is found that does so, it is the given motion, with a warning.
 * @throws GeometryError for a tolerance that is not positive
 */
export function thinMotion(whole: Motion, tolerance: number, options: ThinningOptions = {}): ThinnedMotion {
  const { positionTolerance = Infinity } = options;
  for (const [input, value] of Object.entries({ tolerance, positionTolerance }))
    if (!(value > 0)) throw new GeometryError(`must be greater than 0, but is ${formatNumber(value)}`, input);
  durationOf(whole);
  const compared = comparison(whole, tolerance, positionTolerance);
  let kept = dropKeys(compared, addKeys(compared, [0, whole.spans.length]), options);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const thinned = compared.measure(kept);
    if (thinned.deviation <= tolerance && thinned.positionDeviation <= positionTolerance) return thinned;
    const more = addKeys(compared, kept);
    if (more.length === kept.length) break;
    kept = more;
  }
  options.warn?.('found no choice of keys within the tolerance, so the motion is left as it was');
  return { motion: whole, indices: Array.from(whole.keys.times, (_, i) => i), deviation: 0, positionDeviation: 0 };
}
