import { expect, test } from 'vitest';
import {
  add,
  combine,
  cross,
  distance,
  dot,
  lerp,
  norm,
  packPoints,
  seededRandom,
  subtract,
  unpackPoints,
} from '../../../src/geometry/algebra/index.ts';
import { wallsOf } from '../../../src/geometry/mesh/cube.ts';
import { measureMesh, meshSurface, tessellate } from '../../../src/geometry/mesh/index.ts';
import { previewSurface } from '../../../src/geometry/mesh/preview.ts';
import { patchComplements, quadricPatch } from '../../../src/geometry/patch/index.ts';
import { weightSurface } from '../../../src/geometry/spline/index.ts';
import { polygonLoop } from '../../../src/geometry/surface/edit.ts';
import { trimQuadric } from '../../../src/geometry/surface/index.ts';
import { sheetOf } from '../../../src/geometry/surface/sheet.ts';
import { distanceToChord } from '../../../src/geometry/surface/side.ts';
import { areaBySweeping } from '../surface/quadrature.ts';
import { distanceToQuadric, form, KINDS } from '../surface/random-regions.ts';
import { freeEdges, samplesOf } from './support.ts';

const sphere = [
  [0, 0, 0, 1],
  [1, 0, 0, 1],
  [0, 1, 0, 1],
  [2, 0, 2, 2],
  [1, 1, 0, 1],
  [0, 2, 2, 2],
];
const complement = (control, negated) => ({
  patch: {
    domain: 'triangle',
    degree: 2,
    control: control.map((c, i) => (negated.includes(i) ? c.map((x) => -x) : c)),
  },
});
const family = (control) => [[], [1, 2], [1, 4], [2, 4]].map((negated) => complement(control, negated));

test('a patch and its complements close up to the sphere, within the tolerance and with exact normals', () => {
  const { mesh, deviation } = tessellate({ faces: family(sphere) }, 1e-3);
  const [points, normals] = [mesh.positions, mesh.normals].map(unpackPoints);
  expect(deviation).toBeLessThanOrEqual(1e-3);
  expect(Math.max(...points.map((p, i) => distance(subtract([0, 0, 1], p), normals[i])))).toBeLessThan(1e-6);
  let [worst, facing] = [0, 1];
  for (let i = 0; i < mesh.triangles.length; i += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => points[mesh.triangles[i + k]]);
    for (const u of [0, 0.3, 0.5, 0.7])
      for (const v of [0, 0.2, 0.35, 0.5]) worst = Math.max(worst, 1 - distance(lerp(lerp(a, b, u), c, v), [0, 0, 1]));
    facing = Math.min(facing, dot(cross(subtract(b, a), subtract(c, a)), normals[mesh.triangles[i]]));
  }
  expect(worst).toBeLessThanOrEqual(1e-3);
  expect(facing).toBeGreaterThan(-1e-6);
  const { area, watertight } = measureMesh(mesh);
  expect(watertight).toBe(true);
  expect(area).toBeCloseTo(4 * Math.PI, 1);
});

test('complements that run through infinity are clipped to a box, on the surface', () => {
  const paraboloid = [
    [0, 0, 0, 1],
    [0.5, 0, 0, 1],
    [0, 0.5, 0, 1],
    [1, 0, 1, 1],
    [0.5, 0.5, 0, 1],
    [0, 1, 1, 1],
  ];
  for (const face of family(paraboloid).slice(1)) {
    const { mesh, clipped, deviation } = tessellate({ faces: [face] }, 0.005, { reach: 3 });
    const points = unpackPoints(mesh.positions);
    expect(clipped).toBe(true);
    expect(deviation).toBeLessThanOrEqual(0.005);
    expect(Math.max(...points.map(([x, y, z]) => Math.abs(x * x + y * y - z)))).toBeLessThan(1e-9);
    expect(Math.max(...points.map(([, , z]) => z))).toBeCloseTo(3.5, 6);
  }
});

test('a tolerance that cannot be met is refused', () => {
  expect(() => meshSurface({ faces: family(sphere) }, 1e-300)).toThrow(/finer than/);
});

const largest = (list, value) => list.reduce((most, item) => Math.max(most, value(item)), 0);
const outness = (point) => largest(point, Math.abs);

function turnedOver(mesh) {
  const normals = unpackPoints(mesh.normals);
  return samplesOf(mesh).filter(({ corners, facet }) => dot(facet, corners.map((i) => normals[i]).reduce(add)) < 0);
}

function randomPatch({ matrix, rings, rulings }, seed) {
  const { normal } = seededRandom(seed);
  const point = () => {
    const [u, v] = [normal(), normal()];
    if (rulings) return combine(1, rulings[0](v)[0], u, rulings[0](v)[1]);
    const [r, z] = rings[0](v);
    return [r * Math.cos(3 * u), r * Math.sin(3 * u), z];
  };
  return quadricPatch({ matrix }, point(), packPoints([point(), point(), point()]));
}

