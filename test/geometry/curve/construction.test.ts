import { Vector3, Vector4 } from 'three';
import { NURBSCurve } from 'three/addons/curves/NURBSCurve.js';
import { describe, expect, it } from 'vitest';
import {
  distance,
  normalize,
  packPoints,
  pointAt,
  project,
  seededRandom,
} from '../../../src/geometry/algebra/index.ts';
import {
  circleCurve,
  cubicSpline,
  curveDerivatives,
  curveFromBSpline,
  curveJoins,
  curveLength,
  interpolatePoints,
  joinCurves,
  pointOnCurve,
  pointsOnCurve,
  polylineCurve,
  reverseCurve,
  splitCurve,
  transformCurve,
  uniformBSpline,
} from '../../../src/geometry/curve/index.ts';
import { conicArc, randomSegment, samples } from './support.ts';

const { normal, uniform } = seededRandom(3);
const cloud = (count, dim) => Array.from({ length: count }, () => Array.from({ length: dim }, normal));

function expectSame(a, b) {
  const expected = samples(b, 17);
  for (const [i, point] of samples(a, 17).entries()) expect(distance(point, expected[i])).toBeLessThan(1e-11);
}

describe('B-splines', () => {
  it.each([1, 2, 3, 5, 8])('of degree %d, rational and unclamped, agree with three.js', (degree) => {
    const points = cloud(14, 3);
    const weights = points.map(() => 0.5 + uniform());
    const knots = Float64Array.from({ length: 15 + degree }, uniform).sort();
    knots[10] = knots[9];
    const curve = curveFromBSpline({ degree, knots, controlPoints: packPoints(points) }, { weights });
    const peer = new NURBSCurve(
      degree,
      [...knots],
      points.map((p, i) => new Vector4(...p, weights[i])),
      degree,
      14,
    );
    const shares = Array.from({ length: 40 }, uniform);
    const ours = pointsOnCurve(
      curve,
      shares.map((s) => knots[degree] + s * (knots[14] - knots[degree])),
    );
    for (const [i, s] of shares.entries())
      expect(distance(pointAt(ours, i), peer.getPoint(s, new Vector3()).toArray())).toBeLessThan(1e-10);
  });

  it('keep their B-spline form when reversed and moved', () => {
    const matrix = [
      [0, 2, 0, 1],
      [1, 0, 0, 0],
      [1, 1, 1, 3],
      [0, 0, 0, 1],
    ];
    const curve = transformCurve(reverseCurve(uniformBSpline(packPoints(cloud(7, 2)), 3, { closed: true })), matrix);
    expectSame(curveFromBSpline(curve.bspline), curve);
    expect(curveJoins(curve).map(({ parametric }) => parametric)).toEqual(new Array(7).fill(2));
  });
});

describe('interpolation', () => {
  it.each([
    [false, 2],
    [false, 9],
    [true, 2],
    [true, 3],
    [true, 9],
  ])('is C² through the points (closed %s, %d points)', (closed, count) => {
    const points = cloud(count, 4);
    const parameters = Float64Array.from({ length: count + (closed ? 1 : 0) }, (_, i) => i + 0.8 * uniform());
    const curve = cubicSpline(packPoints(points), parameters, { closed });
    for (const [i, point] of points.entries())
      expect(distance(pointOnCurve(curve, parameters[i]), point)).toBeLessThan(1e-13);
    for (const join of curveJoins(curve, 1e-10)) expect(join.parametric).toBe(2);
  });

  it('meets end tangents', () => {
    const curve = interpolatePoints(packPoints(cloud(4, 2)), { startTangent: [0, 0, 5], endTangent: [3, 0] });
    expect(distance(normalize(curveDerivatives(curve, 0, 1)[1]), [0, 0, 1])).toBeLessThan(1e-12);
    expect(distance(normalize(curveDerivatives(curve, curve.breaks[3], 1)[1]), [1, 0, 0])).toBeLessThan(1e-12);
  });

  it('merges repeats, detects closure, stays straight, and says how many points it needs', () => {
    const through = (...points) => interpolatePoints(packPoints(points));
    expect(through([0, 0], [1, 1], [1, 1], [2, 0])).toEqual(through([0, 0], [1, 1], [2, 0]));
    expect(through([0, 0], [1, 1], [2, 0], [0, 0]).closed).toBe(true);
    for (const [, y] of samples(through([0, 0], [5, 1e-9], [10, 0], [15, 0]), 30))
      expect(Math.abs(y)).toBeLessThan(2e-9);
    expect(() => through([1, 1])).toThrow('at least 2');
  });
});

describe('editing', () => {
  it('joins the parts of a split, whichever way they run', () => {
    const curve = randomSegment(5, 3, 4);
    const [a, b, c] = splitCurve(curve, [0.7, 0.2, 0.2, 1]);
    expectSame(joinCurves([reverseCurve(a), reverseCurve(b), c]), curve);
  });

  it('splits a closed curve through its seam, and closes it again', () => {
    const parts = splitCurve(circleCurve([0, 0], 1), [0.5, 1.5]);
    expect(parts.map((part) => curveLength(part) / Math.PI)).toEqual([
      expect.closeTo(0.5, 12),
      expect.closeTo(1.5, 12),
    ]);
    expect(joinCurves(parts).closed).toBe(true);
  });

  it('names a gap, or bridges it', () => {
    const lines = [0, 3].map((x) =>
      polylineCurve(
        packPoints([
          [x, 0],
          [x + 1, 0],
        ]),
      ),
    );
    expect(() => joinCurves(lines)).toThrow('curve 1 starts 2 from the end of curve 0');
    expect(curveLength(joinCurves(lines, { bridge: true }))).toBeCloseTo(4, 12);
  });

  it('maps projectively, and stays planar where it can', () => {
    const image = transformCurve(conicArc(2), [
      [1, 2, 0, 0],
      [0, 1, 0, 1],
      [0, 0, 1, 0],
      [0.3, 0, 0, 1],
    ]);
    const [x, y] = pointOnCurve(conicArc(2), 0.3);
    expect(image.dim).toBe(2);
    expect(distance(pointOnCurve(image, 0.3), project([x + 2 * y, y + 1, 0.3 * x + 1]))).toBeLessThan(1e-14);
  });
});
