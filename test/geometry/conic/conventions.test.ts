import { describe, expect, it } from 'vitest';
import { packPoints, pointAt } from '../../../src/geometry/algebra/points.ts';
import { distance, scale } from '../../../src/geometry/algebra/vector.ts';
import {
  conicFromPole,
  conicFromRho,
  conicFromShoulder,
  extendConic,
  invertConic,
  reparameterizeConic,
  standardConic,
} from '../../../src/geometry/conic/conventions.ts';
import { ellipticArcPoints } from '../../../src/geometry/conic/eccentric.ts';
import { conicFromMap, conicToMap } from '../../../src/geometry/conic/map.ts';
import { closestPoints } from '../../../src/geometry/curve/closest.ts';
import { complementCurve } from '../../../src/geometry/curve/complement.ts';
import { curveDomain, makeCurve, pointOnCurve } from '../../../src/geometry/curve/curve.ts';
import { transformCurve } from '../../../src/geometry/curve/edit.ts';
import { curveLength } from '../../../src/geometry/curve/length.ts';
import { circleCurve } from '../../../src/geometry/curve/primitives.ts';
import { segmentCoordinate } from '../../../src/geometry/curve/segment.ts';
import { quadricFromCoefficients } from '../../../src/geometry/quadric/construct.ts';
import { invertMap, mapPoint, stereographicMap } from '../../../src/geometry/quadric/stereographic.ts';
import { samples, weighted } from '../curve/support.ts';
import { placements } from '../quadric/support.ts';

const triangle = { start: [1, 0], control: [1, 1], end: [0, 1] };
const weightsOf = ({ segments, dim }) => segmentCoordinate(segments[0], dim, dim);
const arcOf = (weights, place) =>
  makeCurve(
    [
      [
        [-1, 0],
        [0.3, 1.5],
        [1, 0.2],
      ].map((point, i) => weighted(place.point(point), weights[i])),
    ],
    { breaks: [2, 4] },
  );
const WEIGHTS = [
  [1, 0.5, 1],
  [2, -0.7, 0.6],
  [1, 1, 1],
  [1, 1 + 1e-12, 1],
  [1, 2, 4],
  [1, 3, 2],
  [1, 2, 3],
  [-1, -0.02, -3],
];

describe('the conventions', () => {
  it('give the quarter circle by rho, by shoulder point and by pole', () => {
    expect(distance(weightsOf(conicFromRho(triangle, Math.SQRT2 - 1)), [1, Math.SQRT1_2, 1])).toBeLessThan(1e-15);
    expect(distance(weightsOf(conicFromShoulder(triangle, [0.6, 0.8])), [1, 1, 2])).toBeLessThan(1e-14);
    expect(distance(weightsOf(conicFromPole(triangle, [-1, 0])), [1, 1, 2])).toBeLessThan(1e-14);
    const standard = standardConic(conicFromPole(triangle, [-1, 0]));
    expect(standard.rho).toBeCloseTo(Math.SQRT2 - 1, 14);
    expect(distance([...standard.shoulder, ...standard.pole], scale([1, 1, -1, -1], Math.SQRT1_2))).toBeLessThan(1e-14);
    expect(standardConic(conicFromRho(triangle, 0.5)).pole).toBeUndefined();
  });

  it('reach their point in space, in any position', () => {
    for (const place of placements(3)) {
      const moved = { start: place.point([1, 0]), control: place.point([1, 1]), end: place.point([0, 1]) };
      const [shoulder, pole] = [place.point([0.9, 0.5]), place.point([-2, -0.5])];
      expect(distance(pointOnCurve(conicFromShoulder(moved, shoulder, { at: 0.3 }), 0.3), shoulder)).toBeLessThan(
        place.slack,
      );
      expect(distance(pointOnCurve(complementCurve(conicFromPole(moved, pole)), 0.5), pole)).toBeLessThan(
        10 * place.slack,
      );
      expect(() => conicFromShoulder(moved, place.point([0.9, 0.5, 0.01]))).toThrow('not in the plane');
      expect(() => conicFromShoulder(moved, place.point([0.5, 0.5]))).toThrow('the chord');
    }
  });

  it('change the pace of a half circle, or take its complement and say so', () => {
    const half = circleCurve([0, 0], 1, { sweep: Math.PI });
    const middle = (curve) => pointOnCurve(curve, curveDomain(curve)[1] / 2);
    const warnings = [];
    const reporter = { warn: (message) => warnings.push(message) };
    expect(distance(middle(reparameterizeConic(half, [0.6, 0.8], 0.5, reporter)), [0.6, 0.8])).toBeLessThan(1e-14);
    expect(
      distance(middle(complementCurve(reparameterizeConic(half, [0.6, -0.8], 'pole', reporter))), [0.6, -0.8]),
    ).toBeLessThan(1e-14);
    expect(warnings).toEqual([]);
    expect(middle(reparameterizeConic(half, [0.6, 0.8], 'pole', reporter))[1]).toBeLessThan(0);
    expect(warnings).toEqual([expect.stringContaining('complementary')]);
    expect(() => reparameterizeConic(half, [0.6, 0.9], 0.5)).toThrow('not on the conic');
  });
});

