import { describe, expect, it } from 'vitest';
import { readLonLat } from '../../../src/formats/index.ts';
import {
  add,
  angleBetween,
  combine,
  cross,
  distance,
  multiplyVector,
  normalize,
  packPoints,
  pointCount,
  project,
  scale,
} from '../../../src/geometry/algebra/index.ts';
import { curveDeviation, curveLength, polylineCurve, segmentControls } from '../../../src/geometry/curve/index.ts';
import { quaternionToMatrix } from '../../../src/geometry/motion/index.ts';
import { circularFit, circularSpline, sphericalArc, unitFromLonLat } from '../../../src/geometry/sphere/index.ts';
import { hasData, readData } from '../../support/data.ts';
import { DEGREE, derivative, expectC1, normal, offSphere, randomUnits, randomVector, samples } from './support.ts';

const route = (count, lonLat) => Array.from({ length: count }, (_, i) => unitFromLonLat(...lonLat(i / (count - 1), i)));

describe('one arc', () => {
  it("has the control point, weight and start tangent of Hoschek and Seemann's equation 1", () => {
    for (const angle of [0, 0.4, -1.2, Math.PI / 2, 2.5, Math.PI]) {
      const [start, end] = randomUnits(2);
      const [half, axis] = [angleBetween(start, end) / 2, normalize(cross(start, end))];
      const { curve, weight, length, radius, startTangent } = sphericalArc(start, end, angle);
      const tangent = combine(Math.cos(angle), cross(axis, start), Math.sin(angle), axis);
      expect(distance(normalize(derivative(curve, 0, 0)), tangent) + distance(startTangent, tangent)).toBeLessThan(
        1e-13,
      );
      expect(weight).toBeCloseTo(Math.cos(half) * Math.cos(angle), 13);
      expect(length).toBeCloseTo(curveLength(curve), 10);
      expect(length).toBeCloseTo(2 * radius * Math.acos(weight), 10);
      if (angle === Math.PI / 2) continue;
      const middle = combine(0.5 / Math.cos(half) ** 2, add(start, end), Math.tan(angle) * Math.tan(half), axis);
      expect(distance(project(segmentControls(curve.segments[0], 3)[1]), middle)).toBeLessThan(1e-11);
    }
  });

  it('stays on the sphere when it is nearly a whole circle', () => {
    for (const gap of [1, 1e-2, 1e-5]) {
      const { curve, length, deviation } = sphericalArc(unitFromLonLat(10, 20), unitFromLonLat(10, 20 + gap), Math.PI);
      expect(Math.max(offSphere(curve), deviation)).toBeLessThan(1e-12);
      expect(length).toBeCloseTo((360 - gap) * DEGREE, 7);
      expectC1(curve);
    }
  });
});

describe('the circular spline', () => {
  it('moves the one point that need move least, as a search round each point confirms', () => {
    for (let trial = 0; trial < 4; trial++) {
      const units = route(7, (s) => [360 * s + 8 * normal(), 40 + 8 * normal()]).slice(1);
      const { moved, kink } = circularSpline(packPoints(units), { closed: true });
      expect(kink).toBeLessThan(1e-12);
      // The turn at the seam of the open spline round the ring keeps its sign for every shorter move of every point.
      const turn = (ring) => {
        const { curve } = circularSpline(packPoints([...ring, ring[0]]), { closed: false, startAngle: 0 });
        const axis = cross(derivative(curve, 0, 0), derivative(curve, curve.segments.length - 1, 1));
        return Math.sign(multiplyVector([axis], ring[0])[0]);
      };
      const turnsWithin = (reach) =>
        units.flatMap((unit, i) => {
          const east = normalize(cross([0, 0, 1], unit));
          const way = (k) => combine(Math.cos(k * 15 * DEGREE), east, Math.sin(k * 15 * DEGREE), cross(unit, east));
          return Array.from({ length: 24 }, (_, k) => turn(units.with(i, normalize(combine(1, unit, reach, way(k))))));
        });
      expect(new Set(turnsWithin(0.98 * moved.distance)).size).toBe(1);
      expect(new Set(turnsWithin(1.05 * moved.distance)).size).toBe(2);
    }
  });

  it('closes a regular even ring at every start angle, and moves nothing', () => {
    for (const startAngle of [0, 0.7, 2]) {
      const { curve, moved } = circularSpline(packPoints(route(7, (s) => [360 * s, 30])), { startAngle });
      expect([curve.closed, moved]).toEqual([true, undefined]);
      expectC1(curve);
    }
  });

  it('finds the shortest among the narrow minima of hundreds of arcs', () => {
    const points = packPoints(route(200, (s) => [100 * s + normal(), 20 * normal()]));
    const shortest = circularSpline(points, { warn: expect.fail });
    for (let i = 0; i < 120; i++)
      expect(circularSpline(points, { startAngle: 3 * i * DEGREE }).length).toBeGreaterThan(shortest.length);
    for (const nudge of [-1e-6, 1e-6])
      expect(circularSpline(points, { startAngle: shortest.startAngle + nudge }).length).toBeGreaterThan(
        shortest.length,
      );
  });
});

