import { describe, expect, it } from 'vitest';
import { packPoints, unpackPoints } from '../../../src/geometry/algebra/points.ts';
import { seededRandom } from '../../../src/geometry/algebra/random.ts';
import {
  add,
  combine,
  cross,
  distance,
  dot,
  lerp,
  multiplyVector,
  normalize,
  project,
  reject,
  scale,
  subtract,
} from '../../../src/geometry/algebra/vector.ts';
import { makeCurve, pointOnCurve } from '../../../src/geometry/curve/curve.ts';
import { circleCurve } from '../../../src/geometry/curve/primitives.ts';
import {
  bezierPatch,
  evaluatePatch,
  extendPatch,
  invertPatch,
  mapCurveToPatch,
  normalizeCornerWeights,
  patchBoundary,
  patchComplements,
  patchControlPoints,
  patchIsocurve,
  reparameterizePatch,
  revolveCurve,
  torusPatches,
  toSquarePatch,
  transformPatch,
} from '../../../src/geometry/patch/index.ts';
import { apart, PLACES, pointOf, randomMotion, randomPatch, teller } from './support.ts';

const on = (patch) => (s, t) => pointOf(patch, s, t);

describe.each([[1], [2], [5], [[1, 1]], [[2, 2]], [[3, 4]]])('a patch of degree %j', (degree) => {
  const patch = randomPatch(seededRandom(3), degree);
  const square = patch.domain === 'square';

  it('has the points of de Casteljau, and the normals of finite differences', () => {
    const { points, normals } = evaluatePatch(patch, packPoints(PLACES));
    for (const [k, [s, t]] of PLACES.entries()) {
      const slope = (a, b) => subtract(pointOf(patch, s + a, t + b), pointOf(patch, s - a, t - b));
      expect(distance(unpackPoints(points)[k], pointOf(patch, s, t))).toBeLessThan(1e-14);
      expect(distance(unpackPoints(normals)[k], normalize(cross(slope(1e-6, 0), slope(0, 1e-6))))).toBeLessThan(1e-7);
    }
  });

  it('extends over a triangle, a rectangle and a quadrilateral', () => {
    const [a, b, c, d] = [
      [-0.1, 0],
      [0.9, -0.1],
      [0.7, 0.5],
      [0.1, 0.6],
    ];
    const over = (...corners) => on(extendPatch(patch, packPoints(corners)));
    expect(
      apart(over(a, b, c), (s, t) => pointOf(patch, ...combine(1 - s - t, a, 1, combine(s, b, t, c)))),
    ).toBeLessThan(1e-12);
    expect(apart(over(a, c), (s, t) => pointOf(patch, 0.8 * s - 0.1, 0.5 * t))).toBeLessThan(1e-12);
    expect(apart(over(a, b, c, d), (s, t) => pointOf(patch, ...lerp(lerp(a, b, s), lerp(d, c, s), t)))).toBeLessThan(
      1e-12,
    );
    expect(extendPatch(patch, packPoints([a, c])).degree).toEqual(square ? degree : [degree, degree]);
  });

  it('carries a circle of its domain, its isocurves and its edges as exact curves', () => {
    const circle = circleCurve([0.3, 0.3], 0.25);
    const image = mapCurveToPatch(patch, circle);
    expect(image.closed).toBe(true);
    for (const t of [0, 0.7, 2.2, 3.9])
      expect(distance(pointOnCurve(image, t), pointOf(patch, ...pointOnCurve(circle, t)))).toBeLessThan(1e-13);
    const reach = square ? 1 : 0.7;
    expect(distance(pointOnCurve(patchIsocurve(patch, 's', 0.3), 0.4), pointOf(patch, 0.3, 0.4 * reach))).toBeLessThan(
      1e-14,
    );
    expect(distance(pointOnCurve(patchIsocurve(patch, 't', 0.3), 0.4), pointOf(patch, 0.4 * reach, 0.3))).toBeLessThan(
      1e-14,
    );
    expect(patchIsocurve(patch, 's', 0.3).segments[0]).toHaveLength(4 * ((square ? degree[1] : degree) + 1));
    const around = square
      ? [
          [0.2, 0],
          [1, 0.2],
          [0.8, 1],
          [0, 0.8],
        ]
      : [
          [0.2, 0],
          [0.8, 0.2],
          [0, 0.8],
        ];
    const { curves, loop } = patchBoundary(patch);
    for (const [k, place] of around.entries()) {
      expect(distance(pointOnCurve(curves[k], 0.2), pointOf(patch, ...place))).toBeLessThan(1e-14);
      expect(distance(pointOnCurve(loop, k + 0.2), pointOf(patch, ...place))).toBeLessThan(1e-14);
    }
  });

  it('has complements that are its extensions, and the quadrants of its projective domain', () => {
    const [s, t] = [0.07, 0.04];
    const beyond = (x) => x / (2 * x - 1);
    const expected = square
      ? [pointOf(patch, beyond(s), t), pointOf(patch, s, beyond(t)), pointOf(patch, beyond(s), beyond(t))]
      : [
          pointOf(patch, s / (2 * s + 2 * t - 1), t / (2 * s + 2 * t - 1)),
          pointOf(patch, -s, t, 1 - s - t),
          pointOf(patch, s, -t, 1 - s - t),
        ];
    const quadrants = square
      ? [
          [-s, t],
          [s, -t],
          [-s, -t],
        ]
      : [
          [-s, -t],
          [-s, t],
          [s, -t],
        ];
    const at = (...place) => evaluatePatch(patch, packPoints([place]), { domain: 'projective' });
    for (const [k, complement] of patchComplements(patch).entries()) {
      const [a, b] = quadrants[k];
      const point = (da, db) => Array.from(at(a + da, b + db).points.coords);
      expect(distance(pointOf(complement, s, t), expected[k])).toBeLessThan(1e-11);
      expect(distance(point(0, 0), expected[k])).toBeLessThan(1e-11);
      const normal = normalize(cross(subtract(point(1e-7, 0), point(0, 0)), subtract(point(0, 1e-7), point(0, 0))));
      expect(dot(normal, Array.from(at(a, b).normals.coords))).toBeCloseTo(1, 5);
    }
  });

  it('keeps its shape when its corner weights become 1, or its middle moves', () => {
    const warnings = [];
    const even = normalizeCornerWeights(patch, { warn: (message) => warnings.push(message) });
    expect(
      patchBoundary(even)
        .curves.map(({ segments }) => segments[0][3])
        .filter((w) => w === 1),
    ).toHaveLength(3);
    expect(warnings).toHaveLength(square ? 1 : 0);
    const moved = reparameterizePatch(patch, [0.2, 0.5]);
    expect(
      distance(pointOf(moved, ...(square ? [1 / 2, 1 / 2] : [1 / 3, 1 / 3])), pointOf(patch, 0.2, 0.5)),
    ).toBeLessThan(1e-14);
    const { distances } = invertPatch(
      patch,
      packPoints(PLACES.flatMap(([s, t]) => [pointOf(even, s, t), pointOf(moved, s, t)])),
    );
    expect(Math.max(...distances)).toBeLessThan(1e-12);
  });

  it('comes back from its control points, and moves point for point', () => {
    const { points, ...net } = patchControlPoints(patch);
    expect(apart(on(bezierPatch(points, { ...net, domain: patch.domain })), on(patch))).toBeLessThan(1e-14);
    const matrix = randomMotion(seededRandom(2)).with(3, [0.05, 0, -0.1, 1]);
    expect(
      apart(on(transformPatch(patch, matrix)), (s, t) => project(multiplyVector(matrix, [...pointOf(patch, s, t), 1]))),
    ).toBeLessThan(1e-13);
  });

  it('finds a nearest point that no sample beats', () => {
    const { normal } = seededRandom(8);
    const targets = Array.from({ length: 10 }, () => [normal(), normal(), normal()]);
    const grid = Array.from({ length: 900 }, (_, k) => [Math.floor(k / 30) / 29, (k % 30) / 29]);
    const samples = grid.filter(([s, t]) => square || s + t <= 1).map(([s, t]) => pointOf(patch, s, t));
    const { distances, inside } = invertPatch(patch, packPoints(targets));
    expect(inside).not.toContain(false);
    for (const [k, target] of targets.entries())
      expect(distances[k]).toBeLessThan(Math.min(...samples.map((p) => distance(p, target))) + 1e-9);
  });
});

