import { describe, expect, it } from 'vitest';
import {
  cross,
  distance,
  dot,
  evaluateBernstein,
  lerp,
  norm,
  packPoints,
  project,
  subtract,
} from '../../../src/geometry/algebra/index.ts';
import { frenetFrame, pointOnCurve } from '../../../src/geometry/curve/index.ts';
import {
  cubicPlaneContact,
  cubicThroughPoint,
  parameterTriangle,
  weightedCubicCurve,
  weightSurface,
} from '../../../src/geometry/spline/index.ts';

const corners = [
  [-1, 0, 0],
  [-1, 1, 1.2],
  [1, -1, 0.8],
  [1.5, 0, 0.1],
];
const cubic = { points: packPoints(corners), alpha: 2, beta: 0.7 };
const at = (weights, t) => pointOnCurve(weightedCubicCurve({ ...cubic, ...weights }), t);
const families = [
  ['both', { alpha: 6, beta: 2.1 }],
  ['alpha', { alpha: 6, beta: 0.7 }],
  ['beta', { alpha: 2, beta: 2.1 }],
];

describe('the rational cubic of Kong 2006', () => {
  it('has the end curvature of eq. 2.3', () => {
    const [a, b, c] = corners;
    const expected = (2 * cubic.alpha * norm(cross(subtract(b, a), subtract(c, b)))) / (3 * distance(a, b) ** 3);
    expect(frenetFrame(weightedCubicCurve(cubic), 0).curvature).toBeCloseTo(expected, 12);
  });

  it('recovers t, α and β from a point of the tetrahedron, and refuses one outside', () => {
    const found = cubicThroughPoint(cubic, at({ alpha: 0.3, beta: 11 }, 0.35));
    expect(found).toMatchObject({
      alpha: expect.closeTo(0.3, 10),
      beta: expect.closeTo(11, 10),
      t: expect.closeTo(0.35, 12),
    });
    expect(() => cubicThroughPoint(cubic, [0, 0, 5])).toThrow('not inside the tetrahedron');
  });

  it.each(families)('recovers the factor on %s, in space and in the plane', (vary, weights) => {
    for (const points of [
      cubic.points,
      packPoints([
        [0, 0],
        [0, 1],
        [2, 1.5],
        [3, 0],
      ]),
    ]) {
      const found = cubicThroughPoint({ ...cubic, points }, at({ ...weights, points }, 0.4), vary);
      expect(found).toMatchObject({
        alpha: expect.closeTo(weights.alpha, 8),
        beta: expect.closeTo(weights.beta, 8),
        t: expect.closeTo(0.4, 9),
      });
    }
  });

  it.each(families)('touches a plane as Proposition 3.1 (i) says, varying %s', (vary) => {
    const { crossings, tangent } = cubicPlaneContact(cubic, [0, 0, -1, 0.5], vary);
    const [a, b, c, d] = corners.map(([, , z]) => 0.5 - z);
    const { alpha, beta, t } = tangent;
    const mixed = alpha * beta * a * d - b * c;
    expect(crossings).toHaveLength(2);
    expect(mixed ** 2).toBeCloseTo(4 * (alpha * a * c - b * b) * (beta * b * d - c * c), 9);
    expect(t / (t - 1)).toBeCloseTo((2 * (alpha * a * c - b * b)) / mixed, 9);
  });

  it('finds the triple contact of Proposition 3.1 (ii), and none with a distant plane', () => {
    const points = packPoints([
      [0, 0.5],
      [1, -1],
      [2, 1],
      [3, -0.5],
    ]);
    const { tangent } = cubicPlaneContact({ points, alpha: 1, beta: 1 }, [0, 1, 0, 0], 'both');
    expect(tangent).toMatchObject({ factor: expect.closeTo(2, 6), t: expect.closeTo(0.5, 4) });
    expect(cubicPlaneContact(cubic, [0, 0, 1, 9], 'both').tangent).toBeUndefined();
  });

  it.each(families)('moves along the rulings of its surface, varying %s', (vary, weights) => {
    const { control } = weightSurface(cubic, vary);
    const edge = (side) =>
      project(
        [0, 1, 2, 3].map((k) =>
          evaluateBernstein(
            control.filter((_, i) => i % 2 === side).map((p) => p[k]),
            0.3,
          ),
        ),
      );
    for (const point of [at({}, 0.3), at(weights, 0.3)]) {
      expect(distance(edge(0), point) + distance(point, edge(1))).toBeCloseTo(distance(edge(0), edge(1)), 13);
    }
  });

  it('stays in the t-triangle', () => {
    const [a, s, d] = parameterTriangle(cubic.points, 0.3).control.map(project);
    expect(s).toEqual(lerp(corners[1], corners[2], 0.3));
    expect(dot(cross(subtract(s, a), subtract(d, a)), subtract(at({ alpha: 9 }, 0.3), a))).toBeCloseTo(0, 13);
  });
});
