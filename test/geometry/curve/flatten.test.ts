import { describe, expect, it } from 'vitest';
import { distance, pointAt, pointCount, seededRandom, unpackPoints } from '../../../src/geometry/algebra/index.ts';
import {
  circleCurve,
  closestPoints,
  complementCurve,
  conicArcPoints,
  curveLength,
  flattenCurve,
  makeCurve,
  withPositiveWeights,
} from '../../../src/geometry/curve/index.ts';
import { curveSocket } from '../../../src/graph/sockets/curve.ts';
import { conicArc, randomSegment, samples, strayFrom } from './support.ts';

const halfCircle = makeCurve([
  [
    [1, 0, 1],
    [0, 1, 0],
    [-1, 0, 1],
  ],
]);
const offCircle = ({ coords }) =>
  coords.reduce((most, x, i) => (i % 2 ? most : Math.max(most, Math.abs(Math.hypot(x, coords[i + 1]) - 1))), 0);

describe('flattening', () => {
  it('keeps the tolerance on conics of every kind and dimension, with vertices on the curve', () => {
    const { normal, uniform } = seededRandom(1);
    for (let i = 0; i < 180; i++) {
      const squash = [1, 1, 1e-2, 1e-5, 0][i % 5];
      const point = () => Array.from({ length: 2 + (i % 4) }, (_, k) => normal() * (k ? squash : 1));
      const curve = conicArc([-0.95, -0.5, 0.3, 1 - 1e-12, 1, 1 + 1e-12, 3, 50, 1e4][i % 9], point(), point(), point());
      const tolerance = 10 ** (0.5 - 3.5 * uniform());
      const points = flattenCurve(curve, tolerance);
      expect(strayFrom(points, curve), `case ${i}`).toBeLessThanOrEqual(tolerance);
      expect(Math.max(...closestPoints(curve, points).distances), `case ${i}`).toBeLessThan(1e-7);
    }
  });

  it('keeps the tolerance on other degrees, and uses most of it', () => {
    for (let seed = 0; seed < 30; seed++) {
      const curve = randomSegment(seed, 2 + (seed % 3), 3 + (seed % 5));
      const stray = strayFrom(flattenCurve(curve, 1e-3), curve);
      expect(stray).toBeLessThanOrEqual(1e-3);
      expect(stray).toBeGreaterThan(5e-4);
    }
  });

  it.each([10, 90, 180, 300, 360])('takes the fewest chords possible on %d° of a circle', (degrees) => {
    const sweep = (degrees / 180) * Math.PI;
    for (const tolerance of [0.07, 1e-3, 1e-7]) {
      const chords = pointCount(flattenCurve(circleCurve([0, 0], 1, { sweep }), tolerance)) - 1;
      const least = Math.ceil(sweep / (2 * Math.acos(1 - tolerance)));
      expect(chords).toBeGreaterThanOrEqual(least);
      expect(chords).toBeLessThanOrEqual(least * 1.001);
    }
  });

  it('does not spend the step of the apex on the flanks of a slender ellipse', () => {
    const slender = makeCurve([
      [
        [1, 0, 1],
        [0, 1e-3, 0],
        [-1, 0, 1],
      ],
    ]);
    const points = flattenCurve(slender, 1e-6);
    expect(strayFrom(points, slender, 3000)).toBeLessThanOrEqual(1e-6);
    expect(pointCount(points)).toBeLessThan(Math.PI / (2 * Math.acos(1 - 1e-6)) / 8);
  });

  it('gives the same points far from the origin and at any scale', () => {
    const plain = unpackPoints(flattenCurve(conicArc(2), 1e-3));
    for (const [factor, shift] of [
      [1, 5e6],
      [1e-6, 0],
      [1e6, 0],
      [1e200, 0],
    ]) {
      const move = (point) => point.map((x) => x * factor + shift);
      const moved = unpackPoints(flattenCurve(conicArc(2, move([1, 0]), move([1, 1]), move([0, 1])), 1e-3 * factor));
      expect(moved).toHaveLength(plain.length);
      for (const [i, point] of moved.entries()) expect(distance(point, move(plain[i]))).toBeLessThan(1e-8 * factor);
    }
  });

  it('refuses a tolerance that cannot be met', () => {
    expect(() => flattenCurve(conicArc(1), 0)).toThrow('greater than 0');
    expect(() => flattenCurve(conicArc(1), 1e-300)).toThrow('rounding');
  });
});

describe('the difference method', () => {
  it('stays on a half circle and on a whole one for a million steps', () => {
    expect(offCircle(conicArcPoints(halfCircle, 1e6))).toBeLessThan(1e-13);
    expect(offCircle(conicArcPoints(circleCurve([0, 0], 1), 1e6))).toBeLessThan(1e-13);
  });

  it('stays on a long hyperbola', () => {
    const [c, s] = [Math.cosh(6), Math.sinh(6)];
    const points = unpackPoints(
      conicArcPoints(
        makeCurve([
          [
            [c, -s, 1],
            [1, 0, c],
            [c, s, 1],
          ],
        ]),
        1201,
      ),
    );
    for (const [i, point] of points.entries()) {
      expect(distance(point, [Math.cosh(i / 100 - 6), Math.sinh(i / 100 - 6)])).toBeLessThan(1e-11);
    }
  });

  it.each([1 - 1e-12, 1 + 1e-12])('is as accurate at weight %d as on the parabola', (weight) => {
    const points = conicArcPoints(conicArc(weight), 101);
    for (const [i, point] of samples(conicArc(1), 100).entries())
      expect(distance(point, pointAt(points, i))).toBeLessThan(1e-12);
  });
});

describe('complements and infinity', () => {
  it('completes a circle, from one segment or several', () => {
    for (const sweep of [0.01, 1, Math.PI, 5]) {
      const rest = complementCurve(circleCurve([0, 0], 1, { sweep }));
      expect(offCircle(flattenCurve(rest, 1e-3))).toBeLessThan(1e-9);
      expect(curveLength(rest)).toBeCloseTo(2 * Math.PI - sweep, 8);
    }
    expect(() => complementCurve(circleCurve([0, 0], 1))).toThrow('whole conic');
  });

  it('splits to positive weights and keeps the parameters', () => {
    for (const curve of [
      halfCircle,
      conicArc(-0.99),
      conicArc(6e-17),
      makeCurve([
        [
          [0, 0, -1],
          [1, 1, 0.2],
          [2, 0, -1],
          [3, 3, -2],
        ],
      ]),
    ]) {
      const positive = withPositiveWeights(curve);
      for (const segment of positive.segments)
        expect(Math.min(...segment.filter((_, i) => i % 3 === 2))).toBeGreaterThan(1e-3);
      const before = samples(curve, 20);
      for (const [i, point] of samples(positive, 20).entries()) expect(distance(point, before[i])).toBeLessThan(1e-10);
    }
  });

  it.each([
    [1, 2],
    [2, 3],
  ])('draws the complement at weight %d in %d branches, and cannot flatten it', (weight, count) => {
    const rest = complementCurve(conicArc(weight));
    const branches = curveSocket.draw(rest, { center: [0, 0, 0], radius: 3 }).filter(({ role }) => role !== 'net');
    expect(branches).toHaveLength(count);
    for (const { points, clipped } of branches) {
      expect(clipped).toBe(true);
      expect(Math.max(...points.coords.map(Math.abs))).toBeLessThan(6.001);
    }
    expect(() => flattenCurve(rest, 0.1)).toThrow('runs through infinity');
    expect(() => withPositiveWeights(rest)).toThrow('runs through infinity');
  });
});
