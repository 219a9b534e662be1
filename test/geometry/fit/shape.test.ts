import { describe, expect, it } from 'vitest';
import { dot, packPoints, pointCount, unpackPoints } from '../../../src/geometry/algebra/index.ts';
import { closestPoints } from '../../../src/geometry/curve/closest.ts';
import { pointOnCurve } from '../../../src/geometry/curve/curve.ts';
import { segmentDerivatives } from '../../../src/geometry/curve/evaluate.ts';
import { fitLeastSquares, fitShapePreserving, knotKinds, selectKnots } from '../../../src/geometry/fit/index.ts';
import { countInflections, distanceFromTruth, noisyCase, noisyPoints } from './shapes.ts';

const { sin, cos, max, min, abs } = Math;
const noisy = (at, count, sigma, closed = false) => packPoints(noisyPoints({ at, closed }, count, sigma));
const along = (curve, from, to) =>
  Array.from({ length: 41 }, (_, i) => pointOnCurve(curve, from + ((to - from) * i) / 40));
const ofKind = ({ skeleton }, kind) => skeleton.vertices.filter((vertex) => vertex.kind === kind);
const KEPT = { withinTolerance: true, convexity: true, inflection: true, collinearity: true, coplanarity: true };

describe('with default settings', () => {
  it('noisy smooth curves get their true inflections and come within half the noise', () => {
    for (let seed = 0; seed < 150; seed++) {
      const { name, shape, sigma, points } = noisyCase(seed);
      const { curve, deviation, knots, report } = fitShapePreserving(points);
      const label = `${name} ${seed}`;
      if (points.dim === 2) expect(countInflections(curve), label).toBe(shape.inflections);
      expect(distanceFromTruth(curve, shape), label).toBeLessThan(0.5 * sigma);
      expect(curve.closed, label).toBe(Boolean(shape.closed));
      expect(abs(knots.noise / sigma - 1), label).toBeLessThan(0.3);
      expect(deviation, label).toBeLessThanOrEqual(knots.tolerance);
      expect(report, label).toMatchObject(KEPT);
    }
  }, 60_000);

  it('the deviation is that of the farthest point, also when the points are binned', () => {
    for (const count of [300, 20_000]) {
      const points = noisy((t) => [cos(9 * t), sin(9 * t), t], count, 0.01);
      const { curve, deviation, knots } = fitShapePreserving(points);
      expect(deviation).toBeCloseTo(
        closestPoints(curve, points).distances.reduce((a, b) => max(a, b)),
        12,
      );
      expect(deviation).toBeLessThanOrEqual(knots.tolerance);
    }
  });

  it('a closed curve is C² at every knot and at the seam', () => {
    const { segments, breaks } = fitShapePreserving(noisyCase(3).points).curve;
    const jet = (i, t) =>
      segmentDerivatives(segments[i], 2, t, 2).flatMap((v, order) =>
        v.map((x) => x / (breaks[i + 1] - breaks[i]) ** order),
      );
    for (let i = 0; i < segments.length; i++) {
      const after = jet((i + 1) % segments.length, 0);
      for (const [k, x] of jet(i, 1).entries()) expect(x).toBeCloseTo(after[k], 7);
    }
  });

  it('the ordinary fit on the same knots ripples where the constrained one does not', () => {
    const cases = [2, 12, 22, 32, 42].map((seed) => noisyCase(seed).points);
    const ripples = cases.map((points) => countInflections(fitLeastSquares(points, selectKnots(points)).curve));
    expect(ripples.reduce((a, b) => a + b)).toBeGreaterThan(0);
  });

  it.each([
    ['far from the origin', ([x, y]) => [x + 5e5, y + 5e6], 1],
    ['tiny', ([x, y]) => [1e-6 * x, 1e-6 * y], 1e-6],
    ['huge', ([x, y]) => [1e6 * x, 1e6 * y], 1e6],
    ['rotated', ([x, y]) => [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y], 1],
  ])('the same points %s give the same shape', (_, move, factor) => {
    for (const seed of [0, 3, 6]) {
      const { points, sigma } = noisyCase(seed);
      const control = (data) => unpackPoints(fitShapePreserving(data).curve.bspline.controlPoints);
      const [plain, moved] = [
        control(points).flatMap(move),
        control(packPoints(unpackPoints(points).map(move))).flat(),
      ];
      expect(moved.length).toBe(plain.length);
      for (const [k, x] of plain.entries()) expect(abs(moved[k] - x)).toBeLessThan(1e-3 * sigma * factor);
    }
  });
});

