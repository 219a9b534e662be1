import { describe, expect, it } from 'vitest';
import { readPoses } from '../../../src/formats/index.ts';
import { distance, evenlySpaced, packPoints, unpackPoints } from '../../../src/geometry/algebra/index.ts';
import {
  angularVelocityJump,
  evaluateMotion,
  interpolateMotion,
  MOTION_METHODS,
  quaternionFromAxisAngle,
  quaternionFromEuler,
  sampleMotion,
  thinMotion,
} from '../../../src/geometry/motion/index.ts';
import { hasData, readData } from '../../support/data.ts';
import {
  DEGREE,
  inThree,
  largest,
  motionOf,
  randomKeys,
  randomTimes,
  rotationsAt,
  SMOOTH_METHODS,
  turnBetween,
} from './support.ts';

/** The largest angle and distance between two motions, by dense sampling. */
function gaps(a, b, count) {
  const [first, second] = [a, b].map((motion) => sampleMotion(motion, count));
  const gap = (field, measure) => {
    const others = unpackPoints(second[field]);
    return largest(unpackPoints(first[field]).map((value, i) => measure(value, others[i])));
  };
  return { angle: gap('rotations', turnBetween), distance: gap('positions', distance) };
}

function expectTrueDeviation(whole, { motion, deviation, positionDeviation }, count) {
  const found = gaps(whole, motion, count);
  expect(found.angle).toBeLessThanOrEqual(deviation * (1 + 1e-6) + 1e-12);
  expect(found.angle).toBeGreaterThanOrEqual(0.97 * deviation - 1e-12);
  expect(found.distance).toBeLessThanOrEqual(positionDeviation * (1 + 1e-6) + 1e-12);
  expect(found.distance).toBeGreaterThanOrEqual(0.97 * positionDeviation - 1e-12);
}

/** How many keys the Douglas–Peucker method keeps with slerp, checking at the keys alone. */
function slerpKeyCount(keys, times, tolerance, from = 0, to = keys.length - 1) {
  let worst = { angle: tolerance };
  for (let i = from + 1; i < to; i++) {
    const between = inThree(keys[from]).slerp(inThree(keys[to]), (times[i] - times[from]) / (times[to] - times[from]));
    const angle = turnBetween(between.toArray(), keys[i]);
    if (angle > worst.angle) worst = { angle, i };
  }
  if (!worst.i) return 2;
  return slerpKeyCount(keys, times, tolerance, from, worst.i) + slerpKeyCount(keys, times, tolerance, worst.i, to) - 1;
}

const times = [...evenlySpaced(0, 6, 241)];
const wobble = times.map((t) => quaternionFromEuler([1.5 * t, Math.sin(t), 0.5 * Math.cos(2 * t)]));
const helix = times.map((t) => [Math.cos(5 * t), Math.sin(5 * t), t]);

it.each(MOTION_METHODS)('thins a %s motion to few keys, and gives the true deviation', (method) => {
  const whole = motionOf(wobble, method, times, helix);
  const thinned = thinMotion(whole, DEGREE);
  expect(thinned.deviation).toBeLessThanOrEqual(DEGREE);
  expect(thinned.indices.length).toBeLessThan(method === 'slerp' ? 40 : 24);
  expect([...thinned.motion.keys.times]).toEqual(thinned.indices.map((i) => times[i]));
  expectTrueDeviation(whole, thinned, 3001);
});

it('keeps within the tolerance between rough keys, with or without times', () => {
  for (let seed = 1; seed <= 16; seed++) {
    const whole = motionOf(
      randomKeys(seed, 25, 0.3, 0.01),
      MOTION_METHODS[seed % 4],
      seed > 8 ? randomTimes(seed, 25) : undefined,
    );
    const thinned = thinMotion(whole, 8 * DEGREE);
    expect(thinned.indices.length).toBeLessThan(25);
    expect(thinned.deviation).toBeLessThanOrEqual(8 * DEGREE);
    expect(gaps(whole, thinned.motion, 1500).angle).toBeLessThanOrEqual(thinned.deviation * (1 + 1e-6));
  }
});

it('keeps the positions too when asked', () => {
  const whole = motionOf(wobble, 'biarc', times, helix);
  expect(thinMotion(whole, 5 * DEGREE).positionDeviation).toBeGreaterThan(0.1);
  const thinned = thinMotion(whole, 5 * DEGREE, { positionTolerance: 0.01 });
  expect(thinned.positionDeviation).toBeLessThanOrEqual(0.01);
  expect(thinned.indices.length).toBeLessThan(50);
  expectTrueDeviation(whole, thinned, 3001);
});

it('needs two keys for a steady turn, and loses no whole turn of a spin', () => {
  const spin = (angle) => motionOf(times.map((t) => quaternionFromAxisAngle([1, 2, 2], (angle * t) / 6)));
  expect(thinMotion(spin(3), 1e-9).indices).toEqual([0, 240]);
  const thinned = thinMotion(spin(4 * Math.PI), 1e-6);
  expect(thinned.indices.length).toBeLessThan(12);
  expect(gaps(spin(4 * Math.PI), thinned.motion, 500).angle).toBeLessThan(1e-6);
});

it('refuses a tolerance of 0, and leaves the motion alone where no choice of keys will do', () => {
  // With no times it stops dead at the hold, which no motion with times does.
  const [a, b, c] = randomKeys(1, 3);
  const whole = motionOf([a, b, b, c]);
  expect(() => thinMotion(whole, 0)).toThrow('greater than 0');
  const warnings = [];
  expect(thinMotion(whole, 1e-6, { warn: (text) => warnings.push(text) }).motion).toBe(whole);
  expect(warnings).toHaveLength(1);
});

describe
  .skipIf(!hasData)
  .each(['tum_fr1_xyz_groundtruth.txt', 'euroc_V102_groundtruth_head.csv', 'tum_fr2_desk_orb_keyframes.txt'])(
  'the poses of %s',
  (name) => {
    const read = () => readPoses(readData(`pose/${name}`));

    it.each(SMOOTH_METHODS)('are met on time and smoothly by %s', async (method) => {
      const { rotations, times, positions } = await read();
      const motion = interpolateMotion(rotations, { times, positions, method });
      const keys = unpackPoints(rotations);
      expect(largest(rotationsAt(motion, times).map((q, i) => turnBetween(q, keys[i])))).toBeLessThan(1e-7);
      expect(angularVelocityJump(motion)).toBeLessThan(1e-9);
      expect(
        largest(evaluateMotion(motion, times).positions.coords.map((x, i) => Math.abs(x - positions.coords[i]))),
      ).toBeLessThan(1e-12);
      // No excursion: it keeps nearer to slerp than the longest step is long.
      const stride = largest(keys.slice(1).map((key, i) => turnBetween(key, keys[i])));
      const straight = interpolateMotion(packPoints(keys), { times, method: 'slerp' });
      expect(gaps(motion, straight, 3 * keys.length).angle).toBeLessThan(stride);
    });

    it('thin to few keys within a degree', async () => {
      const { rotations, times, positions } = await read();
      const whole = interpolateMotion(rotations, { times, positions });
      const thinned = thinMotion(whole, DEGREE);
      expect(thinned.deviation).toBeLessThanOrEqual(DEGREE);
      // These motions jitter, and a smooth one needs more keys to follow that than a jerky one.
      expect(thinned.indices.length).toBeLessThan(
        1.3 * slerpKeyCount(unpackPoints(whole.keys.rotations), times, DEGREE),
      );
      expectTrueDeviation(whole, thinned, 30_011);
    });
  },
);
