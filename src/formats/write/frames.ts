import { extentOf } from '../../geometry/algebra/points.ts';
import { formatNumber, GeometryError, plural } from '../../geometry/errors.ts';
import type { Motion } from '../../geometry/motion/motion.ts';
import type { Poses } from '../../geometry/motion/poses.ts';
import { sampleMotion } from '../../geometry/motion/sample.ts';
import type { WriteOptions } from './model.ts';

/** In degrees. */
const ANGLE_TOLERANCE = 0.05;
const MAX_FRAMES = 500_000;
/** Each step between two frames is checked at this many places. */
const PROBES = 4;

/** How far a player strays that blends every fourth pose as glTF does: positions linearly, rotations by slerp. */
function blendingError({ times, positions, rotations }: Poses): { distance: number; degrees: number } {
  const [p, q] = [positions.coords, rotations.coords];
  let [distance, chord] = [0, 0];
  for (let i = 1; i < times.length - 1; i++) {
    const [a, share] = [i - (i % PROBES), (i % PROBES) / PROBES];
    const b = a + PROBES;
    let [cosine, moved, turned] = [0, 0, 0];
    for (let k = 0; k < 4; k++) cosine += q[4 * a + k] * q[4 * b + k];
    const angle = Math.max(1e-9, Math.acos(Math.min(1, Math.abs(cosine))));
    const [from, to] = [Math.sin((1 - share) * angle), (cosine < 0 ? -1 : 1) * Math.sin(share * angle)];
    for (let k = 0; k < 4; k++)
      turned += ((from * q[4 * a + k] + to * q[4 * b + k]) / Math.sin(angle) - q[4 * i + k]) ** 2;
    for (let k = 0; k < 3; k++) moved += ((1 - share) * p[3 * a + k] + share * p[3 * b + k] - p[3 * i + k]) ** 2;
    [distance, chord] = [Math.max(distance, moved), Math.max(chord, turned)];
  }
  return { distance: Math.sqrt(distance), degrees: (720 / Math.PI) * Math.asin(Math.min(1, Math.sqrt(chord) / 2)) };
}

/** Poses at equal steps of time: at the frame rate, or else as many as keep a player within the tolerance. */
export function framesOf(motion: Motion, options: WriteOptions & { readonly frameRate?: number }): Poses {
  const { frameRate, warn } = options;
  const { times, positions } = motion.keys;
  const tolerance = options.tolerance ?? (2e-4 * extentOf(positions).radius || Infinity);
  let steps = frameRate ? Math.max(1, Math.round(frameRate * (times[times.length - 1] - times[0]))) : times.length - 1;
  if (frameRate && !(steps <= MAX_FRAMES))
    throw new GeometryError(
      `makes ${formatNumber(steps)} frames; the limit is ${plural(MAX_FRAMES, 'frame')}`,
      'frameRate',
    );
  for (; ; steps *= 2) {
    const { distance, degrees } = blendingError(sampleMotion(motion, PROBES * steps + 1));
    if (!frameRate && 2 * steps <= MAX_FRAMES && (distance > tolerance || degrees > ANGLE_TOLERANCE)) continue;
    const moved = distance > 0 ? `${formatNumber(distance, 2)} and ` : '';
    warn?.(`a motion is approximated by ${plural(steps + 1, 'pose')} to within ${moved}${formatNumber(degrees, 2)}°`);
    return sampleMotion(motion, steps + 1);
  }
}