describe('a triangle as a tensor product', () => {
  const patch = randomPatch(seededRandom(4), 2);
  const [A, B, C, D, E, F] = patch.control;
  const sum = (...terms) => terms.reduce(add);
  const minus = (v) => scale(v, -1);

  it('has the control points of equation 10.5', () => {
    expect(
      distance(toSquarePatch(patch).control.flat(), [A, A, A, B, lerp(B, C, 0.5), C, D, E, F].flat()),
    ).toBeLessThan(1e-15);
  });

  it('has the control points of equation 10.6', () => {
    const middle = scale(sum(B, C, E, minus(A)), 0.5);
    const last = sum(A, F, D, scale(sum(E, minus(B), minus(C)), 2));
    const expected = [A, C, F, B, middle, sum(E, F, minus(C)), D, sum(E, D, minus(B)), last];
    expect(distance(toSquarePatch(patch, 'extend').control.flat(), expected.flat())).toBeLessThan(1e-14);
  });

  it('has a normal at its collapsed edge', () => {
    const { normals } = evaluatePatch(toSquarePatch(teller()), packPoints([[0, 0.3]]));
    expect(distance(Array.from(normals.coords), [0, 0, 1])).toBeLessThan(1e-8);
  });

  it('stays accurate at degree 20', () => {
    const high = randomPatch(seededRandom(5), 20);
    expect(apart(on(toSquarePatch(high)), (s, t) => pointOf(high, s * (1 - t), s * t))).toBeLessThan(1e-13);
  });
});