describe.each(WEIGHTS)('the arc with weights %d, %d, %d', (...weights) => {
  it('keeps its points in standard form', () => {
    for (const place of placements(3, 1, 1)) {
      const arc = arcOf(weights, place);
      const { curve, weight } = standardConic(arc);
      expect(weightsOf(curve)).toEqual([1, weight, 1]);
      expect(Math.max(...closestPoints(curve, packPoints(samples(arc, 6))).distances)).toBeLessThan(1e3 * place.slack);
    }
  });

  it('extends by its own formula, and is inverted there too', () => {
    for (const place of placements(3, 1, 1)) {
      const arc = arcOf(weights, place);
      const parameters = [1.9, 2, 2.7, 4, 4.2];
      const points = parameters.map((t) => pointOnCurve(arc, t));
      const longer = extendConic(arc, 1.8, 4.3);
      for (const [i, t] of parameters.entries())
        expect(distance(pointOnCurve(longer, t), points[i])).toBeLessThan(10 * place.slack);
      expect(distance([...invertConic(arc, packPoints(points))], parameters)).toBeLessThan(
        (100 * place.slack) / place.size,
      );
    }
  });

  it('equals its stereographic map from the pole or any other centre, and comes back from it', () => {
    for (const place of placements(2, 1, 2)) {
      const arc = arcOf(weights, place);
      for (const center of [undefined, pointOnCurve(arc, 2), pointOnCurve(arc, 4.3)]) {
        const map = conicToMap(arc, center);
        const back = conicFromMap(map, 2, 4);
        for (const t of [2.1, 3, 4]) {
          const point = pointOnCurve(arc, t);
          expect(distance(mapPoint(map, [t]), point)).toBeLessThan(100 * place.slack);
          expect(distance(pointOnCurve(back, t), point)).toBeLessThan(100 * place.slack);
          expect(Math.abs(invertMap(map, point)[0] - t)).toBeLessThan((100 * place.slack) / place.size);
        }
      }
    }
  });
});

it('joins the two extended segments at the pole, where with the arc they make the whole circle', () => {
  const quarter = conicFromPole(triangle, [-1, 0]);
  const [before, after] = [extendConic(quarter, -Infinity, 0), extendConic(quarter, 1, Infinity)];
  expect(distance(pointOnCurve(before, 0), [-1, 0]) + distance(pointOnCurve(after, 1), [-1, 0])).toBeLessThan(1e-14);
  expect(distance([curveLength(before), curveLength(after)], [Math.PI, Math.PI / 2])).toBeLessThan(1e-9);
});

it("gives Teller and Séquin's equations 5.2 and 5.4, and a baseline through the middle control point", () => {
  const map = stereographicMap(quadricFromCoefficients([1, 0, 1, 0, -2, 0], 2), [0, 2], {
    origin: [0, 0],
    axes: [[1, 0]],
  });
  expect(distance(mapPoint(map, [3]), [12 / 13, 18 / 13])).toBeLessThan(1e-15);
  const curve = conicFromMap(map);
  expect(distance(scale([...curve.segments[0]], 4), [0, 0, 4, 2, 0, 4, 4, 2, 5])).toBeLessThan(1e-15);
  const { center, origin, axes } = conicToMap(curve);
  expect(distance([...center, ...origin, ...axes[0]], [0, 2, 1, 0, 0, 1, 1, 0, 0])).toBeLessThan(1e-14);
});

describe("Wang's equation 2.32", () => {
  it.each([1e-3, 1, Math.PI, 5])('is even in the eccentric angle on an arc of %d, with any turns', (sweep) => {
    const onEllipse = (u) => [1 + 3 * Math.cos(u) + Math.sin(u), 2 * Math.sin(u), Math.cos(u)];
    const arc = transformCurve(circleCurve([0, 0, 0], 1, { sweep }), [
      [3, 1, 0, 1],
      [0, 2, 0, 0],
      [1, 0, 1, 0],
      [0, 0, 0, 1],
    ]);
    for (const turns of sweep < 1 ? [0] : [0, -1, 1, 2]) {
      const shares = [0, 0.2, 0.5, 1, 1.3];
      const { points, angle } = ellipticArcPoints(arc, shares, turns);
      expect(angle).toBeCloseTo(sweep + 2 * Math.PI * turns, 11);
      for (const [i, v] of shares.entries())
        expect(distance(pointAt(points, i), onEllipse(v * (sweep + 2 * Math.PI * turns)))).toBeLessThan(1e-12);
    }
  });

  it('has the control point of equation 2.33, and refuses a hyperbola', () => {
    const { control } = ellipticArcPoints(circleCurve([0, 0], 1, { sweep: 4 }), []);
    expect(distance(control, [Math.sin(4), 1 - Math.cos(4), Math.sin(4)])).toBeLessThan(1e-14);
    expect(() => ellipticArcPoints(conicFromRho(triangle, 0.7), [])).toThrow('no arc of an ellipse');
  });
});
