import { describe, expect, it } from 'vitest';
import { scalingMatrix, translationMatrix } from '../../../src/geometry/algebra/affine.ts';
import { packPoints, unpackPoints } from '../../../src/geometry/algebra/points.ts';
import { seededRandom } from '../../../src/geometry/algebra/random.ts';
import {
  bilinear,
  cross,
  distance,
  dot,
  multiplyVector,
  norm,
  normalize,
  project,
  subtract,
} from '../../../src/geometry/algebra/vector.ts';
import {
  bezierPatch,
  domainConic,
  extendPatch,
  fundamentalLine,
  invertPatch,
  patchComplements,
  patchFromMap,
  patchToMap,
  quadricOfPatch,
  torusPatches,
  toSquarePatch,
  transformPatch,
} from '../../../src/geometry/patch/index.ts';
import { classifyQuadric } from '../../../src/geometry/quadric/classify.ts';
import { mapPoint, stereographicMap } from '../../../src/geometry/quadric/stereographic.ts';
import { apart, blend, PLACES, pointOf, QUADRICS, randomOnQuadric, randomPatch, SPHERE, teller } from './support.ts';

const offQuadric = ({ matrix }, point) =>
  Math.abs(bilinear(matrix, normalize(point), normalize(point))) / norm(matrix.flat());

/** z = s² + sign·t², whose centre of projection is at infinity. */
const graph = (sign) =>
  bezierPatch(
    packPoints([
      [0, 0, 0],
      [0.5, 0, 0],
      [0, 0.5, 0],
      [1, 0, 1],
      [0.5, 0.5, 0],
      [0, 1, sign],
    ]),
    { domain: 'triangle' },
  );

it("gives Teller and Séquin's patch 7.19", () => {
  expect(
    distance(teller().control.flat(), [0, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 2, 0, 2, 2, 1, 1, 0, 1, 0, 2, 2, 2]),
  ).toBe(0);
});

it('puts the shoulder of each edge on its median in the rho convention', () => {
  const { control } = teller('rho');
  expect(
    distance(
      control.map((c) => c[3]),
      [1, Math.SQRT1_2, Math.SQRT1_2, 1, 0.5, 1],
    ),
  ).toBeLessThan(1e-15);
  expect(distance(pointOf(teller('rho'), 0.5, 0), [Math.SQRT1_2, 0, 1 - Math.SQRT1_2])).toBeLessThan(1e-15);
});

it('covers the sphere once with a patch and its three complements', () => {
  const steps = 60;
  let area = 0;
  for (const patch of [teller(), ...patchComplements(teller())]) {
    const at = (i, j) => pointOf(patch, i / steps, j / steps);
    const triangle = (a, b, c) => norm(cross(subtract(b, a), subtract(c, a))) / 2;
    for (let i = 0; i < steps; i++) {
      for (let j = 0; i + j < steps; j++) {
        area += triangle(at(i, j), at(i + 1, j), at(i, j + 1));
        if (i + j < steps - 1) area += triangle(at(i + 1, j + 1), at(i + 1, j), at(i, j + 1));
      }
    }
  }
  expect(area / (4 * Math.PI)).toBeCloseTo(1, 2);
});

