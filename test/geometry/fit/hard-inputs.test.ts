import { describe, expect, it } from 'vitest';
import { packPoints, unpackPoints } from '../../../src/geometry/algebra/index.ts';
import { closestPoints } from '../../../src/geometry/curve/closest.ts';
import { fitShapePreserving } from '../../../src/geometry/fit/index.ts';
import { countInflections, noisyPoints } from './shapes.ts';

function fit(points, options = {}) {
  const warnings = [];
  const result = fitShapePreserving(packPoints(points), { ...options, warn: (text) => warnings.push(text) });
  return { ...result, warnings, control: unpackPoints(result.curve.bspline.controlPoints) };
}

function square(t) {
  const [side, s] = [Math.floor(4 * t) % 4, (4 * t) % 1];
  return [
    [s, 0],
    [1, s],
    [1 - s, 1],
    [0, 1 - s],
  ][side];
}

const wave = { at: (t) => [6 * t, Math.sin(9 * t)] };

describe('a fit of hard input', () => {
  it('merges repeated points, with a notice', () => {
    const points = [
      [0, 0],
      [1, 1],
      [2, 0],
      [3, 2],
    ];
    const repeated = fit(points.toSpliced(1, 0, [1, 1]));
    expect(repeated.warnings).toEqual(['merged 1 repeated point']);
    expect(repeated.control).toEqual(fit(points).control);
  });

  it('needs two points, and joins them by a straight segment', () => {
    expect(() => fit([[1, 2]])).toThrow(/at least 2 distinct points/);
    for (const [i, [x, y]] of fit([
      [0, 0],
      [3, 6],
    ]).control.entries())
      expect(Math.hypot(x - i, y - 2 * i)).toBeLessThan(1e-9);
  });

  it('is straight for nearly straight points', () => {
    const { control } = fit([
      [0, 0],
      [5, 1e-9],
      [10, 0],
      [15, 0],
    ]);
    expect(control.every(([x, y]) => Math.abs(y) < 1e-8 && x > -1e-6 && x < 15 + 1e-6)).toBe(true);
  });

  it.each([
    [
      'a fold',
      [
        [0, 0],
        [9, 0],
        [2, 0.1],
      ],
      {},
    ],
    [
      'a closed fold',
      [
        [0, 0],
        [1, 0],
        [2, 0],
      ],
      { closed: true },
    ],
    [
      'four corners',
      [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
        [0, 0],
      ],
      {},
    ],
    ['a zigzag', Array.from({ length: 30 }, (_, i) => [i + 0.3 * Math.sin(i * i), i % 2]), {}],
    ['a square with no corners allowed', noisyPoints({ at: square, closed: true }, 80, 0), { cornerAngle: 180 }],
  ])('keeps the tolerance on %s', (_, points, options) => {
    const { deviation, warnings } = fit(points, { tolerance: 0.01, ...options });
    expect(deviation).toBeLessThanOrEqual(0.01);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['on', 80, 0, 0],
    ['between', 83, 0.113, 0],
    ['among noisy', 2000, 0, 0.01],
  ])('finds the corners of a square %s points', (_, count, shift, sigma) => {
    const { curve } = fit(noisyPoints({ at: (t) => square(t + shift), closed: true }, count, sigma));
    expect(curve.segments.length).toBe(4);
    const { distances } = closestPoints(curve, packPoints([0, 0.25, 0.5, 0.75].map(square)));
    expect(Math.max(...distances)).toBeLessThan(sigma / 2 + 1e-8);
  });

  it('finds nearly all corners of noisy squares, whatever the ratio of noise to spacing', () => {
    let [found, seed] = [0, 0];
    for (const count of [100, 250, 400, 1200, 4000]) {
      for (const sigma of [0.0002, 0.0005, 0.001, 0.003, 0.01]) {
        const shift = 0.0713 * ++seed;
        const { knots } = fit(noisyPoints({ at: (t) => square(t + shift), closed: true }, count, sigma, seed));
        for (const { point } of knots.skeleton.vertices.filter(({ kind }) => kind === 'corner').slice(1)) {
          expect(Math.hypot(...point.map((x) => x - Math.round(x)))).toBeLessThan(knots.tolerance);
          found++;
        }
      }
    }
    // Telling a corner from a tight bend is a test of significance, which errs about once in a hundred.
    expect(found).toBeGreaterThanOrEqual(98);
  });

  it('refuses a tolerance that is not positive', () => {
    for (const tolerance of [0, -1])
      expect(() =>
        fit(
          [
            [0, 0],
            [1, 1],
          ],
          { tolerance },
        ),
      ).toThrow(/must be positive/);
  });

  it('stays fair under a tolerance below dense noise, and says how far it is', () => {
    const { curve, deviation, warnings, report } = fit(noisyPoints(wave, 2000, 0.01), { tolerance: 0.005 });
    expect(countInflections(curve)).toBe(2);
    expect(deviation).toBeGreaterThan(0.025);
    expect(report.withinTolerance).toBe(false);
    expect(warnings).toEqual([expect.stringMatching(/tolerance 0.005 is not met: point \d+ is 0.03.*noise is about/)]);
  });

  it('follows sparse points to a tolerance below their noise', () => {
    expect(fit(noisyPoints(wave, 200, 0.005), { tolerance: 0.002 }).deviation).toBeLessThanOrEqual(0.002);
  });
});
