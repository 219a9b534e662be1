import { describe, expect, it } from 'vitest';
import { packPoints, unpackPoints } from '../../../src/geometry/algebra/points.ts';
import {
  add,
  angleBetween,
  bilinear,
  combine,
  cross,
  distance,
  dot,
  multiplyVector,
  normalize,
  project,
  scale,
  subtract,
} from '../../../src/geometry/algebra/vector.ts';
import { segmentControls } from '../../../src/geometry/curve/index.ts';
import { axisAlignedForm } from '../../../src/geometry/quadric/standard.ts';
import { quadricArc, quadricBiarcSpline, quadricConicSpline } from '../../../src/geometry/quadric-spline/index.ts';
import { circularSpline } from '../../../src/geometry/sphere/index.ts';
import {
  gapTo,
  gradientOf,
  headingOf,
  kinksOf,
  largest,
  offQuadric,
  quadricOf,
  randomVectors,
  SURFACES,
  samplesOf,
  sphereIn,
} from '../biarc/support.ts';

const { uniform, normal, vector, unit } = randomVectors(4);
const several = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const pointsIn = (text) => packPoints(text.split(' ').map((point) => point.split(',').map(Number)));
const names = Object.keys(SURFACES);

/** Points that wind round the surface, rising and falling a little. */
const windingOn = (name, count) =>
  several(count, (i) => SURFACES[name].at(((2 * Math.PI) / count) * (i + 0.3 * uniform()), 0.05 * normal()));

function expectThrough(quadric, points, { curve, kink = 0, deviation }) {
  const size = largest(samplesOf(curve).flat().map(Math.abs));
  expect(Math.max(offQuadric(quadric, curve), deviation / size, gapTo(curve, points) / size)).toBeLessThan(1e-12);
  expect(largest([kink, ...kinksOf(curve)])).toBeLessThan(1e-10);
}

describe('the conic arc between two points', () => {
  it.each(names)('exists on the %s (lemma 4.2.6), with the weight of eq. 4.4', (name) => {
    const { quadric, at } = SURFACES[name];
    for (let trial = 0; trial < 15; trial++) {
      const [start, end] = [at(...vector(2)), at(...vector(2))];
      const arc = quadricArc(quadric, start, end);
      expectThrough(quadric, [start, end], arc);
      const [x0, y, x1] = [start, arc.controlPoint, end].map((point) => [...point, 1]);
      expect(-bilinear(quadric.matrix, x0, x1) / (2 * bilinear(quadric.matrix, y, y)) / arc.weight ** 2).toBeCloseTo(
        1,
        5,
      );
      const through = samplesOf(arc.curve)[3];
      expect(angleBetween(quadricArc(quadric, start, end, { through }).endTangent, arc.endTangent)).toBeLessThan(1e-7);
    }
  });

  it('is the great circle on a sphere, or the arc that a tangent or a third point asks for', () => {
    const [start, end, through] = several(3, () => unit(5));
    expect(quadricArc(sphereIn(5), start, end).length).toBeCloseTo(Math.acos(dot(start, end)), 13);
    expectThrough(sphereIn(5), [start, through, end], quadricArc(sphereIn(5), start, end, { through }));
    const major = quadricArc(sphereIn(3), [1, 0, 0], [0, 1, 0], { startTangent: [0, -1, 0] });
    expect(distance([major.length, major.weight], [1.5 * Math.PI, -Math.SQRT1_2])).toBeLessThan(1e-14);
    const half = quadricArc(sphereIn(3), [1, 0, 0], [-1, 0, 0], { startTangent: [0, 0, 1] });
    expect([half.weight, half.controlPoint]).toEqual([0, undefined]);
  });

  it.each([
    ['ellipse', 'cylinder', [1, 0, 0], [0, 1, 1], undefined],
    ['parabola', 'saddle', [0, 0, 0], [1, 0, 1], [1, 0, 0]],
    ['hyperbola', 'oneSheet', [1, 0, 0], [1.25, 0, 0.75], [0, 0, 1]],
    ['line', 'oneSheet', [1, 0, 0], [1, 2, 2], undefined],
  ])('is a %s on the %s', (kind, name, start, end, startTangent) => {
    expect(quadricArc(SURFACES[name].quadric, start, end, { startTangent }).kind).toBe(kind);
  });

  it.each([
    [/the start and the end lie on different sheets/, 'twoSheets', [0, 0, 1], [0, 0, -1], {}],
    [/only that line joins them/, 'oneSheet', [1, 0, 0], [1, 2, 2], { startTangent: [0, 1, 0] }],
    [/theorem 4.2.4/, 'oneSheet', [1, 0, 0], [0, 1, 0], { startTangent: [0, 0, 1] }],
    [/follows a generating line/, 'oneSheet', [1, 0, 0], [0, 1, 0], { startTangent: [0, 1, 1] }],
    [/runs through infinity/, 'saddle', [0, 0, 0], [1, 0, 1], { startTangent: [-1, 0, 0] }],
    [/runs through infinity/, 'saddle', [0, 0, 0], [1, 0, 1], { through: [2, 0, 4] }],
    [/three chords/, 'saddle', [0, 0, 0], [1, 0, 1], { through: [0, 2, -4] }],
    [/either fixes the arc/, 'saddle', [0, 0, 0], [1, 0, 1], { through: [2, 0, 4], startTangent: [1, 0, 0] }],
  ])('is refused with %s on the %s', (message, name, start, end, options) => {
    expect(() => quadricArc(SURFACES[name].quadric, start, end, options)).toThrow(message);
  });

  it('asks for more between antipodes of a sphere', () => {
    expect(() => quadricArc(sphereIn(3), [1, 0, 0], [-1, 0, 0])).toThrow(/the start and the end are antipodal/);
  });
});

