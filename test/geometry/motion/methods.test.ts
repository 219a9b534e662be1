import { glMatrix, quat } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import { distance, norm, packPoints, scale, subtract, unpackPoints } from '../../../src/geometry/algebra/index.ts';
import { closestPoints, curveLength } from '../../../src/geometry/curve/index.ts';
import {
  angularSpeeds,
  angularVelocityJump,
  evaluateMotion,
  interpolateMotion,
  MOTION_METHODS,
  motionCurve,
  quaternionFromAxisAngle,
  sampleMotion,
  sampleRotations,
} from '../../../src/geometry/motion/index.ts';
import { takesEqualSteps } from '../../../src/geometry/motion/sample.ts';
import { motionSocket } from '../../../src/graph/sockets/motion.ts';
import { samples } from '../curve/support.ts';
import {
  inThree,
  largest,
  motionOf,
  randomKeys,
  randomTimes,
  rotationsAt,
  SMOOTH_METHODS,
  steps,
  turnBetween,
} from './support.ts';

const SEEDS = Array.from({ length: 12 }, (_, i) => i + 1);
const frames = (motion, count) => unpackPoints(sampleRotations(motion, count));
const apart = (a, b) => largest(a.map((q, i) => turnBetween(q, b[i])));
const product = (a, b) => inThree(a).multiply(inThree(b)).toArray();

/** The angular velocity from the rotations alone, between two close times. */
function meanVelocity(motion, from, to) {
  const [a, b] = rotationsAt(motion, [from, to]).map(inThree);
  return scale(b.multiply(a.conjugate()).toArray().slice(0, 3), 2 / (to - from));
}

