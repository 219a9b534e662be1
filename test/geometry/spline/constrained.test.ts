import { describe, expect, it } from 'vitest';
import { distance, packPoints, seededRandom, unpackPoints } from '../../../src/geometry/algebra/index.ts';
import { curveJoins, flattenCurve, pointOnCurve, polylineCurve } from '../../../src/geometry/curve/index.ts';
import {
  boxObstacles,
  constrainedSpline,
  curveClearance,
  polygonObstacle,
  wallObstacles,
} from '../../../src/geometry/spline/index.ts';
import { distanceToLeg, randomSegment, samples } from '../curve/support.ts';

const arch = [
  [-4, -1],
  [-3, -1],
  [-2, -0.5],
  [-1.2, 1],
  [1.2, 1],
  [2, -0.5],
  [3, -1],
  [4, -1],
];
const ceiling = { plane: [0, -1, 0, 1.1] };
const fromBox = (point, center, size) =>
  Math.hypot(...center.map((x, k) => Math.max(0, Math.abs(point[k] - x) - size[k] / 2)));
const least = (values) => values.reduce((a, b) => Math.min(a, b));

describe('clearance', () => {
  it('agrees with the distance of dense samples from a box', () => {
    for (let seed = 0; seed < 40; seed++) {
      const dim = 2 + (seed % 3 ? 1 : 0);
      const curve = randomSegment(seed, dim, 1 + (seed % 5));
      const [center, size] = [
        [0.8, 0.3, -0.2],
        [0.5, 0.9, 0.3],
      ].map((v) => v.slice(0, dim));
      const distances = samples(curve, 3000).map((point) => fromBox(point, center, size));
      if (distances.every((d) => d === 0)) continue;
      const exact = curveClearance(curve, boxObstacles(center, size)).distance;
      expect(exact).toBeLessThanOrEqual(least(distances) + 1e-12);
      expect(exact).toBeGreaterThan(least(distances) - 1e-3);
    }
  });

  it('knows the notch of a concave polygon from its inside', () => {
    const notched = polygonObstacle(
      packPoints([
        [0, 0],
        [4, 0],
        [4, 4],
        [2, 1],
        [0, 4],
      ]),
    );
    const pin = (x, y) =>
      curveClearance(
        polylineCurve(
          packPoints([
            [x, y, -1],
            [x, y, 1],
          ]),
        ),
        [notched],
      ).distance;
    expect(pin(2, 0.5)).toBe(0);
    expect(pin(2, 3)).toBeCloseTo(distanceToLeg([2, 3], [2, 1], [4, 4]), 12);
  });

  it('refuses a polygon that is not flat', () => {
    expect(() =>
      polygonObstacle(
        packPoints([
          [0, 0, 0],
          [1, 0, 0],
          [1, 1, 0.2],
          [0, 1, 0],
        ]),
      ),
    ).toThrow('not flat');
  });
});

describe('the constrained spline', () => {
  it('just keeps the margin from a plane, and leaves distant segments as they were', () => {
    const { curve, start, changed, clearance } = constrainedSpline(packPoints(arch), [ceiling], { margin: 0.03 });
    const top = (c) => -least(samples(c, 4000).map(([, y]) => -y));
    expect(top(start)).toBeGreaterThan(1.1);
    expect(top(curve)).toBeCloseTo(1.07, 6);
    expect(clearance).toBeGreaterThanOrEqual(0.03);
    expect(changed).toEqual([2, 3, 4]);
    for (const i of [0, 1, 5, 6]) expect(curve.segments[i]).toBe(start.segments[i]);
  });

  it('just keeps the margin from the tip of a wall, at any place and scale', () => {
    for (const [factor, shift] of [
      [1, 0],
      [1e-6, 0],
      [1e6, 0],
      [1, 5e6],
    ]) {
      const place = (points) => packPoints(points.map((point) => point.map((x) => x * factor + shift)));
      const { clearance } = constrainedSpline(
        place(arch),
        wallObstacles(
          place([
            [0.3, 1.15],
            [0.3, 3],
          ]),
          0,
        ),
        { margin: 0.05 * factor },
      );
      expect(clearance / factor).toBeGreaterThanOrEqual(0.05);
      expect(clearance / factor).toBeCloseTo(0.05, 5);
    }
  });

  it('interpolates, is G² and keeps clear among random boxes, open and closed, in the plane and in space', () => {
    const { normal } = seededRandom(4);
    let repaired = 0;
    for (let trial = 0; trial < 24; trial++) {
      const [dim, closed, margin] = [2 + (trial % 2), trial % 4 > 1, trial % 3 ? 0.04 : 0];
      const points = Array.from({ length: 3 + (trial % 6) }, () => Array.from({ length: dim }, () => 3 * normal()));
      const polyline = polylineCurve(packPoints(points), { closed });
      const size = [0.4, 0.3, 0.5].slice(0, dim);
      const centers = samples(constrainedSpline(packPoints(points), [], { closed }).curve, 25)
        .map((point) => point.map((x) => x + 0.1 * normal()))
        .filter((center) => curveClearance(polyline, boxObstacles(center, size)).distance > 0.041);
      if (centers.length === 0) continue;
      const obstacles = centers.flatMap((center) => boxObstacles(center, size));
      const { curve, changed, clearance } = constrainedSpline(packPoints(points), obstacles, { closed, margin });
      repaired += Math.sign(changed.length);
      for (const [i, point] of points.entries())
        expect(distance(pointOnCurve(curve, curve.breaks[i]), point)).toBeLessThan(1e-12);
      for (const join of curveJoins(curve)) expect(join.geometric).toBe(2);
      const dense = [...samples(curve, 400), ...unpackPoints(flattenCurve(curve, 1e-3))];
      const sampled = least(centers.map((center) => least(dense.map((point) => fromBox(point, center, size)))));
      expect(clearance).toBeGreaterThan(margin);
      expect(sampled).toBeGreaterThanOrEqual(clearance - 1e-12);
    }
    expect(repaired).toBeGreaterThan(18);
  });

  it('names the leg and the obstacle that the polyline hits', () => {
    expect(() => constrainedSpline(packPoints(arch), [ceiling, { plane: [1, 0, 0, 0] }])).toThrow(
      'leg 3, from point 3 to point 4, hits obstacle 1',
    );
  });

  it('says so when the polyline leaves no room for the margin', () => {
    const warnings = [];
    const { clearance } = constrainedSpline(packPoints(arch), [ceiling], {
      margin: 0.5,
      warn: (text) => warnings.push(text),
    });
    expect(clearance).toBeCloseTo(0.095, 6);
    expect(warnings).toEqual([expect.stringContaining('under the margin of 0.5')]);
  });
});
