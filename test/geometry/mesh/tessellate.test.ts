import { expect, test } from 'vitest';
import { cross, distance, dot, lerp, subtract, unpackPoints } from '../../../src/geometry/algebra/index.ts';
import { measureMesh, meshSurface, tessellate } from '../../../src/geometry/mesh/index.ts';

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