describe.each(MOTION_METHODS)('%s', (method) => {
  it('turns at constant speed when it has no times', () => {
    for (const seed of SEEDS) {
      const motion = motionOf(randomKeys(seed, 6), method);
      const speed = (2 * curveLength(motionCurve(motion))) / 5;
      for (let i = 0; i < 40; i++) {
        const time = (i + 0.37) / 8;
        expect(norm(meanVelocity(motion, time - 1e-6, time + 1e-6)) / speed).toBeCloseTo(1, 6);
      }
      expect(largest(angularSpeeds([motion], 50).speeds[0].map((value) => Math.abs(value / speed - 1)))).toBeLessThan(
        1e-10,
      );
    }
  });

  it('meets each key at its time and stays on the sphere, however uneven the keys', () => {
    for (const seed of SEEDS) {
      const [keys, times] = [randomKeys(seed, 8, 3, 1e-7), randomTimes(seed, 8)];
      const motion = motionOf(keys, method, times);
      for (const side of [-1e-14, 1e-14])
        expect(
          apart(
            rotationsAt(
              motion,
              times.map((time) => time + side),
            ),
            keys,
          ),
        ).toBeLessThan(1e-12);
      const points = [...frames(motion, 200), ...samples(motionCurve(motion), 200)];
      expect(largest(points.map((q) => Math.abs(norm(q) - 1)))).toBeLessThan(1e-12);
    }
  });

  it('runs along its curve', () => {
    const motion = motionOf(randomKeys(3, 5, 1), method, randomTimes(3, 5));
    expect(largest(closestPoints(motionCurve(motion), sampleRotations(motion, 60)).distances)).toBeLessThan(1e-11);
  });

  it('gives the angular velocity that its rotations have', () => {
    const motion = motionOf(randomKeys(5, 5, 1), method, [0, 1, 3, 3.5, 5]);
    const times = [0.2, 1.7, 2.9, 3.3, 4.4];
    for (const [i, velocity] of unpackPoints(evaluateMotion(motion, times).angularVelocities).entries())
      expect(distance(velocity, meanVelocity(motion, times[i] - 1e-5, times[i] + 1e-5))).toBeLessThan(1e-7);
  });

  it('samples what it evaluates', () => {
    for (const times of [undefined, randomTimes(2, 6)]) {
      const motion = motionOf(randomKeys(2, 6), method, times);
      const poses = sampleMotion(motion, 501);
      expect(apart(unpackPoints(poses.rotations), rotationsAt(motion, poses.times))).toBeLessThan(1e-12);
    }
  });

  it('is the same in other coordinates of the world, the body and time', () => {
    for (const seed of SEEDS.slice(0, 6)) {
      const [world, body] = randomKeys(100 + seed, 2, 10);
      const move = (q) => product(world, product(q, body));
      const [keys, times] = [randomKeys(seed, 6, 1), randomTimes(seed, 6)];
      const later = times.map((time) => 1e-6 * time - 3e-5);
      expect(
        apart(frames(motionOf(keys.map(move), method), 40), frames(motionOf(keys, method), 40).map(move)),
      ).toBeLessThan(1e-10);
      expect(
        apart(frames(motionOf(keys.map(move), method, later), 40), frames(motionOf(keys, method, times), 40).map(move)),
      ).toBeLessThan(1e-10);
    }
  });

  it('makes of sign flips, wrong norms, keys 1e-9 apart and half turns what it makes of clean keys', () => {
    for (const seed of SEEDS) {
      const [a, b, c] = randomKeys(seed, 3);
      const opposite = (q) => product(quaternionFromAxisAngle([1, seed, -2], Math.PI), q);
      const clean = [opposite(a), a, b, b, c, opposite(c)];
      const dirty = clean
        .with(3, b.with(0, b[0] + 1e-9))
        .map((q, i) => scale(q, ((seed >> (i % 4)) & 1 ? -1 : 1) * (1 + 2e-4 * Math.sin(i))));
      for (const times of [undefined, randomTimes(seed, 6)])
        expect(
          apart(frames(motionOf(dirty, method, times), 40), frames(motionOf(clean, method, times), 40)),
        ).toBeLessThan(1e-10);
    }
  });

  it('holds its rotation and its position at a repeated key', () => {
    const [a, b, c] = randomKeys(7, 3);
    const motion = motionOf(
      [a, b, b, c],
      method,
      [0, 1, 2, 3],
      [
        [0, 0],
        [1, 2],
        [1, 2],
        [4, 0],
      ],
    );
    const { rotations, positions } = evaluateMotion(motion, [1 - 1e-7, 1.2, 1.7, 2 + 1e-7]);
    expect(apart(unpackPoints(rotations).slice(1, 3), [b, b])).toBeLessThan(1e-15);
    expect(largest(unpackPoints(positions).map((point) => distance(point, [1, 2, 0])))).toBeLessThan(1e-12);
    expect(frames(motionOf([a, a], method), 3)[1]).toEqual(frames(motionOf([a, b], method), 2)[0]);
  });

  it('opens from its stored form', () => {
    for (const times of [undefined, randomTimes(4, 5)]) {
      const motion = motionOf(randomKeys(4, 5), method, times);
      const opened = motionSocket.fromJSON(JSON.parse(JSON.stringify(motionSocket.toJSON(motion))));
      expect(apart(frames(opened, 30), frames(motion, 30))).toBeLessThan(1e-12);
    }
  });
});

it.each(SMOOTH_METHODS)('%s has continuous angular velocity, through holds and reversals too', (method) => {
  for (const seed of SEEDS) {
    const [a, b, c, d, e] = randomKeys(seed, 5, 1);
    const keys = [a, a, b, c, d, d, e, a, e, b, c, c];
    const times = randomTimes(seed, keys.length);
    const motion = motionOf(keys, method, times);
    expect(angularVelocityJump(motion)).toBeLessThan(1e-11);
    for (const time of times.slice(1, -1))
      expect(distance(meanVelocity(motion, time - 1e-7, time), meanVelocity(motion, time, time + 1e-7))).toBeLessThan(
        1e-4,
      );
  }
});

it.each(SMOOTH_METHODS)('%s makes no far excursion where short steps meet long ones at sharp turns', (method) => {
  for (const seed of SEEDS) {
    const keys = randomKeys(seed, 30, 0.2, 1e-3);
    const strides = steps(keys).map(norm);
    for (const [i, { length }] of motionOf(keys, method).spans.entries()) expect(length).toBeLessThan(3 * strides[i]);
  }
});

it('measures the jerk of slerp at a key', () => {
  const [first, second] = [quaternionFromAxisAngle([1, 0, 0], 0.3), quaternionFromAxisAngle([0, 1, 0], 0.8)];
  const motion = motionOf([[0, 0, 0, 1], first, product(second, first)], 'slerp', [0, 1, 3]);
  expect(angularVelocityJump(motion)).toBeCloseTo(Math.hypot(0.3, 0.4), 13);
});