describe('the conic spline', () => {
  it.each(names)('winds smoothly round the %s, one arc a span', (name) => {
    const { quadric } = SURFACES[name];
    for (let trial = 0; trial < 5; trial++) {
      const points = windingOn(name, 7);
      const spline = quadricConicSpline(quadric, packPoints(points));
      expectThrough(quadric, points, spline);
      expect(spline.curve.segments).toHaveLength(6);
    }
  });

  it('exists on an ellipsoid for every start tangent (theorem 4.2.11), with the control points of eq. 4.5', () => {
    for (const dim of [3, 4, 5]) {
      const axes = several(dim, (k) => 1 + k);
      const quadric = quadricOf(
        axes.map((axis) => axis ** -2),
        -1,
      );
      const points = several(8, () => unit(dim).map((x, k) => x * axes[k]));
      const spline = quadricConicSpline(quadric, packPoints(points), { startTangent: vector(dim) });
      expectThrough(quadric, points, spline);
      const controls = spline.curve.segments.map((segment) => segmentControls(segment, dim));
      for (const [i, [x1, y1, x2]] of controls.slice(1).entries()) {
        const [polar, y0] = [multiplyVector(quadric.matrix, x2), controls[i][1]];
        expect(distance(project(combine(dot(polar, y0), x1, -dot(polar, x1), y0)), project(y1))).toBeLessThan(1e-8);
      }
    }
  });

  it('is by default the shortest circular spline of Hoschek and Seemann on a sphere', () => {
    for (let trial = 0; trial < 10; trial++) {
      const points = packPoints(several(3 + trial, () => unit(3)));
      expect(quadricConicSpline(sphereIn(3), points).length).toBeCloseTo(
        circularSpline(points, { center: [] }).length,
        8,
      );
    }
  });

  it('closes for an odd count in space, and for any count in 4 dimensions (theorem 4.2.14)', () => {
    const cases = [
      ...[3, 5, 9].map((count) => [
        SURFACES.ellipsoid.quadric,
        several(count, () => SURFACES.ellipsoid.at(...vector(2))),
      ]),
      ...['oneSheet', 'paraboloid', 'twoSheets', 'cylinder', 'cone'].map((name) => [
        SURFACES[name].quadric,
        windingOn(name, 5),
      ]),
      ...[3, 4, 5, 6, 12].map((count) => [sphereIn(4), several(count, () => unit(4))]),
      [sphereIn(3), unpackPoints(pointsIn('1,0,0 0,1,0 -1,0,0 0,-1,0'))],
    ];
    for (const [quadric, points] of cases) {
      const spline = quadricConicSpline(quadric, packPoints(points), { closed: true });
      expect(kinksOf(spline.curve).length).toBeGreaterThanOrEqual(points.length);
      expectThrough(quadric, points, spline);
    }
  });

  it('turns a start tangent to the nearer of the two that close, and says so', () => {
    const points = pointsIn('1,0,0 0,1,0 0,0,1');
    const warnings = [];
    const { startTangent } = quadricConicSpline(sphereIn(3), points, {
      closed: true,
      startTangent: [0, -1, 0],
      warn: (text) => warnings.push(text),
    });
    expect(distance(startTangent, normalize([0, -1, 1]))).toBeLessThan(1e-12);
    expect(warnings).toEqual(['turned startTangent by 45° so that the spline closes']);
  });

  it('says why an even count does not close in space', () => {
    const points = packPoints(several(4, () => unit(3)));
    expect(() => quadricConicSpline(sphereIn(3), points, { closed: true })).toThrow(
      /these 4 points: every tangent comes back turned, one by [\d.]+°/,
    );
  });
});

