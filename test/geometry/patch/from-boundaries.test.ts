import { describe, expect, it } from 'vitest';
import { packPoints, unpackPoints } from '../../../src/geometry/algebra/points.ts';
import { seededRandom } from '../../../src/geometry/algebra/random.ts';
import { add, bilinear, cross, distance, dot, norm, normalize, scale } from '../../../src/geometry/algebra/vector.ts';
import { makeCurve, pointOnCurve } from '../../../src/geometry/curve/curve.ts';
import { reverseCurve, splitCurve, transformCurve } from '../../../src/geometry/curve/edit.ts';
import { circleCurve } from '../../../src/geometry/curve/primitives.ts';
import { measureMesh, tessellate } from '../../../src/geometry/mesh/index.ts';
import {
  invertPatch,
  mapCurveToPatch,
  patchFromBoundaries,
  quadricOfPatch,
} from '../../../src/geometry/patch/index.ts';
import { placeQuadric } from '../../../src/geometry/quadric/frame.ts';
import { axisAlignedForm } from '../../../src/geometry/quadric/standard.ts';
import { AXES, blend, geodesics, PLACES, pointOf, QUADRICS, randomOnQuadric, SPHERE } from './support.ts';

const areaOf = (patch, tolerance = 1e-3) => measureMesh(tessellate({ faces: [{ patch }] }, tolerance).mesh).area;

describe('the octant of a sphere', () => {
  it('is a symmetric quartic with positive weights', () => {
    const { patch, center, deviation } = patchFromBoundaries(SPHERE, geodesics(AXES));
    expect(patch).toMatchObject({ domain: 'triangle', degree: 4 });
    expect(distance(center, normalize([-1, -1, -1]))).toBeLessThan(1e-15);
    expect(distance(pointOf(patch, 1 / 3, 1 / 3), normalize([1, 1, 1]))).toBeLessThan(1e-15);
    expect(Math.min(...patch.control.map((c) => c[3]))).toBeGreaterThan(0);
    for (const [s, t] of PLACES) expect(Math.abs(norm(pointOf(patch, s, t)) - 1)).toBeLessThan(1e-15);
    expect(deviation).toBeLessThan(1e-14);
    expect(quadricOfPatch(patch).kind).toBe('sphere');
  });

  it('meshes within its tolerance, with outward normals and an eighth of the area', () => {
    const { mesh, deviation } = tessellate({ faces: [patchFromBoundaries(SPHERE, geodesics(AXES))] }, 2e-4);
    const normals = unpackPoints(mesh.normals);
    expect(Math.max(...unpackPoints(mesh.positions).map((point, k) => distance(point, normals[k])))).toBeLessThan(
      1e-12,
    );
    expect(deviation).toBeLessThanOrEqual(2e-4);
    expect(measureMesh(mesh).area).toBeCloseTo(Math.PI / 2, 2);
  });

  it('is the same piece from another centre, typed to five digits', () => {
    const { patch } = patchFromBoundaries(SPHERE, geodesics(AXES), { center: [-0.57735, 0.57735, -0.57735] });
    expect(Math.abs(norm(pointOf(patch, 0.3, 0.3)) - 1)).toBeLessThan(1e-14);
    expect(areaOf(patch)).toBeCloseTo(Math.PI / 2, 2);
  });

  it('has no complement that is one patch, since the corners of that are reflex', () => {
    const warnings = [];
    patchFromBoundaries(SPHERE, geodesics(AXES), { center: normalize([1, 1, 1]), warn: (text) => warnings.push(text) });
    expect(warnings).toEqual([expect.stringContaining('folds over')]);
  });

  it('takes its edges in any order and direction', () => {
    const [a, b, c] = geodesics(AXES);
    expect(patchFromBoundaries(SPHERE, [a, reverseCurve(c), b])).toEqual(patchFromBoundaries(SPHERE, [a, b, c]));
  });

  it.each([
    [1, [5e5, 5e6, 0]],
    [1e-6, [0, 0, 0]],
    [1e6, [0, 0, 0]],
  ])('is the same at size %d about %j', (size, origin) => {
    const matrix = [...AXES.map((row, k) => [...scale(row, size), origin[k]]), [0, 0, 0, 1]];
    const { patch } = patchFromBoundaries(
      placeQuadric(SPHERE.matrix, origin, size),
      geodesics(AXES).map((curve) => transformCurve(curve, matrix)),
    );
    const plain = patchFromBoundaries(SPHERE, geodesics(AXES)).patch;
    expect(distance(pointOf(patch, 0.2, 0.3), add(origin, scale(pointOf(plain, 0.2, 0.3), size))) / size).toBeLessThan(
      1e-8,
    );
  });
});