test.each(['ellipsoid', 'oneSheet', 'twoSheets', 'saddle', 'cone', 'cylinder'])(
  'on the kind %s a patch and its complements close up through their base points, without a spike',
  (name) => {
    for (let seed = 0; seed < 4; seed++) {
      const patch = randomPatch(KINDS[name], seed);
      const cube = { center: [0, 0, 0], reach: 4 };
      const faces = [patch, ...patchComplements(patch)].map((patch) => ({ patch }));
      const { mesh, deviation } = tessellate({ faces }, 0.02, cube);
      const [points, triangles] = [unpackPoints(mesh.positions), samplesOf(mesh)];
      expect(deviation).toBeLessThanOrEqual(0.02);
      const away = (point) => distanceToQuadric(KINDS[name].matrix, point);
      expect(largest(triangles, ({ samples }) => largest(samples, away))).toBeLessThanOrEqual(0.02);
      expect(
        freeEdges(mesh)
          .flat()
          .filter((i) => outness(points[i]) < 4 - 1e-6),
      ).toEqual([]);
      expect(turnedOver(mesh)).toEqual([]);
      // A bounded face is not clipped, and may reach out of the box.
      if (largest(points, outness) > 4 + 1e-6) continue;
      expect(measureMesh(mesh).area / areaBySweeping(KINDS[name], wallsOf(cube), [1, 1, 1])).toBeCloseTo(1, 1);
    }
  },
  30_000,
);

test('the box of a drawing follows the view, and holds the corners of the patch', () => {
  const patch = randomPatch(KINDS.oneSheet, 1);
  const surface = { faces: patchComplements(patch).map((patch) => ({ patch })) };
  const reach = (center, radius) => {
    const { mesh, clipped } = previewSurface(surface, { center, radius }, 1);
    expect(clipped).toBe(true);
    expect(mesh.triangles.length / 3).toBeLessThan(5000);
    return largest(unpackPoints(mesh.positions), outness);
  };
  expect(reach([0, 0, 0], 1000)).toBeGreaterThan(1000);
  expect(reach([0, 0, 0], 1000)).toBeLessThan(1500);
  expect(reach([0, 0, 0], 1e-3)).toBeGreaterThan(1);
});

function distanceToTriangle(p, corners, facet) {
  const sides = corners.map((corner, i) => [corner, corners[(i + 1) % 3]]);
  const over = sides.every(([a, b]) => dot(cross(subtract(b, a), subtract(p, a)), facet) > 0);
  if (over) return Math.abs(dot(subtract(p, corners[0]), facet)) / norm(facet);
  return Math.min(...sides.map(([a, b]) => distanceToChord(p, a, b)));
}

/** The largest distance from some points of a patch to a mesh. */
function uncovered(patch, mesh, keep = () => true) {
  const sheet = sheetOf(patch, [0, 0, 0], 1);
  const points = unpackPoints(mesh.positions);
  const triangles = samplesOf(mesh).map(({ corners, facet }) => ({ corners: corners.map((i) => points[i]), facet }));
  const { uniform } = seededRandom(1);
  const point = (s) => sheet(s, uniform() * (patch.domain === 'triangle' ? 1 - s : 1)).point;
  const targets = Array.from({ length: 40 }, () => point(uniform())).filter(keep);
  return largest(targets, (p) =>
    triangles.reduce((least, { corners, facet }) => Math.min(least, distanceToTriangle(p, corners, facet)), 9),
  );
}

test('a twisted patch with straight edges and pinched corners meets the tolerance', () => {
  const points = packPoints([
    [-1, 0, 0],
    [-1, 1, 1],
    [1, -1, 1],
    [1, 0, 0],
  ]);
  for (const [alpha, beta] of [
    [1, 1],
    [8, 0.1],
  ]) {
    const patch = weightSurface({ points, alpha, beta }, 'both');
    const { mesh, deviation } = tessellate({ faces: [{ patch }] }, 3e-3);
    expect(deviation).toBeLessThanOrEqual(3e-3);
    expect(mesh.triangles.length / 3).toBeLessThan(5000);
    expect(uncovered(patch, mesh)).toBeLessThanOrEqual(3e-3);
  }
});

