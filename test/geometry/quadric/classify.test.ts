import { describe, expect, it } from 'vitest';
import { translationMatrix } from '../../../src/geometry/algebra/affine.ts';
import { packPoints, pointAt, unpackPoints } from '../../../src/geometry/algebra/points.ts';
import { seededRandom } from '../../../src/geometry/algebra/random.ts';
import {
  bilinear,
  cross,
  distance,
  dot,
  norm,
  normalize,
  scale,
  subtract,
} from '../../../src/geometry/algebra/vector.ts';
import { classifyQuadric, semiAxes } from '../../../src/geometry/quadric/classify.ts';
import { quadricThroughPoints, transformQuadric } from '../../../src/geometry/quadric/construct.ts';
import { quadricOutline } from '../../../src/geometry/quadric/outline.ts';
import { axisAlignedForm, flatPair } from '../../../src/geometry/quadric/standard.ts';
import { diagonalQuadric, placements } from './support.ts';

const KINDS = [
  ['sphere', [1, 1, 1, 0, -1]],
  ['ellipsoid', [1, 2, 3, 0, -1]],
  ['empty', [1, 2, 3, 0, 1]],
  ['empty', [1, 2, 0, 0, 1]],
  ['empty', [1, 0, 0, 0, 1]],
  ['point', [1, 2, 3, 0, 0]],
  ['line', [1, 2, 0, 0, 0]],
  ['hyperboloid of one sheet', [1, 2, -1, 0, -1]],
  ['hyperboloid of two sheets', [1, 2, -1, 0, 1]],
  ['cone', [1, 2, -1, 0, 0]],
  ['elliptic paraboloid', [1, 2, 0, 1, 0]],
  ['hyperbolic paraboloid', [1, -2, 0, 1, 0]],
  ['circular cylinder', [1, 1, 0, 0, -1]],
  ['elliptic cylinder', [1, 3, 0, 0, -1]],
  ['hyperbolic cylinder', [1, -2, 0, 0, 1]],
  ['parabolic cylinder', [1, 0, 0, 1, 0]],
  ['crossing planes', [1, -2, 0, 0, 0]],
  ['parallel planes', [1, 0, 0, 0, -1]],
  ['double plane', [1, 0, 0, 0, 0]],
  ['plane', [0, 0, 0, 1, 0]],
];

describe.each(KINDS)('%s %j', (kind, form) => {
  it('is named in any position and at any scale, whatever the factor of its equation', () => {
    for (const [i, place] of placements(3, 1, 8).entries()) {
      const quadric = place.shape(diagonalQuadric(scale(form, [1, -1e-9, 3e12][i % 3 === 0 ? 0 : 1 + (i % 2)])));
      expect(classifyQuadric(quadric).kind, `placement ${i}`).toBe(kind);
      // A matrix alone cannot tell a double plane from two that are 1e-8 of the translation apart.
      if (kind === 'double plane' && place.far > 0) continue;
      expect(classifyQuadric({ matrix: quadric.matrix }).kind, `matrix alone, placement ${i}`).toBe(kind);
    }
  });

  it('is still named after a slide along its axis', () => {
    for (const place of placements(3, 2).filter(({ far }) => far < 100)) {
      const slide = translationMatrix(place.vector([0, 0, 3]));
      expect(classifyQuadric(transformQuadric(place.shape(diagonalQuadric(form)), slide)).kind).toBe(kind);
    }
  });

  it('is drawn on itself, near the view, with triangles that face along their normals', () => {
    const quadric = diagonalQuadric(form);
    for (const place of placements(3, 3, 1).slice(1, 3)) {
      const drawings = quadricOutline(place.shape(quadric), {
        center: place.point([0.3, 0.2, 0.5]),
        radius: 2 * place.size,
      });
      expect(drawings.length > 0).toBe(kind !== 'empty');
      for (const { mesh, points } of drawings) {
        const vertices = unpackPoints(points ?? mesh.positions).map(place.back);
        expect(Math.max(...vertices.map((x) => Math.abs(bilinear(quadric.matrix, [...x, 1], [...x, 1]))))).toBeLessThan(
          1e-7,
        );
        expect(Math.max(...vertices.map(norm))).toBeLessThan(6);
        let backward = 0;
        for (let i = 0; i < (mesh?.triangles.length ?? 0); i += 3) {
          const [a, b, c] = [0, 1, 2].map((k) => pointAt(mesh.positions, mesh.triangles[i + k]));
          if (dot(cross(subtract(b, a), subtract(c, a)), pointAt(mesh.normals, mesh.triangles[i])) < -1e-7) backward++;
        }
        expect(backward).toBe(0);
      }
    }
  });
});

it('finds the centre, axes and radii of an ellipsoid to the rounding of its place', () => {
  for (const place of placements(3)) {
    const found = classifyQuadric(place.shape(diagonalQuadric([1 / 4, 1 / 9, 1, 0, -1])));
    expect(distance(found.center, place.point([]))).toBeLessThan(place.slack);
    expect(distance(scale(semiAxes(found), 1 / place.size), [3, 2, 1])).toBeLessThan(1e-11);
    expect(norm(cross(found.axes[0], normalize(place.vector([0, 1, 0]))))).toBeLessThan(1e-13);
  }
});

it('keeps a millimetre at a million from the origin, and forgets that when the matrix is edited', () => {
  const tiny = axisAlignedForm([1, 1, 1], 0, -1e-6, [5e5, 5e6, 0.1]);
  expect(semiAxes(classifyQuadric(tiny))[0]).toBeCloseTo(1e-3, 17);
  expect(classifyQuadric({ ...tiny, matrix: diagonalQuadric([1, 1, -1, 0, 0]).matrix }).kind).toBe('cone');
});

it('knows a cone and a cylinder from nine of their points', () => {
  const { uniform } = seededRandom(5);
  for (const place of placements(3)) {
    const samples = Array.from({ length: 9 }, () => [7 * uniform(), 0.5 + 2 * uniform()]);
    const through = (radius) =>
      classifyQuadric(
        quadricThroughPoints(
          packPoints(samples.map(([u, z]) => place.point([2 * radius(z) * Math.cos(u), radius(z) * Math.sin(u), z]))),
          3,
        ),
      ).kind;
    expect([through((z) => z), through(() => 1), through(Math.sqrt)]).toEqual([
      'cone',
      'elliptic cylinder',
      'elliptic paraboloid',
    ]);
  }
});

it('turns a standard quadric to its axis', () => {
  for (const axis of [
    [1, 2, 2],
    [0, 0, -3],
    [1e-9, 0, -3],
    [3, 0, 0],
  ]) {
    const { axes, center } = classifyQuadric(axisAlignedForm([1, 2, 0], -1, 0, [1, 2, 3], axis));
    expect(distance(axes[2], scale(axis, 1 / 3)) + distance(center, [1, 2, 3])).toBeLessThan(1e-13);
  }
});

it('makes a pair of any two planes', () => {
  for (const place of placements(3)) {
    const kind = (other) => classifyQuadric(flatPair(place.plane([1, 0, 0, -1]), place.plane(other), 3)).kind;
    expect(
      [
        [1, 1, 0, 3],
        [-2, 0, 0, 1],
        [2, 0, 0, -2],
      ].map(kind),
    ).toEqual(['crossing planes', 'parallel planes', 'double plane']);
  }
});