describe.each(QUADRICS)('a patch on a %s in any position', (...row) => {
  const cases = () => {
    const random = seededRandom(6);
    return Array.from({ length: 20 }, (_, i) => randomOnQuadric(random, row, i % 2 ? 'rho' : 'pole'));
  };

  it('has its corners, and lies on the quadric with its complements', () => {
    for (const { patch, corners, quadric } of cases()) {
      for (const [k, corner] of corners.entries())
        expect(distance(pointOf(patch, ...PLACES[k]), corner)).toBeLessThan(1e-11);
      for (const each of [patch, ...patchComplements(patch)])
        expect(offQuadric(quadric, blend(each, 0.3, 0.4))).toBeLessThan(1e-13);
    }
  });

  it('gives back the quadric and its kind, as a tensor product too', () => {
    for (const { patch, at } of cases()) {
      for (const each of [patch, toSquarePatch(patch)]) {
        const { quadric, kind, deviation } = quadricOfPatch(each);
        expect([kind, classifyQuadric(quadric).kind]).toEqual([row[0], row[0]]);
        expect(deviation).toBeLessThan(1e-11);
        expect(offQuadric(quadric, [...at(2, -1), 1])).toBeLessThan(1e-10);
      }
    }
  });

  it('is the same function as its stereographic map, there and back', () => {
    for (const { patch, center } of cases()) {
      const map = patchToMap(patch);
      const places = [...PLACES, [-0.3, 0.2]];
      expect(distance(project(map.center), center)).toBeLessThan(1e-9);
      expect(
        apart(
          (s, t) => mapPoint(map, [s, t]),
          (s, t) => pointOf(patch, s, t),
          places,
        ),
      ).toBeLessThan(1e-9);
      expect(
        apart(
          (s, t) => pointOf(patchFromMap(map), s, t),
          (s, t) => pointOf(patch, s, t),
          places,
        ),
      ).toBeLessThan(1e-9);
    }
  });

  it('inverts its points, beyond the domain too', () => {
    const places = [
      [0.2, 0.3],
      [1, 0],
      [-0.7, 1.4],
    ];
    for (const { patch } of cases()) {
      const { parameters, inside } = invertPatch(patch, packPoints(places.map(([s, t]) => pointOf(patch, s, t))));
      expect(distance(Array.from(parameters.coords), places.flat())).toBeLessThan(1e-10);
      expect(inside).toEqual([true, true, false]);
    }
  });

  it('sends its fundamental line to the centre, and vanishes at one base point for each line through that', () => {
    // With corner weights 1 a parabolic cylinder is polynomial, and has its base point at infinity.
    const lines = {
      cone: 1,
      'circular cylinder': 1,
      'hyperboloid of one sheet': 2,
      'hyperbolic paraboloid': 2,
    };
    for (const [i, { patch, center }] of cases().entries()) {
      const found = fundamentalLine(patch);
      expect(distance(found.center, center)).toBeLessThan(1e-9);
      expect(found.line === undefined).toBe(i % 2 === 0);
      if (!found.line) continue;
      const [a, b, c] = found.line;
      for (const k of [-3, 2])
        expect(distance(pointOf(patch, (k * b - a) * c, (-k * a - b) * c), center)).toBeLessThan(1e-6);
      const bases = unpackPoints(found.basePoints);
      expect(bases).toHaveLength(lines[row[0]] ?? 0);
      for (const [s, t] of bases) expect(norm(blend(patch, s, t)) / (1 + s * s + t * t)).toBeLessThan(1e-9);
    }
  });
});

describe('the quadric of a patch', () => {
  it('is none for a general quadratic triangle, a torus, or a sphere with one weight off by a millionth', () => {
    const { control } = teller();
    const bent = {
      ...teller(),
      control: control.with(
        4,
        control[4].map((x) => x * 1.000001),
      ),
    };
    for (const patch of [randomPatch(seededRandom(1), 2), torusPatches([0, 0, 0], 2, 1)[0], bent]) {
      expect(quadricOfPatch(patch)).toMatchObject({ onQuadric: false });
      expect(() => patchToMap(patch)).toThrow(/does not lie on a quadric|must be a triangular patch/);
    }
    expect(quadricOfPatch(bent, 1e-5).onQuadric).toBe(true);
  });

  it('is the plane of a flat patch, and a saddle for a skew bilinear one', () => {
    const corners = (z) =>
      bezierPatch(
        packPoints([
          [0, 0, 1],
          [0, 1, 1],
          [1, 0, 1],
          [1, 1, z],
        ]),
      );
    const { quadric, kind } = quadricOfPatch(corners(1));
    expect(kind).toBe('plane');
    expect(distance(normalize(quadric.matrix[3].slice(0, 3)), [0, 0, 1])).toBeLessThan(1e-15);
    expect(offQuadric(quadric, [7, -3, 1, 1])).toBeLessThan(1e-15);
    expect(quadricOfPatch(corners(2)).kind).toBe('hyperbolic paraboloid');
  });

  it("is found for Wang's cone that is covered twice, which has no map", () => {
    const patch = {
      domain: 'triangle',
      degree: 2,
      control: [
        [0, 0, 0, 1],
        [0, 0, 0, 0],
        [0, 0, 0, 0],
        [1, 0, 1, 0],
        [0, 1, 0, 0],
        [-1, 0, 1, 0],
      ],
    };
    const part = extendPatch(
      patch,
      packPoints([
        [0.1, 0.1],
        [0.4, 0.1],
        [0.1, 0.4],
      ]),
    );
    expect(quadricOfPatch(part).kind).toBe('cone');
    expect(() => patchToMap(part)).toThrow('covers it twice');
  });

  it.each([
    ['far away', translationMatrix([5e5, 5e6, 0]), 1],
    ['tiny', scalingMatrix([1e-6, 1e-6, 1e-6]), 1e-6],
    ['huge', scalingMatrix([1e6, 1e6, 1e6]), 1e6],
  ])('is the same %s, and so are its map and inverse', (_name, matrix, size) => {
    const patch = transformPatch(teller('rho'), matrix);
    const { center, squares } = classifyQuadric(quadricOfPatch(patch).quadric);
    expect(distance(center, project(multiplyVector(matrix, [0, 0, 1, 1]))) / size).toBeLessThan(1e-7);
    for (const square of squares) expect(square * size * size).toBeCloseTo(1, 6);
    const point = pointOf(patch, 0.2, 0.3);
    expect(distance(mapPoint(patchToMap(patch), [0.2, 0.3]), point) / size).toBeLessThan(1e-7);
    expect(distance(Array.from(invertPatch(patch, packPoints([point])).parameters.coords), [0.2, 0.3])).toBeLessThan(
      1e-7,
    );
  });

  it('is found from a shallow piece, a hundredth of the radius across', () => {
    const piece = extendPatch(
      teller(),
      packPoints([
        [0.3, 0.3],
        [0.305, 0.3],
        [0.3, 0.305],
      ]),
    );
    expect(distance(classifyQuadric(quadricOfPatch(piece).quadric).center, [0, 0, 1])).toBeLessThan(1e-4);
    expect(distance(fundamentalLine(piece).center, [0, 0, 2])).toBeLessThan(1e-7);
  });
});

