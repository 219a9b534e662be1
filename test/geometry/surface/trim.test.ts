import { expect, test } from 'vitest';
import {
  bilinear,
  cross,
  dot,
  multiplyMatrices,
  multiplyVector,
  normalize,
  perpendicular,
  seededRandom,
  transpose,
  unpackPoints,
} from '../../../src/geometry/algebra/index.ts';
import { measureMesh, tessellate } from '../../../src/geometry/mesh/index.ts';
import { trimQuadric } from '../../../src/geometry/surface/index.ts';

import { areaOfFaces } from './quadrature.ts';
import { faultsOf, form, KINDS } from './random-regions.ts';

const { PI, SQRT2, sqrt, asinh } = Math;

const slab = (axis, low, high) => [[0, 0, 0, -low].with(axis, 1), [0, 0, 0, high].with(axis, -1)];
const box = (half) => [0, 1, 2].flatMap((axis) => slab(axis, -half, half));
const [sphere, cylinder, cone] = [form(1, 1, 1, -1), form(1, 1, 0, -1), form(1, 1, -1, 0)];
function integral(f, from, to) {
  let sum = 0;
  for (let i = 0.5; i < 2000; i++) sum += f(from + ((to - from) * i) / 2000);
  return (sum * (to - from)) / 2000;
}

const regions = {
  'a whole sphere': [sphere, [], 4 * PI],
  'an octant': [
    sphere,
    [
      [1, 0, 0, 0],
      [0, 1, 0, 0],
      [0, 0, 1, 0],
    ],
    PI / 2,
  ],
  'a thin band': [sphere, slab(2, 0.3, 0.31), 0.02 * PI],
  'a sphere with six holes': [sphere, box(0.8), 4 * PI - 12 * PI * 0.2],
  'eight corners of a sphere that touch': [sphere, box(Math.SQRT1_2), 4 * PI - 12 * PI * (1 - Math.SQRT1_2)],
  'a sphere with repeated and tangent planes': [sphere, [...box(1), [0, 0, 1, 0], [0, 0, 2, 0]], 2 * PI],
  'a tube cut obliquely': [
    cylinder,
    [
      [0, 0, 1, 0],
      [0.5, 0, -1, 3],
    ],
    6 * PI,
  ],
  'half a long cylinder': [cylinder, [...slab(2, 0, 40), [0, 1, 0, 0]], 40 * PI],
  'a wedge of a cylinder': [
    cylinder,
    [
      [0, 0, 1, 0],
      [1, 0, -1, 0],
    ],
    2,
  ],
  'a frustum': [cone, slab(2, 1, 2), 3 * PI * SQRT2],
  'both nappes of a cone with the apex': [cone, slab(2, -1, 2), 5 * PI * SQRT2],
  'a quarter of a cone': [cone, [...slab(2, 0, 1), [1, 0, 0, 0], [0, 1, 0, 0]], (PI * SQRT2) / 4],
  'a bowl': [form(1, 1, 0, 0, 1), [[0, 0, -1, 1]], (PI * (5 ** 1.5 - 1)) / 6],
  'a saddle': [form(1, -1, 0, 0, 2), [...slab(0, -1, 1), ...slab(1, -1, 1)], 5.123157],
  'a hyperboloid of one sheet': [form(1, 1, -1, -1), slab(2, -1, 1), 2 * PI * (sqrt(3) + asinh(SQRT2) / SQRT2)],
  'two sheets': [form(1, 1, -1, 1), slab(2, -2, 2), 4 * PI * integral((z) => sqrt(2 * z * z - 1), 1, 2)],
  'a parabolic cylinder': [form(1, 0, 0, 0, 1), box(1), 2 * sqrt(5) + asinh(2)],
  'a hyperbolic cylinder': [
    form(1, -1, 0, -1),
    box(2),
    8 * integral((y) => sqrt(1 + (y * y) / (1 + y * y)), -sqrt(3), sqrt(3)),
  ],
  'a plane': [form(0, 0, 0, 0, 1), box(1), 4],
  'a double plane': [form(1, 0, 0, 0), box(1), 4],
  'parallel planes': [form(1, 0, 0, -1), box(2), 32],
  'crossing planes': [form(1, -1, 0, 0), box(1), 8 * SQRT2],
};

function checkRegion(name) {
  const [matrix, planes, area] = regions[name];
  const random = seededRandom(name.length);
  for (const [offset, size] of [
    [0, 1],
    [3, 1],
    [1e-3, 1e-3],
    [1e6, 1e3],
  ]) {
    const x = offset ? normalize([0, 0, 0].map(random.normal)) : [1, 0, 0];
    const axes = [x, perpendicular(x), cross(x, perpendicular(x))];
    const back = [...axes.map((axis) => [...axis, offset * random.normal()].map((c) => c / size)), [0, 0, 0, 1]];
    const quadric = { matrix: multiplyMatrices(transpose(back), multiplyMatrices(matrix, back)) };
    const surface = trimQuadric(
      quadric,
      planes.map((plane) => multiplyVector(transpose(back), plane)),
    );
    const { mesh, deviation } = tessellate(surface, 2e-3 * size);
    const points = unpackPoints(mesh.positions).map((point) => multiplyVector(back, [...point, 1]));
    expect(deviation).toBeLessThanOrEqual(2e-3 * size);
    expect(areaOfFaces(surface, [0, 0, 0]) / size ** 2 / area).toBeCloseTo(1, 5);
    expect(Math.abs(measureMesh(mesh).area / size ** 2 / area - 1)).toBeLessThan(6e-3);
    expect(Math.max(...points.map((p) => Math.abs(bilinear(matrix, p, p))))).toBeLessThan(1e-7);
    expect(Math.min(0, ...points.flatMap((p) => planes.map((plane) => dot(plane, p))))).toBeGreaterThan(-1e-7);
  }
}