it('agrees with the slerp and squad of gl-matrix at equal times', () => {
  glMatrix.setMatrixArrayType(Array);
  const keys = randomKeys(9, 4, 1);
  const log = (from, to) => quat.ln([], quat.multiply([], quat.conjugate([], from), to));
  const corner = (i) =>
    quat.multiply(
      [],
      keys[i],
      quat.exp([], scale(quat.add([], log(keys[i], keys[i - 1]), log(keys[i], keys[i + 1])), -1 / 4)),
    );
  for (const t of [0.1, 0.5, 0.83]) {
    const [slerp, squad] = ['slerp', 'squad'].map(
      (method) => rotationsAt(motionOf(keys, method, [0, 1, 2, 3]), [1 + t])[0],
    );
    expect(distance(slerp, quat.slerp([], keys[1], keys[2], t))).toBeLessThan(1e-14);
    // Its own sqlerp keeps the inner points in single precision.
    expect(distance(squad, quat.sqlerp([], keys[1], corner(1), corner(2), keys[2], t))).toBeLessThan(1e-6);
    const [outer, inner] = [quat.slerp([], keys[1], keys[2], t), quat.slerp([], corner(1), corner(2), t)];
    expect(distance(squad, quat.slerp([], outer, inner, 2 * t * (1 - t)))).toBeLessThan(1e-12);
  }
});

it('takes the difference method wherever the steps are equal, and keeps 1e-12 over a million of them', () => {
  const even = [0, 0.4, 1.2, 1.6].map((angle) => quaternionFromAxisAngle([1, 2, 3], angle));
  const keys = randomKeys(1, 4, 1);
  for (const motion of [motionOf(keys), motionOf(keys, 'slerp', [0, 1, 5, 6]), motionOf(even, 'biarc', [0, 1, 3, 4])])
    expect(motion.spans.every(takesEqualSteps)).toBe(true);
  const { times, rotations } = sampleMotion(motionOf(keys), 1e6);
  const direct = evaluateMotion(motionOf(keys), times).rotations.coords;
  expect(largest(direct.map((x, i) => Math.abs(x - rotations.coords[i])))).toBeLessThan(1e-12);
});

it('moves along a C² cubic spline through the positions, far from the origin too', () => {
  const positions = randomKeys(6, 5, 2).map(([x, y, z]) => [5e5 + x, 5e6 + y, z]);
  const motion = motionOf(randomKeys(1, 5), 'biarc', [0, 1, 3, 4, 6], positions);
  const points = unpackPoints(sampleMotion(motion, 601).positions);
  for (const [i, at] of [0, 100, 300, 400, 600].entries())
    expect(distance(points[at], positions[i])).toBeLessThan(1e-8);
  expect(largest(steps(steps(steps(points))).map(norm))).toBeLessThan(1e-5);
  const outside = evaluateMotion(motion, [-5, 9]);
  expect(norm(subtract([...outside.positions.coords], [...positions[0], ...positions[4]]))).toBeLessThan(1e-8);
  expect(outside.angularVelocities.coords.some(Boolean)).toBe(false);
});

it('goes on the same way round a half turn, and says that it had to choose', () => {
  const warnings = [];
  const keys = [
    [0, 0, 0.6, 0.8],
    [0, 0, 0, 1],
    [0, 0, 1, 0],
  ];
  const motion = interpolateMotion(packPoints(keys), { warn: (text) => warnings.push(text) });
  expect(unpackPoints(motion.keys.rotations)[2][2]).toBe(-1);
  expect(warnings).toEqual([expect.stringContaining('keys 1 and 2 are a half turn apart')]);
});

it('samples into a given array, if that is long enough', () => {
  const [motion, into] = [motionOf(randomKeys(1, 3)), new Float64Array(44)];
  sampleRotations(motion, 10, { into });
  expect(into.subarray(0, 40)).toEqual(sampleRotations(motion, 10).coords);
  expect(() => sampleRotations(motion, 12, { into })).toThrow('48 are needed');
});
