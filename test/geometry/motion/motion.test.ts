import { expect, it } from 'vitest';
import { packPoints, unpackPoints } from '../../../src/geometry/algebra/points.ts';
import { distance, norm, scale } from '../../../src/geometry/algebra/vector.ts';
import { interpolateMotion, quaternionFromAxisAngle, sampleMotion } from '../../../src/geometry/motion/index.ts';
import { largest, steps } from './support.ts';

const keys = [
  [0, 0, 0, 1],
  [0.6, 0, 0, 0.8],
  [0.5, 0.5, 0.5, 0.5],
  [0, 0, 0.8, 0.6],
];
const frames = (rotations, count, times?) =>
  unpackPoints(
    sampleMotion(interpolateMotion(packPoints(rotations), { times: times && Float64Array.from(times) }), count)
      .rotations,
  );

it('turns at constant speed and stays on the unit sphere', () => {
  const points = frames(keys, 20_000);
  const lengths = steps(points).map(norm);
  expect(largest(points.map((point) => Math.abs(norm(point) - 1)))).toBeLessThan(1e-12);
  expect(largest(lengths.map((length) => Math.abs(length / lengths[0] - 1)))).toBeLessThan(1e-7);
});

it('turns evenly about a fixed axis, half turns included', () => {
  const turn = (angle) => quaternionFromAxisAngle([1, 2, 3], angle);
  for (const [i, point] of frames([0, 1, 1 + Math.PI - 1e-9].map(turn), 101).entries())
    expect(distance(point, turn((i / 100) * (1 + Math.PI - 1e-9)))).toBeLessThan(1e-12);
  expect(distance(frames([keys[0], [1, 0, 0, 0]], 3)[1], [Math.SQRT1_2, 0, 0, Math.SQRT1_2])).toBeLessThan(1e-12);
});

it('meets keys on time with continuous velocity, through a hold and a reversal', () => {
  const path = [...keys, keys[3], keys[1], keys[0], keys[1]];
  const times = [0, 1, 3, 4, 5, 7, 8, 10];
  const points = frames(path, 10_001, times);
  for (const [i, time] of times.entries()) expect(distance(points[1000 * time], path[i])).toBeLessThan(1e-12);
  expect(distance(points[4500], keys[3])).toBeLessThan(1e-15);
  expect(largest(steps(steps(points)).map(norm))).toBeLessThan(1e-5);
});

it('ignores signs, norms and differences of 1e-9', () => {
  const clean = frames([keys[0], ...keys], 50);
  const dirty = frames([keys[0], [1e-9, 0, 0, 1], scale(keys[1], -1.0002), keys[2], scale(keys[3], -1)], 50);
  expect(largest(clean.map((point, i) => distance(point, dirty[i])))).toBeLessThan(1e-12);
});

it('names a zero quaternion and a time out of order', () => {
  expect(() => frames([keys[0], [0, 0, 0, 0]], 2)).toThrow('quaternion 1 is zero');
  expect(() => frames(keys, 2, [0, 1, 1, 2])).toThrow('time 2 is 1 after 1');
});
