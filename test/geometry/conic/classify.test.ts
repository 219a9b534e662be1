import { expect, it } from 'vitest';
import { translationMatrix } from '../../../src/geometry/algebra/affine.ts';
import { packPoints } from '../../../src/geometry/algebra/points.ts';
import { bilinear, distance } from '../../../src/geometry/algebra/vector.ts';
import { traceConic } from '../../../src/geometry/conic/trace.ts';
import { classifyQuadric, conicEccentricity, conicFoci } from '../../../src/geometry/quadric/classify.ts';
import {
  quadricFromCoefficients,
  quadricThroughPoints,
  transformQuadric,
} from '../../../src/geometry/quadric/construct.ts';
import { samples } from '../curve/support.ts';
import { mismatch, offShape, placements } from '../quadric/support.ts';

const conic = (coefficients) => quadricFromCoefficients(coefficients, 2);

it.each([
  ['circle', [1, 0, 1, 0, 0, -4], [[0, 0]], undefined, 0],
  [
    'ellipse',
    [1 / 9, 0, 1 / 25, 0, 0, -1],
    [
      [0, 4],
      [0, -4],
    ],
    [
      [0, 5],
      [0, -5],
    ],
    0.8,
  ],
  [
    'hyperbola',
    [1 / 9, 0, -1 / 16, 0, 0, -1],
    [
      [5, 0],
      [-5, 0],
    ],
    [
      [3, 0],
      [-3, 0],
    ],
    5 / 3,
  ],
  [
    'hyperbola',
    [0, 1, 0, 0, 0, -2],
    [
      [2, 2],
      [-2, -2],
    ],
    [
      [Math.SQRT2, Math.SQRT2],
      [-Math.SQRT2, -Math.SQRT2],
    ],
    Math.SQRT2,
  ],
  ['parabola', [0, 0, 1, 8, 0, -8], [[-1, 0]], [[1, 0]], 1],
  ['point', [1, 0, 2, 0, 0, 0], [], []],
  ['empty', [1, 0, 2, 0, 0, 1], [], []],
  ['empty', [1, 0, 0, 0, 0, 1], [], []],
  ['crossing lines', [1, 0, -4, 0, 0, 0], [], []],
  ['parallel lines', [1, 2, 1, 0, 0, -1], [], []],
  ['double line', [1, 2, 1, 2, 2, 1], [], []],
  ['line', [0, 0, 0, 1, 2, 3], [], []],
])(
  'finds the %s %j with its foci, apices and curves wherever a transform puts it',
  (kind, coefficients, foci, apices, eccentricity) => {
    const plain = conic(coefficients);
    for (const place of placements(2)) {
      const found = classifyQuadric(place.shape(plain));
      expect(found.kind).toBe(kind);
      expect(mismatch(conicFoci(found).foci, foci.map(place.point))).toBeLessThan(10 * place.slack);
      if (apices) expect(mismatch(conicFoci(found).apices, apices.map(place.point))).toBeLessThan(10 * place.slack);
      expect(conicEccentricity(found) ?? -1).toBeCloseTo(eccentricity ?? -1, 12);
      const { curves } = traceConic(place.shape(plain), 2 * place.size);
      expect(curves).toHaveLength(/point|empty/.test(kind) ? 0 : /hyperbola|lines/.test(kind) ? 2 : 1);
      if (place.far > 100 && kind.includes('line')) continue;
      for (const point of curves.flatMap((curve) => samples(curve, 5)).map((x) => [...place.back(x), 1]))
        expect(Math.abs(bilinear(plain.matrix, point, point))).toBeLessThan((100 * place.slack) / place.size);
    }
  },
);

it.each([1e-12, -1e-12, 1e-7])(
  'finds the near apex and focus of y² = 4x + %d x² as well as those of the parabola',
  (excess) => {
    for (const place of placements(2).filter(({ far }) => far < 100)) {
      const { foci, apices } = conicFoci(classifyQuadric(place.shape(conic([excess, 0, -1, 4, 0, 0]))));
      const nearest = (points, wanted) => Math.min(...points.map((point) => distance(place.back(point), wanted)));
      expect(nearest(apices, [0, 0])).toBeLessThan(1e-12);
      expect(nearest(foci, [2 / (1 + Math.sqrt(1 + excess)), 0])).toBeLessThan(1e-12);
    }
  },
);

it('names the conic through five points, degenerate or parabolic, in any position', () => {
  const cases = {
    'crossing lines': [
      [1, 1],
      [2, 2],
      [-1, -1],
      [1, -1],
      [-3, 3],
    ],
    'parallel lines': [
      [0, 1],
      [1, 1],
      [3, 1],
      [0, -1],
      [2, -1],
    ],
    parabola: [-2, -1, 0.5, 1, 3].map((x) => [x, x * x]),
    hyperbola: [-2, -1, 0.5, 1, 3].map((x) => [x, 1 / x]),
  };
  for (const place of placements(2))
    for (const [kind, points] of Object.entries(cases))
      expect(classifyQuadric(quadricThroughPoints(packPoints(points.map(place.point)), 2)).kind).toBe(kind);
});

it('takes a circle to a parabola by a projective map, and refuses to leave the plane', () => {
  const circle = conic([1, 0, 1, 0, 0, -1]);
  const image = transformQuadric(circle, [
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 1, 0, 1],
  ]);
  expect(classifyQuadric(image).kind).toBe('parabola');
  expect(offShape(image, [0.6 / 1.8, 0.8 / 1.8])).toBeLessThan(1e-15);
  expect(() => transformQuadric(circle, translationMatrix([0, 0, 1]))).toThrow('out of the plane');
});
