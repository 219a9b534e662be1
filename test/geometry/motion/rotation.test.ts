import { Euler, Matrix4, Quaternion, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import {
  axisRotationMatrix,
  distance,
  multiplyMatrices,
  multiplyVector,
  scale,
} from '../../../src/geometry/algebra/index.ts';
import {
  angleBetweenRotations,
  EULER_ORDERS,
  multiplyQuaternions,
  poseFromMatrix,
  poseToMatrix,
  quaternionFromAxisAngle,
  quaternionFromEuler,
  quaternionFromMatrix,
  quaternionLookingAt,
  quaternionToAxisAngle,
  quaternionToEuler,
  quaternionToMatrix,
} from '../../../src/geometry/motion/index.ts';
import { inThree, randomKeys, turnBetween } from './support.ts';

const AXES = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };
const awkward = [
  [0, 0, 0, 1],
  [0, 0, 0, -1],
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0.6, -0.8, 0],
  [1e-12, 0, 0, 1],
  [0.5, 0.5, 0.5, 0.5],
];
const rotations = [...awkward, ...randomKeys(1, 60, 10)];

it('goes to a matrix as three.js does, and back', () => {
  for (const q of rotations) {
    const theirs = new Matrix4().compose(new Vector3(1, 2, 3), inThree(q), new Vector3(1, 1, 1)).transpose().elements;
    const ours = poseToMatrix(scale(q, 1.0002), [1, 2, 3]);
    expect(distance(ours.flat(), theirs)).toBeLessThan(1e-14);
    const { rotation, position } = poseFromMatrix(ours.map((row) => scale(row, -2)));
    expect(turnBetween(rotation, q)).toBeLessThan(1e-14);
    expect(position).toEqual([1, 2, 3]);
  }
});

it('goes to an axis and an angle, and back', () => {
  for (const q of rotations) {
    const { axis, angle } = quaternionToAxisAngle(q);
    expect(Math.abs(angle - Math.PI / 2)).toBeLessThanOrEqual(Math.PI / 2);
    expect(distance(axisRotationMatrix(axis, angle).flat(), poseToMatrix(q).flat())).toBeLessThan(1e-14);
    expect(turnBetween(quaternionFromAxisAngle(axis, angle), q)).toBeLessThan(1e-14);
  }
});

it('multiplies and measures as matrices do', () => {
  for (const [i, a] of rotations.slice(1).entries()) {
    const b = rotations[i];
    const product = multiplyMatrices(quaternionToMatrix(a), quaternionToMatrix(b));
    expect(distance(quaternionToMatrix(multiplyQuaternions(a, b)).flat(), product.flat())).toBeLessThan(1e-14);
    expect(angleBetweenRotations(a, b)).toBeCloseTo(turnBetween(a, b), 13);
  }
});

it('takes the nearest rotation to a strained matrix, and refuses one that is none', () => {
  const warnings = [];
  // A symmetric factor leaves the nearest rotation as it is: the polar decomposition.
  const strain = [
    [1.004, 0.003, 0],
    [0.003, 0.995, -0.002],
    [0, -0.002, 1],
  ];
  for (const q of rotations) {
    const found = quaternionFromMatrix(multiplyMatrices(quaternionToMatrix(q), strain), {
      warn: (text) => warnings.push(text),
    });
    expect(turnBetween(found, q)).toBeLessThan(1e-14);
  }
  expect(warnings).toHaveLength(rotations.length);
  expect(() => quaternionFromMatrix([AXES.y, AXES.x, AXES.z])).toThrow('mirrors');
  expect(() => quaternionFromMatrix([AXES.x, AXES.x, AXES.z])).toThrow('flattens');
  expect(() => quaternionFromMatrix([[1, 0.3, 0], AXES.y, AXES.z])).toThrow('shears');
  expect(() => quaternionFromMatrix([AXES.x, AXES.y])).toThrow('is 2 × 3');
  expect(() => poseFromMatrix(poseToMatrix(rotations[0]).with(3, [0, 1, 0, 1]))).toThrow('no rigid motion');
  expect(() => quaternionToMatrix([0, 0, 0, 0])).toThrow('zero quaternion');
});

it('looks at a point with a level horizon, and straight down too', () => {
  const matrix = quaternionToMatrix(quaternionLookingAt([1, 1, 1], [3, 2, -1]));
  expect(distance(multiplyVector(matrix, AXES.x), [2 / 3, 1 / 3, -2 / 3])).toBeLessThan(1e-14);
  expect(matrix[2][1]).toBeCloseTo(0, 14);
  expect(matrix[2][2]).toBeGreaterThan(0);
  expect(quaternionToMatrix(quaternionLookingAt([0, 0, 5], [0, 0]))[2][0]).toBeCloseTo(-1, 14);
  expect(() => quaternionLookingAt([1, 2], [1, 2, 0])).toThrow('same point');
});

describe.each(EULER_ORDERS)('Euler angles %s', (order) => {
  const proper = order[0] === order[2];
  const angles = [-2.5, proper ? 2 : -0.7, 1.1];

  it('are three turns about moving or fixed axes', () => {
    const turns = angles.map((angle, i) => axisRotationMatrix(AXES[order[i]], angle));
    for (const [axes, factors] of [
      ['intrinsic', turns],
      ['extrinsic', turns.toReversed()],
    ]) {
      const q = quaternionFromEuler(angles, { order, axes });
      expect(distance(poseToMatrix(q).flat(), factors.reduce(multiplyMatrices).flat())).toBeLessThan(1e-14);
      expect(distance(quaternionToEuler(q, { order, axes }), angles)).toBeLessThan(1e-14);
    }
    if (proper) return;
    const theirs = new Euler(...[...'xyz'].map((axis) => angles[order.indexOf(axis)]), order.toUpperCase());
    expect(
      turnBetween(quaternionFromEuler(angles, { order }), new Quaternion().setFromEuler(theirs).toArray()),
    ).toBeLessThan(1e-14);
  });

  it('give every rotation back, in and beside gimbal lock too', () => {
    for (const axes of ['intrinsic', 'extrinsic']) {
      const locks = proper ? [0, Math.PI] : [-Math.PI / 2, Math.PI / 2];
      const locked = (off) => locks.map((lock) => quaternionFromEuler([0.4, lock + off, -1.3], { order, axes }));
      for (const q of [...rotations, ...[0, 1e-13, -1e-8].flatMap(locked)]) {
        const found = quaternionToEuler(q, { order, axes });
        expect(turnBetween(quaternionFromEuler(found, { order, axes }), q)).toBeLessThan(1e-13);
        expect(found.every((angle) => Math.abs(angle) <= Math.PI) && found[1] >= locks[0] && found[1] <= locks[1]).toBe(
          true,
        );
      }
      for (const q of locked(0)) expect(Math.abs(quaternionToEuler(q, { order, axes })[2])).toBe(0);
    }
  });
});
