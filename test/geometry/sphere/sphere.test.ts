import { describe, expect, it } from 'vitest';
import { packPoints } from '../../../src/geometry/algebra/points.ts';
import {
  combine,
  distance,
  normalize,
  project,
  reject,
  scale,
  subtract,
} from '../../../src/geometry/algebra/vector.ts';
import { pointOnCurve } from '../../../src/geometry/curve/curve.ts';
import { curveLength } from '../../../src/geometry/curve/length.ts';
import { segmentControls } from '../../../src/geometry/curve/segment.ts';
import { polarGenerators } from '../../../src/geometry/sphere/even-curve.ts';
import {
  circularFit,
  circularSpline,
  evenDegreeCurve,
  quarticHermite,
  quarticSpline,
  unitFromLonLat,
} from '../../../src/geometry/sphere/index.ts';
import { hasData, readData } from '../../support/data.ts';
import { DEGREE, derivative, expectC1, normal, offSphere, randomUnits, randomVector, samples } from './support.ts';

describe('circular splines', () => {
  const figure4 = [
    [0, 0],
    [45, 0],
    [90, 0],
    [90, 45],
    [45, 45],
    [50, 50],
    [105, 60],
  ].map(([lon, lat]) => unitFromLonLat(lon, lat));

  it("have the lengths of Hoschek and Seemann's figures 4 and 5", () => {
    for (const [i, length] of [10.21413, 9.61811, 5.53946, 4.66909, 7.26881, 8.18605, 8.17716, 16.9467].entries()) {
      expect(
        Math.abs(circularSpline(packPoints(figure4), { startAngle: (45 * i - 135) * DEGREE }).length - length),
      ).toBeLessThan(3e-5);
    }
    const shortest = circularSpline(packPoints(figure4));
    expect(shortest.length).toBeCloseTo(4.64796, 4);
    // The minimum is flat: the printed angle is 0.007° from it, and quadrature finds that spline 3e-8 longer.
    const printed = circularSpline(packPoints(figure4), { startAngle: -6.173 * DEGREE });
    expect(Math.abs(shortest.startAngle - printed.startAngle)).toBeLessThan(0.01 * DEGREE);
    expect(curveLength(shortest.curve)).toBeLessThan(curveLength(printed.curve));
  });

  it('find the global minimum among many local ones', () => {
    for (let trial = 0; trial < 10; trial++) {
      const points = packPoints(randomUnits(12));
      const scanned = Array.from(
        { length: 180 },
        (_, i) => circularSpline(points, { startAngle: 2 * i * DEGREE }).length,
      );
      expect(circularSpline(points).length).toBeLessThanOrEqual(Math.min(...scanned));
    }
  });

  it('close smoothly, moving one point only when the count is even', () => {
    for (let count = 3; count < 30; count++) {
      const units = randomUnits(count);
      const { curve, moved } = circularSpline(packPoints(units), { closed: true });
      expectC1(curve);
      expect(offSphere(curve)).toBeLessThan(1e-12);
      const displaced = units.flatMap((unit, i) =>
        distance(unit, pointOnCurve(curve, curve.breaks[i])) > 1e-12 ? i : [],
      );
      expect(displaced).toEqual(count % 2 === 0 ? [moved.index] : []);
    }
  });

  it('find a sphere of any centre and radius', () => {
    const center = [5e5, 5e6, 3];
    const { length, curve } = circularSpline(packPoints(figure4.map((unit) => combine(1, center, 1000, unit))));
    expect(length).toBeCloseTo(4647.96, 1);
    expect(offSphere(curve, center, 1000)).toBeLessThan(1e-10);
  });

  it('name antipodal neighbours, and points on no sphere', () => {
    expect(() =>
      circularSpline(
        packPoints([
          [0, 1, 0],
          [1, 0, 0],
          [-1, 0, 0],
        ]),
      ),
    ).toThrow('points 1 and 2 are antipodal');
    expect(() =>
      circularSpline(
        packPoints([
          [1, 0, 0],
          [0, 2, 0],
        ]),
      ),
    ).toThrow('not on one sphere');
  });
});

describe('the circular fit', () => {
  it.each([false, true])('meets the tolerance with few arcs (closed: %s)', (closed) => {
    const units = Array.from({ length: 400 }, (_, i) =>
      unitFromLonLat(0.9 * i, 25 * Math.sin((3 * Math.PI * i) / 200) + 0.01 * normal()),
    );
    const { curve, deviation } = circularFit(packPoints(units), 0.003, { closed });
    expectC1(curve);
    expect(offSphere(curve)).toBeLessThan(1e-12);
    expect(deviation).toBeLessThanOrEqual(0.003);
    expect(curve.segments.length).toBeLessThan(40);
    const dense = samples(curve, 6000);
    for (const unit of units.filter((_, i) => i % 10 === 0))
      expect(Math.min(...dense.map((point) => distance(point, unit)))).toBeLessThan(0.0032);
  });

  it.skipIf(!hasData).each(['greenland_ring', 'antarctica_coastline'])('follows the coast in %s', (name) => {
    const json = JSON.parse(new TextDecoder().decode(readData(`sphere/${name}.geojson`)));
    const flat = (json.features?.[0] ?? json).geometry.coordinates.flat(2);
    const units = Array.from({ length: flat.length / 2 }, (_, i) => unitFromLonLat(flat[2 * i], flat[2 * i + 1]));
    const { curve, deviation } = circularFit(packPoints(units), 0.005);
    expect(curve.closed).toBe(true);
    expect(deviation).toBeLessThanOrEqual(0.005);
    expect(curve.segments.length).toBeLessThan(units.length);
  });
});