describe('a surface of revolution', () => {
  const profile = makeCurve([
    [
      [1, 0.2, 0, 1],
      [4, 1, 2, 2],
      [0.5, 0, 2, 1],
      [1, 1, 3, 1],
    ],
  ]);
  const [center, axis] = [[0.1, -0.4, 0.3], normalize([1, -2, 5])];

  it.each([
    [10, 1],
    [90, 1],
    [100, 2],
    [270, 3],
    [360, 4],
  ])('turns by %i° in %i equal patches', (degrees, count) => {
    const angle = (degrees * Math.PI) / 180;
    const patches = revolveCurve(profile, center, scale(axis, 3), angle);
    expect(patches).toHaveLength(count);
    for (const [k, patch] of patches.entries()) {
      for (const s of [0, 0.5, 1]) {
        const point = pointOnCurve(profile, 0.35);
        const [radial, turn] = [reject(subtract(point, center), axis), ((k + s) * angle) / count];
        const expected = add(point, combine(Math.cos(turn) - 1, radial, Math.sin(turn), cross(axis, radial)));
        expect(distance(pointOf(patch, s, 0.35), expected)).toBeLessThan(1e-14);
      }
    }
  });

  it('is an elliptical torus about any axis, facing outwards, as are the complements of each patch', () => {
    const [first, second] = [normalize(reject([1, 0, 0], axis)), normalize(cross(axis, [1, 0, 0]))];
    const level = (point) => {
      const [x, y, z] = [first, second, axis].map((unit) => dot(unit, subtract(point, center)));
      return Math.hypot((Math.hypot(x, y / 1.5) - 2) / 0.5, z / 0.25) - 1;
    };
    for (const patch of torusPatches(center, 2, 0.5, 0.25, { axis, stretch: 1.5 })) {
      for (const each of [patch, ...patchComplements(patch)])
        expect(Math.abs(level(pointOf(each, 0.3, 0.6)))).toBeLessThan(1e-13);
      const { points, normals } = evaluatePatch(patch, packPoints([[0.3, 0.6]]));
      expect(level(combine(1, Array.from(points.coords), 0.01, Array.from(normals.coords)))).toBeGreaterThan(0);
    }
  });
});

it('refuses what has no answer, by name', () => {
  const open = { ...teller(), control: teller().control.with(3, [2, 0, 2, -1]).with(5, [0, 2, 2, 0]) };
  const five = packPoints([0, 1, 2, 3, 4].map((x) => [x, x * x]));
  expect(() => normalizeCornerWeights(open)).toThrow('(1, -1, 0) are not of one sign');
  expect(() => evaluatePatch(open, packPoints([[0, 1]]))).toThrow('no finite point at (0, 1)');
  expect(() => patchControlPoints(open)).toThrow('control point 5 has weight 0');
  expect(() =>
    extendPatch(
      open,
      packPoints([
        [0, 0],
        [1, 1],
        [2, 2],
      ]),
    ),
  ).toThrow('span no triangle');
  expect(() =>
    extendPatch(
      open,
      packPoints([
        [0, 0],
        [1, 1],
        [1, 0],
        [0, 1],
      ]),
    ),
  ).toThrow('no convex quadrilateral');
  expect(() => reparameterizePatch(open, [0.5, 0.5])).toThrow('not inside the triangle');
  expect(() => bezierPatch(five)).toThrow('5 points cannot fill a square grid');
  expect(() => mapCurveToPatch(open, circleCurve([0, 0, 1], 1))).toThrow('must lie in the (s, t) plane');
});
