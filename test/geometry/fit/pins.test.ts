import { describe, expect, it } from 'vitest';
import { angleBetween, distance, packPoints, subtract } from '../../../src/geometry/algebra/index.ts';
import { closestPoints } from '../../../src/geometry/curve/closest.ts';
import { pointOnCurve } from '../../../src/geometry/curve/curve.ts';
import { fitShapePreserving } from '../../../src/geometry/fit/index.ts';
import { noisyPoints } from './shapes.ts';

const wave = { at: (t) => [6 * t, Math.sin(9 * t)] };
const ring = { at: (t) => [2 * Math.cos(2 * Math.PI * t), Math.sin(2 * Math.PI * t)], closed: true };
const fit = (points, { through = [], ...options } = {}) =>
  fitShapePreserving(packPoints(points), { ...options, through: packPoints(through) });
const missOf = (curve, points) => Math.max(...closestPoints(curve, packPoints(points)).distances);

/** The largest turn of a fine polygon on the curve: about π at a hook or a cusp. */
function sharpestTurn(curve) {
  const points = Array.from({ length: 8001 }, (_, i) => pointOnCurve(curve, (curve.breaks.at(-1) * i) / 8000));
  const legs = points.slice(1).map((point, i) => subtract(point, points[i]));
  return legs.slice(1).reduce((most, leg, i) => Math.max(most, angleBetween(leg, legs[i])), 0);
}

describe('points to pass through', () => {
  it.each([1, 2, 3, 4])('may repeat the fixed ends, and make no hook there (seed %i)', (seed) => {
    const points = noisyPoints(wave, 120, 0.003, seed);
    const { curve } = fit(points, { fixedEnds: true, through: [points[0], points.at(-1)] });
    expect(curve.segments).toEqual(fit(points, { fixedEnds: true }).curve.segments);
    expect(sharpestTurn(curve)).toBeLessThan(0.1);
  });

  it('may lie beyond the ends, several in any order', () => {
    const through = [1.02, 1.01, -0.01, -0.02].map(wave.at);
    const { curve } = fit(noisyPoints(wave, 120, 0.003), { through });
    expect(missOf(curve, through)).toBeLessThan(1e-8);
    expect(sharpestTurn(curve)).toBeLessThan(0.1);
  });

  it('are met however awkwardly they lie', () => {
    const through = [
      [3, -0.97],
      [3, -0.9],
    ];
    expect(missOf(fit(noisyPoints(wave, 120, 0.003), { through }).curve, through)).toBeLessThan(1e-8);
  });

  it('are named when they lie outside a half-space', () => {
    const options = { through: [[3, -0.97]], halfspaces: [[0, 1, 0, 0]] };
    expect(() => fit(noisyPoints(wave, 120, 0.003), options)).toThrow(
      /through \(3, -0.97\), outside .* \(0, 1, 0, 0\)/,
    );
  });
});

describe('fixed ends', () => {
  it.each([1, 2, 3])('that noise puts off the plane of a flat curve cost only its flatness (seed %i)', (seed) => {
    const points = noisyPoints({ at: (t) => [...wave.at(t), 0] }, 300, 0.003, seed);
    const { curve, report } = fit(points, { fixedEnds: true });
    expect(report).toMatchObject({ withinTolerance: true, convexity: true, inflection: true, coplanarity: false });
    expect(missOf(curve, [points[0], points.at(-1)])).toBeLessThan(1e-8);
  });

  it('both hold on an open curve that returns to its start', () => {
    const points = noisyPoints(ring, 100, 0.003);
    const { curve } = fit([...points, points[0]], { fixedEnds: true, closed: false });
    for (const t of [0, curve.breaks.at(-1)]) expect(distance(pointOnCurve(curve, t), points[0])).toBeLessThan(1e-9);
  });

  it('start a closed curve on the first point', () => {
    const points = noisyPoints(ring, 100, 0.003);
    expect(distance(pointOnCurve(fit(points, { fixedEnds: true }).curve, 0), points[0])).toBeLessThan(1e-9);
  });
});

describe('a point of weight 0', () => {
  const points = noisyPoints(wave, 120, 0.003);
  it.each([
    ['would close the curve', 120, points[0]],
    ['is repeated by the next one', 0, points[0]],
    ['is very far away', 9, [1e12, 1e12]],
  ])('changes nothing when it %s', (_, index, point) => {
    const more = points.toSpliced(index, 0, point);
    const { curve } = fit(more, { weights: more.map((_, i) => Number(i !== index)) });
    const plain = fit(points).curve;
    expect(curve.closed).toBe(false);
    expect(curve.segments.length).toBe(plain.segments.length);
    for (const t of plain.breaks) expect(distance(pointOnCurve(curve, t), pointOnCurve(plain, t))).toBeLessThan(1e-9);
  });
});