test.each(Object.keys(regions))('%s has its area and stays on its cuts, in any position and size', checkRegion, 30_000);

test('a hemisphere is one face, and a sphere two that close up with normals outwards', () => {
  expect(trimQuadric({ matrix: sphere }, [[1, 2, 3, 0]]).faces).toHaveLength(1);
  expect(measureMesh(tessellate(trimQuadric({ matrix: form(-1, -1, -1, 1) })).mesh).volume).toBeCloseTo(
    (4 * PI) / 3,
    1,
  );
});

test.each(Object.keys(KINDS))(
  'random regions of the kind %s have the area that quadrature gives, and sound meshes',
  (name) => {
    for (let seed = 0; seed < 30; seed++) expect(faultsOf(name, seed, seed < 8), `seed ${seed}`).toEqual([]);
  },
  60_000,
);

test.each([
  ['cylinder', 41, 'tangent planes far from the origin'],
  ['oneSheet', 89, 'a plane that is tangent but for rounding'],
  ['saddle', 124, 'two planes through one ruling'],
  ['saddle', 36, 'a strip between almost parallel planes'],
  ['cone', 21, 'a cut just beside the apex'],
  ['plane', 2, 'an oblique box'],
  ['doublePlane', 312, 'a box far from the origin'],
])('%s %i is trimmed rightly: %s', (name, seed) => expect(faultsOf(name, seed)).toEqual([]), 60_000);

test('a half-space holds the plane that bounds it, and a remote one changes nothing', () => {
  const areaOf = (matrix, planes) => areaOfFaces(trimQuadric({ matrix }, planes), [0, 0, 0]);
  expect(areaOf(form(1, 0, 0, -1), box(1))).toBeCloseTo(8, 8);
  expect(areaOf(form(0, 0, 0, 0, 1), [...box(1), [1, 2, 0, 1e9]])).toBeCloseTo(4, 8);
  expect(areaOf(cone, [...slab(2, 0, 1), [1, 0, 0, 1e6]])).toBeCloseTo(PI * SQRT2, 8);
  expect(areaOf(cylinder, [...slab(2, 0, 1), [0, 0, 1, 1e12]])).toBeCloseTo(2 * PI, 8);
});

test('a cap of 100 m on the Earth has its area', () => {
  const [radius, depth] = [6.4e6, 100 ** 2 / (2 * 6.4e6)];
  const cap = trimQuadric({ matrix: form(1, 1, 1, -(radius ** 2)) }, [[0, 0, 1, depth - radius]]);
  expect(areaOfFaces(cap, [0, 0, radius]) / (2 * PI * radius * depth)).toBeCloseTo(1, 4);
});

test('the most half-spaces that are allowed give a regular polygon', () => {
  const sides = Array.from({ length: 500 }, (_, i) => [Math.cos((i * PI) / 250), Math.sin((i * PI) / 250), 0, 1]);
  const { mesh } = tessellate(trimQuadric({ matrix: form(0, 0, 0, 0, 1) }, sides));
  expect(measureMesh(mesh).area).toBeCloseTo(500 * Math.tan(PI / 500), 9);
  expect(() => trimQuadric({ matrix: sphere }, [...sides, sides[0]])).toThrow(/the limit is 500/);
}, 60_000);

test('a region that is only a point or a ruling is empty', () => {
  expect(() => trimQuadric({ matrix: sphere }, [[0, 0, 1, -1]])).toThrow(/is empty/);
  expect(() => trimQuadric({ matrix: cylinder }, [[1, 0, 0, -1]])).toThrow(/is empty/);
  expect(() => trimQuadric({ matrix: cone }, slab(2, 0, 0))).toThrow(/is empty/);
});

test('empty and unbounded regions are named', () => {
  expect(() => trimQuadric({ matrix: sphere }, [[0, 0, 1, -2]])).toThrow(/empty/);
  expect(() => trimQuadric({ matrix: form(1, 1, 1, 1) })).toThrow(/no real surface/);
  expect(() => trimQuadric({ matrix: cylinder }, [[0, 0, 1, 0]])).toThrow(/unbounded/);
  expect(() =>
    trimQuadric({ matrix: cone }, [
      [1, 0, 0, 0],
      [0, 0, -1, 1],
    ]),
  ).toThrow(/unbounded/);
});