test('a tensor patch with a base point inside it meets the tolerance, without a spike', () => {
  // (s, t) ↦ (s/t, t, s) about the middle of the square: the saddle xy = z, whose ruling y = z = 0 is one place.
  const square = (k, root) => [root * root, root * root - root, (1 - root) ** 2][k];
  const control = [-0.45, 0.55].flatMap((s) =>
    [0, 1, 2].map((k) => [s, square(k, 0.4), s * (k / 2 - 0.4), k / 2 - 0.4]),
  );
  const patch = { domain: 'square', degree: [1, 2], control };
  const { mesh, deviation } = tessellate({ faces: [{ patch }] }, 4e-3, { center: [0, 0, 0], reach: 2 });
  const saddle = [
    [0, 1, 0, 0],
    [1, 0, 0, 0],
    [0, 0, 0, -1],
    [0, 0, -1, 0],
  ];
  expect(deviation).toBeLessThanOrEqual(4e-3);
  expect(largest(samplesOf(mesh), ({ samples }) => largest(samples, (p) => distanceToQuadric(saddle, p)))).toBeLessThan(
    4e-3,
  );
  expect(mesh.triangles.length / 3).toBeLessThan(20_000);
  expect(uncovered(patch, mesh, (p) => outness(p) < 2)).toBeLessThanOrEqual(4e-3);
}, 30_000);

test.each([
  ['a needle', form(300, 300, 1, -1), []],
  ['a coin', form(1, 1, 300, -1), []],
  ['a deep bowl', form(1, 1, 0, 0, 1), [[17, 0, -1, 30]]],
  [
    'a hairline band',
    form(1, 1, 1, -1),
    [
      [0, 0, 1, -0.6],
      [0, 0, -1, 0.6001],
    ],
  ],
])('%s has few triangles, none of them turned over', (_, matrix, planes) => {
  const warnings = [];
  const mesh = meshSurface(trimQuadric({ matrix }, planes), undefined, { warn: (message) => warnings.push(message) });
  expect(warnings).toEqual([]);
  expect(turnedOver(mesh)).toEqual([]);
  expect(mesh.triangles.length / 3).toBeLessThan(5000);
});

test('a patch whose middle weight squeezes it against its edges meets the tolerance', () => {
  const control = [0, 1, 2].flatMap((i) =>
    [0, 1, 2].map((j) => (i === 1 && j === 1 ? [1e4, 1e4, 1e4, 1e4] : [i, j, 0, 1])),
  );
  const { mesh, deviation } = tessellate({ faces: [{ patch: { domain: 'square', degree: [2, 2], control } }] }, 3e-3);
  expect(deviation).toBeLessThanOrEqual(3e-3);
  // It is all but a pyramid.
  expect(measureMesh(mesh).area).toBeCloseTo(4 * Math.SQRT2, 1);
});

test('a corner that is a base point opens into an edge', () => {
  const control = [
    [0, 0, 0, 0],
    [1, 0, 1, 1],
    [0, 1, 1, 1],
    [2, 0, 0, 1],
    [1, 1, 1, 1],
    [0, 2, 0, 1],
  ];
  const patch = { domain: 'triangle', degree: 2, control };
  const { mesh, deviation, clipped } = tessellate({ faces: [{ patch }] }, 3e-3);
  expect(clipped).toBe(false);
  expect(deviation).toBeLessThanOrEqual(3e-3);
  expect(uncovered(patch, mesh)).toBeLessThanOrEqual(3e-3);
  for (const end of [
    [1, 0, 1],
    [0, 1, 1],
  ])
    expect(unpackPoints(mesh.positions).some((p) => distance(p, end) < 1e-5)).toBe(true);
});

test('at the apex of a cone each triangle has the normal of its own ruling', () => {
  const mesh = meshSurface(
    trimQuadric({ matrix: form(1, 1, -1, 0) }, [
      [0, 0, 1, 0],
      [0, 0, -1, 1],
    ]),
  );
  const [points, normals] = [mesh.positions, mesh.normals].map(unpackPoints);
  const atApex = normals.filter((_, i) => norm(points[i]) < 1e-12);
  expect(atApex.length).toBeGreaterThan(12);
  expect(largest(atApex, ([, , z]) => Math.abs(z + Math.SQRT1_2))).toBeLessThan(1e-9);
  expect(turnedOver(mesh)).toEqual([]);
});

test('a tenth of the tolerance takes about ten times the triangles', () => {
  const [coarse, fine] = [2e-3, 2e-4].map((tolerance) =>
    meshSurface(trimQuadric({ matrix: form(1, 1, 1, -1) }), tolerance),
  );
  expect(fine.triangles.length / coarse.triangles.length).toBeLessThan(11);
  expect(measureMesh(fine)).toMatchObject({ watertight: true, area: expect.closeTo(4 * Math.PI, 2) });
});

test('trim curves that cross, or run the wrong way, are refused', () => {
  const patch = { domain: 'triangle', degree: 2, control: sphere };
  for (const corners of [
    [
      [0, 0],
      [0.4, 0.5],
      [0.4, 0],
      [0, 0.3],
    ],
    [
      [0, 0],
      [0, 0.5],
      [0.5, 0],
    ],
  ]) {
    expect(() => meshSurface({ faces: [{ patch, loops: [polygonLoop(corners)] }] })).toThrow(
      /trim curves of face 0 cross/,
    );
  }
});
