import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../src/geometry/algebra/random.ts';
import {
  angleBetween,
  combine,
  distance,
  dot,
  norm,
  normalize,
  reject,
  subtract,
} from '../../../src/geometry/algebra/vector.ts';
import { biarc, JOINT_RULES } from '../../../src/geometry/biarc/index.ts';
import { pointOnCurve } from '../../../src/geometry/curve/curve.ts';
import { segmentDerivatives } from '../../../src/geometry/curve/evaluate.ts';
import { axisAlignedForm } from '../../../src/geometry/quadric/standard.ts';

const { uniform, normal } = seededRandom(2);
const vector = (dim) => Array.from({ length: dim }, normal);
const dataOf = (start, startTangent, end, endTangent) => ({ start, startTangent, end, endTangent });

function expectSmooth(data, options) {
  const result = biarc(data, options);
  const heading = (index, t) => segmentDerivatives(result.curve.segments[index], result.curve.dim, t, 1)[1];
  const kinks = [
    [heading(0, 0), data.startTangent],
    [heading(0, 1), heading(1, 0)],
    [heading(1, 1), data.endTangent],
  ];
  for (const [a, b] of kinks) expect(angleBetween(a, b)).toBeLessThan(1e-9);
  return result;
}

describe('biarcs', () => {
  it("give the mean radius ratios of Wang's tables 6.2.1 and 6.2.4", () => {
    const draw = () => {
      const point = normalize([0, 0, 0].map(() => uniform() - 0.5));
      const [x, y] = [uniform() - 0.5, uniform() - 0.5];
      return [point, [x, y, -(x * point[0] + y * point[1]) / point[2]]];
    };
    const sets = Array.from({ length: 50_000 }, () => dataOf(...draw(), ...draw()));
    const mean = (values) => values.reduce((a, b) => a + b) / values.length;
    for (const [rule, all, apart] of [
      ['equalChord', 0.799, 0.808],
      ['equalK', 0.564, 0.569],
      ['minimalTwist', 0.572, 0.572],
    ]) {
      const radii = sets.map((data) => biarc(data, { rule }).radii);
      const ratios = radii.map((pair) => Math.min(...pair) / Math.max(...pair));
      expect(Math.abs(mean(ratios) - all)).toBeLessThan(0.005);
      expect(Math.abs(mean(ratios.filter((_, i) => distance(sets[i].start, sets[i].end) > 0.4)) - apart)).toBeLessThan(
        0.005,
      );
      if (rule === 'equalChord')
        expect(radii.every((pair, i) => Math.min(...pair) >= distance(sets[i].start, sets[i].end) / 4)).toBe(true);
    }
  });

  it('are smooth under every rule in 2 to 5 dimensions, and each rule wins at its own aim', () => {
    for (let trial = 0; trial < 100; trial++) {
      const data = dataOf(...[0, 1, 2, 3].map(() => vector(2 + (trial % 4))));
      const all = JOINT_RULES.map((rule) => expectSmooth(data, { rule }));
      const [equalChord, , , leastTwist, fair] = all;
      expect(distance(equalChord.joint, data.start) / distance(equalChord.joint, data.end)).toBeCloseTo(1, 10);
      const minor = ({ curve }) => curve.segments.every((segment) => segment[2 * curve.dim + 1] > 0);
      const ratio = ({ radii }) => Math.min(...radii) / Math.max(...radii);
      for (const other of all) {
        expect(leastTwist.twist).toBeLessThan(other.twist + 1e-8);
        if (minor(other)) expect(ratio(fair)).toBeGreaterThan(ratio(other) - 1e-6);
      }
    }
  });

  it('stay on a sphere for singular and nearly singular data', () => {
    const quadric = axisAlignedForm([1, 1, 1], 0, -1, []);
    for (const gap of [0, 1e-15, 1e-12, 1e-9, 1e-6, 1e-3, 1]) {
      const [start, end] = [normalize(vector(3)), normalize(vector(3))];
      const [tangent, chord] = [normalize(reject(vector(3), start)), normalize(subtract(end, start))];
      const endTangent = reject(combine(1, combine(1, tangent, -2 * dot(tangent, chord), chord), gap, vector(3)), end);
      const { curve } = expectSmooth(dataOf(start, tangent, end, endTangent), { quadric });
      for (let i = 0; i <= 20; i++) expect(Math.abs(norm(pointOnCurve(curve, i / 20)) - 1)).toBeLessThan(1e-12);
    }
  });

  it('stay on an ellipsoid', () => {
    const { curve } = expectSmooth(dataOf([2, 0, 0], [0, 1, 1], [0, 1, 0], [1, 0, 2]), {
      quadric: axisAlignedForm([1 / 4, 1, 1 / 9], 0, -1, []),
    });
    for (let i = 0; i <= 20; i++)
      expect(norm(pointOnCurve(curve, i / 20).map((x, k) => x / [2, 1, 3][k]))).toBeCloseTo(1, 12);
  });

  it.each(JOINT_RULES)('give one arc, two half circles and a line where the data ask for them (%s)', (rule) => {
    const radii = (...data) => expectSmooth(dataOf(...data), { rule }).radii;
    expect(distance(radii([0, 0], [1, 1], [2, 0], [1, -1]), [Math.SQRT2, Math.SQRT2])).toBeLessThan(1e-9);
    expect(distance(radii([0, 0], [0, 1], [2, 0], [0, 1]), [0.5, 0.5])).toBeLessThan(1e-12);
    expect(radii([0, 0], [1, 0], [2, 0], [1, 0])).toEqual([0, 0]);
    expect(() => radii([0, 0], [-1, 0], [2, 0], [-1, 0])).toThrow(/points backwards/);
  });
});
