import { expect, it } from 'vitest';
import { packPoints } from '../../../src/geometry/algebra/points.ts';
import { bilinear, combine, distance, dot, project } from '../../../src/geometry/algebra/vector.ts';
import { quadricPatch, torusPatches, toSquarePatch } from '../../../src/geometry/patch/index.ts';
import {
  circumscribedCone,
  classifyQuadric,
  conicFoci,
  polarPlane,
  quadricFromCoefficients,
  quadricThroughPoints,
} from '../../../src/geometry/quadric/index.ts';

const diagonal = ([a, b, c, z, d]) => quadricFromCoefficients([a, b, c, 0, 0, 0, 0, 0, z, d], 3);
const sphere = diagonal([1, 1, 1, 0, -1]);
const basis = (t) => [(1 - t) ** 2, 2 * t * (1 - t), t * t];
const biquadratic = ({ control }, s, t) =>
  project(control.reduce((sum, c, k) => combine(1, sum, basis(s)[Math.floor(k / 3)] * basis(t)[k % 3], c), []));

it('finds the foci of an ellipse through five points, and of a parabola', () => {
  const points = [0, 1, 2, 3, 5].map((t) => [7 + 5 * Math.cos(t), 3 * Math.sin(t)]);
  const { foci } = conicFoci(classifyQuadric(quadricThroughPoints(packPoints(points), 2)));
  for (const point of points) expect(distance(point, foci[0]) + distance(point, foci[1])).toBeCloseTo(10, 10);
  const parabola = classifyQuadric(quadricFromCoefficients([1, 0, 0, 0, -4, 8], 2));
  expect(distance(conicFoci(parabola).foci[0], [0, 3])).toBeLessThan(1e-14);
});

it('refuses points that fix no single conic', () => {
  expect(() => quadricThroughPoints(packPoints([0, 1, 2, 3, 4].map((t) => [t, t])), 2)).toThrow('more than one');
});

it('touches a sphere with its cone along the polar plane', () => {
  const contact = [Math.sqrt(0.75), 0, 0.5, 1];
  const { matrix } = circumscribedCone(sphere, [0, 0, 2]);
  expect(dot(polarPlane(sphere, [0, 0, 2]), contact)).toBeCloseTo(0, 14);
  const onRuling = combine(3, contact, -2, [0, 0, 2, 1]);
  expect(bilinear(matrix, onRuling, onRuling)).toBeCloseTo(0, 12);
});

it('keeps every patch of an elliptical torus on its equation', () => {
  for (const patch of torusPatches([1, 2, 3], 2, 0.5, 0.25)) {
    const [x, y, z] = biquadratic(patch, 0.3, 0.8);
    expect(((Math.hypot(x - 1, y - 2) - 2) / 0.5) ** 2 + ((z - 3) / 0.25) ** 2).toBeCloseTo(1, 12);
  }
});

it('keeps a spherical triangle on its sphere as a tensor-product patch', () => {
  const square = toSquarePatch(
    quadricPatch(
      sphere,
      [0, 0, -1],
      packPoints([
        [0, 0, 1],
        [1, 0, 0],
        [0, 1, 0],
      ]),
    ),
  );
  expect(Math.hypot(...biquadratic(square, 0.4, 0.7))).toBeCloseTo(1, 14);
  expect(distance(biquadratic(square, 1, 1), [0, 1, 0])).toBeLessThan(1e-14);
});