describe('knots', () => {
  it('lie at the inflections, and drop those of features under the tolerance', () => {
    const points = noisy((t) => [3 * t, 0.1 * sin(3 * Math.PI * t)], 600, 0.001);
    expect(ofKind(selectKnots(points), 'inflection').map(({ point }) => Math.round(5 * point[0]))).toEqual([5, 10]);
    expect(countInflections(fitShapePreserving(points, { tolerance: 0.2 }).curve)).toBe(0);
  });

  it('lie where the torsion changes sign', () => {
    const knots = selectKnots(noisy((t) => [cos(9 * t), sin(9 * t), 6 * (t - 0.5) ** 2], 800, 0.002));
    const [change, ...others] = ofKind(knots, 'torsion');
    expect(others).toEqual([]);
    expect(change.point[2]).toBeLessThan(0.03);
    expect(knotKinds(knots)).toEqual(expect.arrayContaining(['end', 'convex', 'corrective']));
  });

  it('end a straight run, along which the curve is exactly straight unless that is switched off', () => {
    const points = noisy((t) => (t < 0.5 ? [8 * t - 4, 0] : [sin(8 * t - 4), 1 - cos(8 * t - 4)]), 500, 0.005);
    const { curve, knots } = fitShapePreserving(points);
    const [end] = ofKind(knots, 'linear');
    expect(abs(end.point[0])).toBeLessThan(0.6);
    const run = along(curve, 0, end.parameter);
    const slope = (run[40][1] - run[0][1]) / (run[40][0] - run[0][0]);
    for (const [x, y] of run) expect(y).toBeCloseTo(run[0][1] + slope * (x - run[0][0]), 9);
    expect(fitShapePreserving(points, { collinearity: false }).report.collinearity).toBe(false);
  });

  it('end a flat run, along which the curve is exactly flat unless that is switched off', () => {
    const points = noisy((t) => [cos(9 * t), sin(9 * t), 8 * max(0, t - 0.5) ** 2], 800, 0.002);
    const { curve, knots } = fitShapePreserving(points);
    const [{ from, to, point, normal }] = knots.skeleton.flats;
    expect(to - from).toBeGreaterThan(3.5);
    expect(abs(normal[2])).toBeGreaterThan(0.999);
    for (const p of along(curve, from, to)) expect(dot(p, normal)).toBeCloseTo(dot(point, normal), 9);
    expect(fitShapePreserving(points, { coplanarity: false }).report.coplanarity).toBe(false);
  });

  it('count the inflections of a planar curve in a tilted plane', () => {
    const { curve } = fitShapePreserving(noisy((t) => [6 * t, 0.6 * sin(9 * t), 0.8 * sin(9 * t)], 500, 0.01));
    expect(countInflections(curve)).toBe(2);
  });
});

describe('further conditions', () => {
  const wave = noisy((t) => [6 * t, sin(9 * t)], 500, 0.005);

  it('fix ends, tangents and a point, and keep to a half-space, within the tolerance', () => {
    const through = packPoints([[3, sin(4.5) + 0.02]]);
    const pins = {
      fixedEnds: true,
      startTangent: [1, 1.4],
      endTangent: [1, -1.4],
      through,
      halfspaces: [[0, -1, 0, 0.99]],
    };
    const { curve, report } = fitShapePreserving(wave, { tolerance: 0.03, ...pins });
    const [control, data] = [unpackPoints(curve.bspline.controlPoints), unpackPoints(wave)];
    for (const [end, next, slope] of [
      [0, 1, 1.4],
      [-1, -2, -1.4],
    ]) {
      const [[x, y], [u, v]] = [control.at(end), control.at(next)];
      expect(Math.hypot(x - data.at(end)[0], y - data.at(end)[1])).toBeLessThan(1e-9);
      expect((v - y) / (u - x)).toBeCloseTo(slope, 7);
    }
    expect(closestPoints(curve, through).distances[0]).toBeLessThan(1e-9);
    expect(
      closestPoints(
        curve,
        packPoints([
          [1.05, 1e3],
          [5.24, 1e3],
        ]),
      ).distances.every((d) => d >= 1e3 - 0.99),
    ).toBe(true);
    expect(report).toMatchObject(KEPT);
  });

  it('come before the tolerance, with a warning, and must not contradict each other', () => {
    const warnings = [];
    const { curve, deviation } = fitShapePreserving(wave, {
      halfspaces: [[0, -1, 0, 0.8]],
      warn: (text) => warnings.push(text),
    });
    expect(along(curve, 0, curve.breaks.at(-1)).every(([, y]) => y <= 0.8)).toBe(true);
    expect(deviation).toBeLessThan(0.25);
    expect(warnings.join()).toMatch(/tolerance .* is not met/);
    expect(() => fitShapePreserving(wave, { fixedEnds: true, halfspaces: [[1, 0, 0, -1]] })).toThrow(/contradict/);
  });

  it('draw the curve to a heavy point, and leave out a point of weight 0', () => {
    const weights = new Array(pointCount(wave)).fill(1);
    const stray = packPoints(unpackPoints(wave).with(200, [2.4, 3]));
    expect(fitShapePreserving(stray, { weights: weights.with(200, 0) }).deviation).toBeLessThan(0.025);
    const { curve } = fitShapePreserving(wave, { tolerance: 0.05, weights: weights.with(200, 1e4) });
    expect(closestPoints(curve, wave).distances[200]).toBeLessThan(2e-4);
  });

  it('keep a given corner sharp', () => {
    const roof = noisy((t) => [t, 0.2 * min(t, 1 - t)], 101, 0);
    expect(ofKind(selectKnots(roof), 'corner')).toEqual([]);
    const { curve, deviation } = fitShapePreserving(roof, { corners: [50] });
    expect(curve.segments.length).toBe(2);
    expect(deviation).toBeLessThan(1e-9);
  });
});