describe('even-degree curves', () => {
  it("pass through the middles of Hoschek and Seemann's figures 12a and 13a", () => {
    const quartic = evenDegreeCurve(polarGenerators([0, 60, 45], [60, 90, 45], [1, 0.6, 1]));
    const sextic = evenDegreeCurve(polarGenerators([0, 36, 45, 45], [60, 0, 45, 90], [1, 0.6, 1, 1]));
    expect(distance(pointOnCurve(quartic, 0.5), [0.340408044, 0.29049545, 0.894278904])).toBeLessThan(2e-9);
    expect(distance(pointOnCurve(sextic, 0.5), [0.419721995, 0.687209685, 0.592938694])).toBeLessThan(2e-9);
  });

  it.each([
    ['ellipsoid', 1, 1],
    ['oneSheet', 1, -1],
    ['twoSheets', -1, -1],
  ])('lie on the %s', (surface, signY, signZ) => {
    const generators = Array.from({ length: 5 }, () => [4, normal(), normal()]);
    for (const [x, y, z] of samples(evenDegreeCurve(generators, surface, [2, 3, 5]), 20)) {
      expect((x / 2) ** 2 + signY * (y / 3) ** 2 + signZ * (z / 5) ** 2).toBeCloseTo(1, 12);
    }
  });
});

describe('spherical quartics', () => {
  const example = { start: [1, 0, 0], startTangent: [0, 1, 0], end: [0, 1, 0], endTangent: [0, 0, 1] };

  function expectHermite(data, options, bound = 1e-12) {
    const curve = quarticHermite(data, options);
    expect(offSphere(curve)).toBeLessThan(bound);
    expect(distance(pointOnCurve(curve, 0), data.start) + distance(pointOnCurve(curve, 1), data.end)).toBeLessThan(
      1e-12,
    );
    expect(
      distance(derivative(curve, 0, 0), data.startTangent) + distance(derivative(curve, 0, 1), data.endTangent),
    ).toBeLessThan(1e-9);
    return curve;
  }

  it("reproduce Wang and Qin's running example and figure 4", () => {
    const weights = segmentControls(expectHermite(example, { middle: [0, 0, -1] }).segments[0], 3).map(
      (control) => 12 * control[3],
    );
    expect(distance(weights, [12, 6, 1, -3, 12])).toBeLessThan(1e-10);
    const data = { start: [0, 0, 0, 1], startTangent: [0, 1, 0, 0], end: [0, 1, 0, 0], endTangent: [0, 0, 1, 0] };
    const middle = project(segmentControls(expectHermite(data, { middle: [2.68741925, 0, 0, 0] }).segments[0], 4)[2]);
    expect(distance(middle, [2.68741925, 0, 0, 0])).toBeLessThan(1e-7);
  });

  it('interpolate random data in 3 to 6 dimensions, near and far, with no root in the denominator', () => {
    for (let trial = 0; trial < 120; trial++) {
      const dim = 3 + (trial % 4);
      const size = 10 ** -(trial % 7);
      const start = normalize(randomVector(dim));
      const end = normalize(combine(1, start, size, randomVector(dim)));
      const [startTangent, endTangent] = [start, end].map((point) => scale(reject(randomVector(dim), point), size));
      expectHermite({ start, startTangent, end, endTangent }, { warn: expect.fail });
    }
  });

  it('cope with antipodes, and with tangents that point straight back', () => {
    expectHermite(
      { start: [1, 0, 0], startTangent: [0, 3, 0], end: [-1, 0, 0], endTangent: [0, 0, 2] },
      { warn: expect.fail },
    );
    expectHermite(
      { start: [1, 0, 0], startTangent: [0, -Math.SQRT2, 0], end: [0, 1, 0], endTangent: [Math.SQRT2, 0, 0] },
      { warn: expect.fail },
    );
  });

  it('have n parameters that each change the curve, also where Δ = 0', () => {
    for (const speed of [1, 4]) {
      const data = {
        start: [1, 0, 0, 0],
        startTangent: [0, 0, speed, 0],
        end: [0, 1, 0, 0],
        endTangent: [0, 0, 0, 2 / speed],
      };
      const middles = [[], [0.1], [0, 0.1], [0, 0, 0.1]].map((parameters) =>
        pointOnCurve(expectHermite(data, { parameters }, 1e-11), 0.5),
      );
      expect(distance(middles[0], pointOnCurve(quarticHermite(data), 0.5))).toBeLessThan(1e-12);
      for (const middle of middles.slice(1)) expect(distance(middle, middles[0])).toBeGreaterThan(1e-4);
      expect(() => quarticHermite(data, { parameters: [0, 0, 0, 0] })).toThrow('has 3 parameters');
    }
    expectHermite({ ...example, startTangent: [0, 2, 0] }, { parameters: [0.2, -0.1] }, 1e-11);
  });

  it('come from a conic by projection from a pole', () => {
    expectHermite(example, { pole: normalize([-1, -2, -1]) });
    expect(() => quarticHermite(example, { pole: [-1, 0, 0] })).toThrow('not on a circle through both ends');
  });

  it.each([false, true])('join into a C¹ spline through the points (closed: %s)', (closed) => {
    const units = randomUnits(9, 4);
    const curve = quarticSpline(packPoints(units), { closed });
    expectC1(curve);
    expect(offSphere(curve)).toBeLessThan(1e-12);
    for (const [i, unit] of units.entries())
      expect(Math.hypot(...subtract(unit, pointOnCurve(curve, curve.breaks[i])))).toBeLessThan(1e-12);
  });
});