it("fills any spherical triangle, with Girard's area", () => {
  const { normal } = seededRandom(2);
  for (let trial = 0; trial < 12; trial++) {
    const [a, b, c] = [0, 1, 2].map(() => normalize([normal(), normal(), normal()]));
    const excess = 2 * Math.atan2(Math.abs(dot(a, cross(b, c))), 1 + dot(a, b) + dot(b, c) + dot(c, a));
    const warnings = [];
    const { patch } = patchFromBoundaries(SPHERE, geodesics([a, b, c]), { warn: (message) => warnings.push(message) });
    expect(warnings).toEqual([]);
    expect(Math.abs(areaOf(patch) - excess)).toBeLessThan(0.01);
  }
});

it('fills four edges with a biquartic: a sixth of the sphere', () => {
  const corners = [
    [1, 1, 1],
    [-1, 1, 1],
    [-1, -1, 1],
    [1, -1, 1],
  ].map(normalize);
  const { patch } = patchFromBoundaries(SPHERE, geodesics(corners));
  expect(patch.degree).toEqual([4, 4]);
  expect(areaOf(patch) / ((4 * Math.PI) / 6)).toBeCloseTo(1, 2);
});

it('takes straight edges, and an arc in several segments', () => {
  const rims = [0, 2].map((z) => circleCurve([0, 0, z], 1, { sweep: Math.PI }));
  const rulings = [1, -1].map((x) =>
    makeCurve([
      [
        [x, 0, 0, 1],
        [x, 0, 2, 1],
      ],
    ]),
  );
  const { patch } = patchFromBoundaries(axisAlignedForm([1, 1, 0], 0, -1, []), [...rims, ...rulings]);
  expect(patch.degree).toEqual([4, 2]);
  expect(areaOf(patch) / (2 * Math.PI)).toBeCloseTo(1, 2);
});

it.each(QUADRICS)('fills quartic edges on a %s with a patch of degree 8', (...row) => {
  const random = seededRandom(9);
  for (let trial = 0; trial < 4; trial++) {
    const { patch: carrier, quadric } = randomOnQuadric(random, row);
    const bulges = [
      [0.5, -0.1],
      [0.55, 0.55],
      [0.05, 0.5],
    ];
    const edges = bulges.map((bulge, k) =>
      mapCurveToPatch(carrier, makeCurve([[PLACES[k], bulge, PLACES[(k + 1) % 3]].map((p) => [...p, 1])])),
    );
    const warnings = [];
    const { patch, deviation } = patchFromBoundaries(quadric, edges, { warn: (message) => warnings.push(message) });
    expect([patch.degree, warnings]).toEqual([8, []]);
    expect(deviation).toBeLessThan(1e-12);
    const point = normalize(blend(patch, 0.3, 0.3));
    expect(Math.abs(bilinear(quadric.matrix, point, point))).toBeLessThan(1e-12);
    expect(invertPatch(carrier, packPoints([pointOf(patch, 0.3, 0.3)])).inside).toEqual([true]);
    const { distances, parameters } = invertPatch(patch, packPoints(edges.map((edge) => pointOnCurve(edge, 0.4))));
    expect(Math.max(...distances)).toBeLessThan(1e-11);
    for (const [s, t] of unpackPoints(parameters)) expect(Math.min(s, t, 1 - s - t)).toBeLessThan(1e-10);
  }
});

it('names what is wrong with its edges', () => {
  const [a, b, c] = geodesics(AXES);
  const fill = (curves, options) => () => patchFromBoundaries(SPHERE, curves, options);
  expect(fill([a, b])).toThrow('needs 3 or 4 curves, but has 2');
  expect(fill([a, b, splitCurve(c, [0.5])[0]])).toThrow('a gap of 0.7654 between curve 2 and curve 0');
  expect(
    fill([
      a,
      b,
      makeCurve([
        [
          [0, 0, 1, 1],
          [1, 0, 0, 1],
        ],
      ]),
    ]),
  ).toThrow('is not on the quadric');
  expect(fill([a, b, c], { center: [0.6, 0.8, 0] })).toThrow('meets a boundary curve');
});
