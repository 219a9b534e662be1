import { Quaternion } from 'three';
import { normalize, packPoints, seededRandom, unpackPoints } from '../../../src/geometry/algebra/index.ts';
import { evaluateMotion, interpolateMotion } from '../../../src/geometry/motion/index.ts';

export const SMOOTH_METHODS = ['biarc', 'quartic', 'squad'];
export const DEGREE = Math.PI / 180;

export const largest = (values) => values.reduce((a, b) => Math.max(a, b), 0);
export const steps = (points) => points.slice(1).map((point, i) => point.map((x, j) => x - points[i][j]));
export const inThree = (q) => new Quaternion(...q);

/** The angle between two rotations, by three.js. */
export function turnBetween(a, b) {
  const { x, y, z, w } = inThree(a).conjugate().multiply(inThree(b));
  return 2 * Math.atan2(Math.hypot(x, y, z), Math.abs(w));
}

/** A random walk of unit quaternions whose strides are about `stride` long, or anywhere down to `least` of that. */
export function randomKeys(seed, count, stride = 0.5, least = 1) {
  const { normal, uniform } = seededRandom(seed);
  let key = normalize(Array.from({ length: 4 }, normal));
  return Array.from({ length: count }, () => {
    const size = stride * least ** uniform();
    key = normalize(key.map((x) => x + (size * normal()) / 2));
    return key;
  });
}

export function randomTimes(seed, count) {
  const { uniform } = seededRandom(seed);
  let time = 0;
  return Array.from({ length: count }, () => (time += 0.3 + 2 * uniform()));
}

export const motionOf = (keys, method = 'biarc', times = undefined, positions = undefined) =>
  interpolateMotion(packPoints(keys), {
    method,
    times: times && Float64Array.from(times),
    positions: positions && packPoints(positions),
  });

export const rotationsAt = (motion, times) => unpackPoints(evaluateMotion(motion, times).rotations);
