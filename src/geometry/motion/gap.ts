import { type Curve, findInterval } from '../curve/curve.ts';
import { writeSegmentPoint } from '../curve/evaluate.ts';
import { positionCurve, stateAt } from './evaluate.ts';
import type { Motion } from './motion.ts';

/** A rotation in its first four numbers, and a position in its next three. */
export type Pose = Float64Array;
export const POSE_SIZE = 8;

/** A function that writes a motion's pose at a time, without allocation. */
export function poseWriter(motion: Motion): (time: number, out: Pose) => void {
  const path: Curve | undefined = motion.keys.positions.coords.some(Boolean) ? positionCurve(motion) : undefined;
  const { times } = motion.keys;
  return (time, out) => {
    stateAt(motion, time, out);
    if (path) {
      const span = findInterval(times, time);
      writeSegmentPoint(path.segments[span], 3, (time - times[span]) / (times[span + 1] - times[span]), out, 4);
    } else out.fill(0, 4);
  };
}

/** The angle between a pose and the one at `offset` in `others`. */
export function angleGap(pose: Pose, others: Float64Array, offset: number): number {
  let apart = 0;
  let opposite = 0;
  for (let k = 0; k < 4; k++) {
    apart += (pose[k] - others[offset + k]) ** 2;
    opposite += (pose[k] + others[offset + k]) ** 2;
  }
  return 4 * Math.asin(Math.sqrt(Math.min(apart, opposite)) / 2);
}

export const distanceGap = (pose: Pose, others: Float64Array, offset: number): number =>
  Math.hypot(pose[4] - others[offset + 4], pose[5] - others[offset + 5], pose[6] - others[offset + 6]);

export interface Peak {
  readonly time: number;
  readonly value: number;
}

const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** The summits of `f` near those of its samples at `times` that are over `floor`, by golden-section search. */
export function peaksOver(
  f: (time: number) => number,
  times: Float64Array,
  samples: Float64Array,
  floor: number,
): Peak[] {
  const peaks: Peak[] = [];
  for (let i = 0; i < times.length; i++) {
    if (!(samples[i] > floor) || samples[i - 1] >= samples[i] || samples[i + 1] > samples[i]) continue;
    let [low, time, high, value] = [times[i - 1] ?? times[i], times[i], times[i + 1] ?? times[i], samples[i]];
    for (let step = 0; step < 24; step++) {
      const trial = time + GOLDEN * ((high - time > time - low ? high : low) - time);
      const found = f(trial);
      const [better, worse] = found > value ? [trial, time] : [time, trial];
      if (worse < better) low = worse;
      else high = worse;
      [time, value] = [better, Math.max(value, found)];
    }
    peaks.push({ time, value });
  }
  return peaks;
}
