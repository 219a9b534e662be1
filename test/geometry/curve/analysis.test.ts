import { describe, expect, it } from 'vitest';
import { combine, distance, norm, packPoints, pointAt, seededRandom } from '../../../src/geometry/algebra/index.ts';
import {
  bezierCurve,
  circleCurve,
  closestPoints,
  curveDerivatives,
  curveJoins,
  curveLength,
  divideCurve,
  frenetFrame,
  inflectionParameters,
  interpolatePoints,
  joinCurves,
  makeCurve,
  measureCurve,
  pointOnCurve,
  polylineCurve,
  transformCurve,
} from '../../../src/geometry/curve/index.ts';
import { conicArc, randomSegment, samples } from './support.ts';

const bezier = (...points) => bezierCurve(packPoints(points));
const tilted = (curve, factor = 1, shift = 0) =>
  transformCurve(curve, [
    ...[
      [0.6, 0, 0.8],
      [0.64, 0.6, -0.48],
      [-0.48, 0.8, 0.36],
    ].map((row) => [...row.map((x) => x * factor), shift]),
    [0, 0, 0, 1],
  ]);

describe('derivatives and frames', () => {
  it('agree with central differences', () => {
    const curve = { ...randomSegment(7, 3, 4), breaks: Float64Array.of(2, 5) };
    const [before, at, after] = [3 - 1e-5, 3, 3 + 1e-5].map((t) => curveDerivatives(curve, t, 3));
    for (const n of [0, 1, 2])
      expect(distance(combine(5e4, after[n], -5e4, before[n]), at[n + 1])).toBeLessThan(1e-7 * norm(at[n + 1]));
  });

  it('give the curvature and torsion of the twisted cubic', () => {
    const { curvature, torsion } = frenetFrame(bezier([0, 0, 0], [1 / 3, 0, 0], [2 / 3, 1 / 3, 0], [1, 1, 1]), 0);
    expect([curvature, torsion]).toEqual([expect.closeTo(2, 12), expect.closeTo(3, 12)]);
  });

  it('have a tangent where the curve stands still', () => {
    expect(distance(frenetFrame(bezier([0, 0], [0, 0], [0, 1], [1, 1]), 0).tangent, [0, 1])).toBeLessThan(1e-5);
  });
});

describe('length', () => {
  it('matches closed forms, with a cusp, a fold or a huge weight', () => {
    expect(curveLength(circleCurve([5e5, 5e6], 2))).toBeCloseTo(4 * Math.PI, 7);
    expect(curveLength(bezier([0, 0], [1, 1], [0, 1], [1, 0]))).toBeCloseTo(2 * Math.SQRT2 - 1, 11);
    expect(curveLength(bezier([0, 0], [2, 0], [1, 0]))).toBeCloseTo(5 / 3, 12);
    expect(curveLength(conicArc(1e9))).toBeCloseTo(2, 7);
  });

  it('divides a circle into a regular polygon, and inverts itself', () => {
    const circle = circleCurve([0, 0], 1);
    for (const [i, t] of divideCurve(circle, { count: 7 }).parameters.entries()) {
      expect(
        distance(pointOnCurve(circle, t), [Math.cos((2 * Math.PI * i) / 7), Math.sin((2 * Math.PI * i) / 7)]),
      ).toBeLessThan(1e-11);
    }
    const measure = measureCurve(randomSegment(9, 3, 5));
    for (const t of [0, 0.13, 0.5, 0.99, 1]) expect(measure.parameterAt(measure.lengthAt(t))).toBeCloseTo(t, 10);
  });
});

describe('the closest point', () => {
  it('is on the curve and never farther than any sample', () => {
    const { normal } = seededRandom(2);
    for (let seed = 0; seed < 24; seed++) {
      const dim = 2 + (seed % 3);
      const cloud = Array.from({ length: 20 }, () => Array.from({ length: dim }, normal));
      const curve =
        seed % 4
          ? randomSegment(seed, dim, 1 + (seed % 7))
          : interpolatePoints(packPoints(cloud.map((p) => p.map(normal))));
      const dense = samples(curve, 600);
      const { points, parameters, distances } = closestPoints(curve, packPoints(cloud));
      for (const [i, query] of cloud.entries()) {
        expect(distances[i]).toBeLessThanOrEqual(Math.min(...dense.map((p) => distance(p, query))) + 1e-12);
        expect(distance(pointOnCurve(curve, parameters[i]), query)).toBeCloseTo(distances[i], 10);
        expect(distance(pointAt(points, i), query)).toBeCloseTo(distances[i], 10);
      }
    }
  });

  it('measures a spatial point against a planar curve', () => {
    expect(closestPoints(circleCurve([0, 0], 3), packPoints([[0, 0, 4]])).distances[0]).toBeCloseTo(5, 12);
  });
});

describe('inflections', () => {
  it('are the sign changes of sampled curvature, in any position', () => {
    for (let seed = 0; seed < 20; seed++) {
      const curve = randomSegment(seed, 2, 3 + (seed % 4));
      const signs = Array.from({ length: 501 }, (_, i) => Math.sign(frenetFrame(curve, i / 500).binormal[2]));
      const count = signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
      for (const placed of [curve, tilted(curve, 1e-6), tilted(curve, 1, 5e6)])
        expect(inflectionParameters(placed)).toHaveLength(count);
    }
  });

  it('count a join, a seam and a straight stretch once, and a line or a helix not at all', () => {
    const sampled = (count, f) =>
      interpolatePoints(packPoints(Array.from({ length: count + 1 }, (_, i) => f((2 * Math.PI * i) / count))));
    expect(inflectionParameters(sampled(40, (t) => [Math.sin(t), Math.sin(2 * t)]))).toHaveLength(2);
    expect(inflectionParameters(sampled(40, (t) => [Math.cos(t), Math.sin(t), t]))).toHaveLength(0);
    expect(inflectionParameters(sampled(40, (t) => [5e5 + t * t, 5e6 + 0.3 * t * t]))).toHaveLength(0);
    const chicane = joinCurves([
      bezier([-1, -1], [-1, 0], [0, 0]),
      bezier([0, 0], [1, 0]),
      bezier([1, 0], [2, 0], [2, 1]),
    ]);
    expect(inflectionParameters(chicane)).toEqual(Float64Array.of(1.5));
  });
});

describe('continuity', () => {
  it('tells a gap, a corner, a jump in curvature and a smooth join apart, in any position', () => {
    const cases = [
      [
        makeCurve([
          [
            [0, 0, 1],
            [1, 0, 1],
          ],
          [
            [1, 0.01, 1],
            [2, 0, 1],
          ],
        ]),
        -1,
      ],
      [
        polylineCurve(
          packPoints([
            [0, 0],
            [1, 0],
            [2, 0.001],
          ]),
        ),
        0,
      ],
      [joinCurves([bezier([0, 0], [1, 0]), bezier([1, 0], [2, 0], [2, 1])]), 1],
      [circleCurve([0, 0], 1), 2],
    ];
    for (const [curve, order] of cases) {
      for (const placed of [curve, tilted(curve, 1e-6), tilted(curve, 1, 5e6)])
        expect(curveJoins(placed)[0].geometric).toBe(order);
    }
    expect(curveJoins(circleCurve([0, 0], 1))[0].parametric).toBe(1);
  });
});
