import { describe, expect, it } from 'vitest';
import { blendNodes } from '../../nodes/blend/index.ts';
import { packPoints } from '../../src/geometry/algebra/points.ts';
import { roundedBox } from '../../src/geometry/blend/index.ts';
import { closestPoints, flattenCurve, polylineCurve, uniformBSpline } from '../../src/geometry/curve/index.ts';
import { meshSurface } from '../../src/geometry/mesh/index.ts';
import { patchComplements, quadricPatch } from '../../src/geometry/patch/index.ts';
import { measureSeams, transformSurface, trimQuadric } from '../../src/geometry/surface/index.ts';
import { runGraph } from '../support/run.ts';
import { throughStep } from './open-cascade.ts';
import { cylinder, farthest, mixedCurve, planarCurves, tiltedCircle } from './support.ts';

const SLOW = { timeout: 120_000 };
const zigzag = packPoints([0, 1, 2, 3, 4, 5].map((i) => [i, (-1) ** i, i * i]));

describe('OpenCascade finds the points of', SLOW, () => {
  it.each(
    Object.entries({
      ...planarCurves,
      tiltedCircle,
      mixedCurve,
      'a clamped spline': uniformBSpline(zigzag, 3),
      'a periodic spline': uniformBSpline(zigzag, 3, { closed: true }),
    }),
  )('%s', async (_, curve) => {
    const found = packPoints((await throughStep({ curves: [curve] })).edgePoints(200).flat());
    expect(farthest(curve, found)).toBeLessThan(1e-9);
    // Nothing is missing either: the chords between those points pass near all of the curve.
    expect(Math.max(...closestPoints(polylineCurve(found), flattenCurve(curve, 0.01)).distances)).toBeLessThan(0.02);
  });

  it('a point cloud, in centimetres', async () => {
    const { vertices } = await throughStep({ points: [packPoints([[1e-8, -2.5, 3e5]])] }, { units: 'cm' });
    expect(vertices()).toEqual([[expect.closeTo(1e-7, 15), -25, 3e6]]);
  });
});

it('a quarter cylinder keeps its area, in inches', SLOW, async () => {
  const result = await throughStep({ surfaces: [{ faces: [{ patch: cylinder }] }] }, { units: 'in' });
  expect(result).toMatchObject({ area: expect.closeTo(Math.PI * 25.4 ** 2, 4), solids: 0, valid: true, warnings: [] });
});