describe("the hemisphere of Teller and Séquin's §8.4.1", () => {
  it('has the base plane z = 0 and the unit circle as its equator in the pole convention', () => {
    const { origin, axes, center } = patchToMap(teller());
    expect(distance([center, origin, ...axes].flat(), [0, 0, 2, 1, 0, 0, 0, 1, 2, 0, 0, 0, 0, 2, 0, 0])).toBeLessThan(
      1e-13,
    );
    expect(
      domainConic(teller(), [0, 0, -1, 1])
        .matrix.flat()
        .map((x) => x + 0),
    ).toEqual([-1, 0, 0, 0, -1, 0, 0, 0, 1]);
  });

  it('has an oblique base plane, which meets the tangent plane in the fundamental line, in the rho convention', () => {
    const { origin, axes } = patchToMap(teller('rho'));
    const heights = [axes[0][2], axes[1][2], origin[2] - 2];
    expect(norm(cross(heights, fundamentalLine(teller('rho')).line))).toBeLessThan(1e-12);
    expect(Math.abs(dot(cross(axes[0], axes[1]), subtract([1, 1, 0], origin)))).toBeLessThan(1e-13);
    expect(classifyQuadric(domainConic(teller('rho'), [0, 0, -1, 1])).kind).toBe('ellipse');
  });

  it('has no parameters for its centre of projection', () => {
    expect(() => invertPatch(teller(), packPoints([[0, 0, 2]]))).toThrow('(0, 0, 2) is the centre of projection');
  });
});

it.each([1, -1, 0])('maps the polynomial patch z = s² + %i·t² from a centre at infinity', (sign) => {
  const map = patchToMap(graph(sign));
  expect(map.center[3]).toBe(0);
  expect(fundamentalLine(graph(sign))).toMatchObject({ center: undefined, line: undefined });
  expect(distance(mapPoint(map, [2, 3]), [2, 3, 4 + 9 * sign])).toBeLessThan(1e-11);
});

it('makes the patch of a map with any base plane', () => {
  const map = stereographicMap(SPHERE, [0, 0.6, 0.8], {
    origin: [0.1, 0, -1],
    axes: [
      [1, 0.2, 0.5],
      [0, 2, -0.3],
    ],
  });
  expect(
    apart(
      (s, t) => mapPoint(map, [s, t]),
      (s, t) => pointOf(patchFromMap(map), s, t),
    ),
  ).toBeLessThan(1e-14);
});