describe('the biarc spline on a quadric', () => {
  it.each(names)('winds smoothly round the %s, with positive weights and equal tangent legs', (name) => {
    const { quadric } = SURFACES[name];
    for (let trial = 0; trial < 6; trial++) {
      const points = windingOn(name, 6 + trial);
      const spline = quadricBiarcSpline(quadric, packPoints(points), { closed: name !== 'saddle' && trial % 2 === 1 });
      expectThrough(quadric, points, spline);
      const controls = spline.curve.segments.map((segment) => segmentControls(segment, 3));
      expect(controls.every(([, middle]) => middle[3] > 0)).toBe(true);
      const [k0, k1] = controls.map(([, middle]) => bilinear(quadric.matrix, middle, middle) / middle[3] ** 2);
      expect(k0 / k1).toBeCloseTo(1, 9);
    }
  });

  it('exists for any points of an ellipsoid, with tangents in the plane of the neighbours', () => {
    const { quadric, at } = SURFACES.ellipsoid;
    for (let trial = 0; trial < 15; trial++) {
      const points = several(6, () => at(...vector(2)));
      const spline = quadricBiarcSpline(quadric, packPoints(points), { closed: true });
      expectThrough(quadric, points, spline);
      const plane = cross(subtract(points[1], points[0]), subtract(points[2], points[1]));
      expect(angleBetween(headingOf(spline.curve, 2, 0), cross(plane, gradientOf(quadric, points[1])))).toBeLessThan(
        1e-9,
      );
    }
  });

  it('reproduces a conic that the points lie on', () => {
    const points = [-1, -0.2, 0.1, 1.5, 1.6].map((t) => [Math.cosh(t), 0, Math.sinh(t)]);
    const { curve } = quadricBiarcSpline(SURFACES.oneSheet.quadric, packPoints(points));
    expect(largest(samplesOf(curve).map(([, y]) => Math.abs(y)))).toBeLessThan(1e-13);
  });
});

describe.each([
  ['conic', quadricConicSpline],
  ['biarc', quadricBiarcSpline],
])('the %s spline', (_kind, spline) => {
  it.each([
    [
      /points 2 and 3 have their chord on the other side of the quadric than points 0 and 2/,
      'oneSheet',
      '0,1,0 0,1,0 1,0,0 1.25,0,0.75',
    ],
    [/points 1 and 2 lie on one generating line/, 'oneSheet', '0,1,0 1,0,0 1,1,1'],
    [/points 1 and 2 lie on different sheets/, 'twoSheets', '0,0,1 0.75,0,1.25 0,0,-1'],
    [/point 1, \(2, 0, 0\), is not on the quadric/, 'cylinder', '0,1,0 2,0,0'],
    [/needs at least 2 distinct points/, 'cylinder', '0,1,0'],
    [/is in 3 dimensions, but the data are in 4/, 'cylinder', '0,1,0,1 1,0,0,1'],
  ])('is refused with %s', (message, name, points) => {
    expect(() => spline(SURFACES[name].quadric, pointsIn(points))).toThrow(message);
  });

  it('is the generating line that all the points lie on', () => {
    expect(spline(SURFACES.oneSheet.quadric, pointsIn('1,0,0 1,1,1 1,3,3')).length).toBeCloseTo(3 * Math.SQRT2, 12);
  });

  it('is the same far away, tiny and huge', () => {
    const points = windingOn('oneSheet', 7);
    const plain = samplesOf(spline(SURFACES.oneSheet.quadric, packPoints(points), { closed: true }).curve);
    for (const [size, center] of [
      [1, [5e5, 5e6, 0]],
      [1e-6, []],
      [1e6, []],
    ]) {
      const move = (point) => add(scale(point, size), center);
      const { curve } = spline(axisAlignedForm([1, 1, -1], 0, -(size ** 2), center), packPoints(points.map(move)), {
        closed: true,
      });
      expect(largest(samplesOf(curve).map((point, i) => distance(point, move(plain[i])))) / size).toBeLessThan(1e-7);
    }
  });
});