it.each([
  [1e-6, [0, 0, 0]],
  [1e6, [0, 0, 0]],
  [50, [5e5, 5e6, -300]],
])('gives the same shapes on a turned sphere of radius %s about %j', (radius, center) => {
  const turn = quaternionToMatrix(randomVector(4));
  const place = (unit) => combine(1, center, radius, multiplyVector(turn, unit));
  const units = route(12, (s) => [170 + 100 * s, 60 + 30 * Math.sin(7 * s)]);
  for (const closed of [false, true]) {
    const [here, there] = [units, units.map(place)].map((points) => circularSpline(packPoints(points), { closed }));
    expect(there.length / radius / here.length).toBeCloseTo(1, 7);
    expect(distance(samples(there.curve, 3)[1], place(samples(here.curve, 3)[1])) / radius).toBeLessThan(1e-6);
    const fit = circularFit(packPoints(units.map(place)), 0.01 * radius, { closed });
    expect(fit.deviation).toBeLessThanOrEqual(0.01 * radius);
    expect(offSphere(fit.curve, center, radius)).toBeLessThan(1e-12 + 1e-14 * (distance(center, []) / radius));
  }
});

describe('the circular fit', () => {
  function expectFit(units, tolerance, options = {}) {
    const { curve, deviation } = circularFit(packPoints(units), tolerance, options);
    expect(deviation).toBeLessThanOrEqual(tolerance);
    expect(offSphere(curve)).toBeLessThan(1e-12);
    expectC1(curve);
    return curve;
  }

  it.each([100, 340])('gives one arc for points on %s° of a circle', (sweep) => {
    expect(
      expectFit(
        route(50, (s) => [sweep * s, 40]),
        1e-10,
      ).segments,
    ).toHaveLength(1);
  });

  it('keeps near the points between them too, over a pole', () => {
    const units = route(600, (s) => [40 * Math.sin(9 * s), 20 + 140 * s]);
    const curve = expectFit(units, 1e-3);
    expect(curve.segments.length).toBeLessThan(30);
    expect(curveDeviation(polylineCurve(packPoints(units)), packPoints(samples(curve, 1000))).largest).toBeLessThan(
      1.1e-3,
    );
  });

  it('makes no loop at a fold, a corner or a path that runs back and forth', () => {
    const fold = [
      [0, 0],
      [9, 0],
      [2, 0.1],
    ].map(([lon, lat]) => unitFromLonLat(lon, lat));
    const square = route(
      41,
      (_, i) =>
        [
          [i, 0],
          [10, i - 10],
          [30 - i, 10],
          [0, 40 - i],
          [0, 0],
        ][Math.floor(i / 10)],
    );
    for (const units of [fold, square, route(6, (_, i) => [(i % 2) * 10 + i, 0])])
      expect(curveLength(expectFit(units, 1e-3)) / curveLength(polylineCurve(packPoints(units)))).toBeLessThan(1.6);
  });

  it('meets any tolerance on any points, open and closed, under the noise too', () => {
    for (let trial = 0; trial < 40; trial++) {
      const noise = 10 ** (1 - (trial % 4));
      const units = route(3 + trial, (s) => [200 * s + noise * normal(), 30 * Math.sin(5 * s) + noise * normal()]);
      expectFit(units, 10 ** -(1 + (trial % 5)), { closed: trial % 3 === 0 });
    }
  });

  it('allows for rounded coordinates, and reports a tolerance finer than they are', () => {
    const rounded = packPoints(
      route(200, (s) => [200 * s, 30 * Math.sin(9 * s)]).map((unit) => scale(scale(unit, 1e3).map(Math.round), 1e-3)),
    );
    expect(circularFit(rounded, 1e-3).deviation).toBeLessThanOrEqual(1e-3);
    const warnings = [];
    expect(circularFit(rounded, 1e-5, { warn: (text) => warnings.push(text) }).deviation).toBeGreaterThan(1e-4);
    expect(warnings.at(-1)).toContain('the tolerance is not met');
  });

  it.skipIf(!hasData).each([
    ['greenland_ring.geojson', true],
    ['antarctica_coastline.geojson', true],
    ['hurricane_ioke_2006.csv', false],
  ])('follows %s with under half as many arcs as points', async (name, closed) => {
    const { points } = await readLonLat(readData(`sphere/${name}`), { name });
    const { curve, deviation } = circularFit(points, 0.005);
    expect([curve.closed, deviation <= 0.005]).toEqual([closed, true]);
    expect(curve.segments.length).toBeLessThan(pointCount(points) / 2);
    const spline = circularSpline(points);
    expect(Math.max(spline.deviation, spline.kink / 100)).toBeLessThan(1e-12);
  });
});