it('a closed mesh is a solid', SLOW, async () => {
  const positions = packPoints([
    [0, 0, 0],
    [6, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ]);
  const result = await throughStep({
    meshes: [{ positions, triangles: Uint32Array.of(0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3) }],
  });
  expect(result).toMatchObject({ volume: expect.closeTo(1, 9), solids: 1, valid: true });
});

it.each([0, 1e5])('a rounded box at %d is a solid with the volume of Steiner’s formula', SLOW, async (offset) => {
  const placement = [
    [0.6, -0.8, 0, offset],
    [0.8, 0.6, 0, -offset],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ];
  const result = await throughStep({
    surfaces: [transformSurface(roundedBox({ size: [5, 4, 3], radius: 1 }), placement)],
  });
  const volume = 3 * 2 * 1 + 2 * (6 + 3 + 2) + Math.PI * (3 + 2 + 1) + (4 * Math.PI) / 3;
  expect(result).toMatchObject({ volume: expect.closeTo(volume, 5), solids: 1, valid: true, warnings: [] });
});

/** By Simpson's rule. */
function integral(f, from, to, steps = 200) {
  const terms = Array.from(
    { length: steps + 1 },
    (_, i) => (i % steps === 0 ? 1 : 2 + 2 * (i % 2)) * f(from + ((to - from) * i) / steps),
  );
  return (terms.reduce((sum, term) => sum + term) * (to - from)) / (3 * steps);
}

const { PI, sqrt, sin, cos, hypot } = Math;
/** a·x² + b·y² + c·z² + d + 2e·z. */
const diagonal = (a, b, c, d, e = 0) => ({
  matrix: [
    [a, 0, 0, 0],
    [0, b, 0, 0],
    [0, 0, c, e],
    [0, 0, e, d],
  ],
});
const slab = (axis, low, high) =>
  [1, -1].map((sign) => [0, 1, 2].map((k) => (k === axis ? sign : 0)).concat(sign > 0 ? -low : high));
const square = [...slab(0, -1, 1), ...slab(1, -1, 1)];
const sphere = diagonal(1, 1, 1, -1);
const ellipsoidArea = integral(
  (u) => integral((v) => sin(u) * hypot(6 * sin(u) * cos(v), 3 * sin(u) * sin(v), 2 * cos(u)), 0, 2 * PI),
  0,
  PI,
);

it.each([
  ['a sphere', sphere, [], 4 * PI],
  [
    'a zone of a sphere',
    sphere,
    [
      [0.6, 0, 0.8, 0.2],
      [-0.6, 0, -0.8, 0.5],
    ],
    2 * PI * 0.7,
  ],
  ['an ellipsoid', diagonal(1, 1 / 4, 1 / 9, -1), [], ellipsoidArea],
  [
    'a cylinder cut aslant',
    diagonal(1, 1, 0, -1),
    [
      [0, 0, 1, 0],
      [0.5, 0, -1, 2],
    ],
    4 * PI,
  ],
  [
    'an elliptic cylinder',
    diagonal(1, 1 / 4, 0, -1),
    slab(2, 0, 1),
    integral((t) => hypot(sin(t), 2 * cos(t)), 0, 2 * PI),
  ],
  [
    'a parabolic cylinder',
    diagonal(1, 0, 0, 0, -0.5),
    [[0, 0, -1, 1], ...slab(1, 0, 1)],
    integral((x) => hypot(1, 2 * x), -1, 1),
  ],
  [
    'a hyperbolic cylinder',
    diagonal(1, -1, 0, -1),
    [...slab(1, -1, 1), ...slab(2, 0, 1)],
    2 * integral((y) => sqrt(1 + (y * y) / (1 + y * y)), -1, 1),
  ],
  ['a cone to its apex', diagonal(1, 1, -1, 0), slab(2, 0, 1), PI * Math.SQRT2],
  ['both nappes of a cone', diagonal(1, 1, -1, 0), slab(2, -2, 1), 5 * PI * Math.SQRT2],
  ['a paraboloid', diagonal(1, 1, 0, 0, -0.5), [[0, 0, -1, 1]], (PI / 6) * (5 * sqrt(5) - 1)],
  ['a saddle', diagonal(1, -1, 0, 0, -1), square, integral((x) => integral((y) => hypot(1, x, y), -1, 1), -1, 1)],
  [
    'a hyperboloid of one sheet',
    diagonal(1, 1, -1, -1),
    slab(2, -1, 2),
    2 * PI * integral((z) => sqrt(1 + 2 * z * z), -1, 2),
  ],
  [
    'a hyperboloid of two sheets',
    diagonal(1, 1, -1, 1),
    slab(2, -2, 2),
    4 * PI * integral((z) => sqrt(2 * z * z - 1), 1, 2),
  ],
  ['a pair of planes', diagonal(0, 0, 1, -1), square, 8],
])('%s keeps its area', SLOW, async (_, quadric, halfspaces, area) => {
  // OpenCascade's estimate of its quadrature error is far too hopeful, so this asks for all that it can do.
  const result = await throughStep({ surfaces: [trimQuadric(quadric, halfspaces)] }, { accuracy: 1e-30 });
  expect(result).toMatchObject({ valid: true, warnings: [] });
  expect(result.area / area).toBeCloseTo(1, 5);
});

function areaOf({ positions: { coords }, triangles }) {
  let area = 0;
  for (let i = 0; i < triangles.length; i += 3) {
    const [u, v] = [1, 2].map((j) =>
      [0, 1, 2].map((k) => coords[3 * triangles[i + j] + k] - coords[3 * triangles[i] + k]),
    );
    area += hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]) / 2;
  }
  return area;
}

it('a long stretch of a hyperbolic cylinder has its area even at OpenCascade’s ordinary accuracy', SLOW, async () => {
  const result = await throughStep({
    surfaces: [trimQuadric(diagonal(1, -1, 0, -1), [...slab(0, 0, 3), ...slab(2, -3, 3)])],
  });
  const area = 6 * integral((y) => sqrt(1 + (y * y) / (1 + y * y)), -sqrt(8), sqrt(8));
  expect(result.area / area).toBeCloseTo(1, 3);
});

it.each(blendNodes.map((node) => [node.type, node]))('%s sews into one valid shell', SLOW, async (type, node) => {
  const { results } = await runGraph({ nodes: { blend: { type } } }, [node]);
  const surface = results.get('blend').outputs.surface.data;
  const result = await throughStep({ surfaces: [surface] });
  const solids = measureSeams(surface).free === 0 ? 1 : 0;
  expect(result).toMatchObject({ faces: surface.faces.length, shells: 1, solids, valid: true, warnings: [] });
  expect(result.area / areaOf(meshSurface(surface, 1e-3))).toBeCloseTo(1, 2);
  expect(result.volume > 0).toBe(solids > 0);
});

it.each([[[0, 0, -1]], [[-0.48, -0.6, -0.64]], [[-0.8, 0.36, 0.48]]])(
  'a patch seen from %j and its folded complements cover the sphere exactly',
  SLOW,
  async (center) => {
    const patch = quadricPatch(
      sphere,
      center,
      packPoints([
        [0, 0, 1],
        [1, 0, 0],
        [0, 1, 0],
      ]),
    );
    let area = 0;
    for (const part of [patch, ...patchComplements(patch)]) {
      const result = await throughStep({ surfaces: [{ faces: [{ patch: part }] }] });
      expect(result).toMatchObject({ valid: true, warnings: [] });
      area += result.area;
    }
    expect(area).toBeCloseTo(4 * PI, 4);
  },
);
