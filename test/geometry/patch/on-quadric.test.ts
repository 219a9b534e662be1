import { expect, it } from 'vitest';
import { packPoints } from '../../../src/geometry/algebra/points.ts';
import { seededRandom } from '../../../src/geometry/algebra/random.ts';
import {
  bilinear,
  combine,
  cross,
  distance,
  norm,
  normalize,
  project,
  subtract,
} from '../../../src/geometry/algebra/vector.ts';
import { patchComplements, quadricPatch } from '../../../src/geometry/patch/on-quadric.ts';
import { axisAlignedForm } from '../../../src/geometry/quadric/standard.ts';

function homogeneousPoint({ control }, s, t) {
  const u = 1 - s - t;
  return [u * u, 2 * s * u, 2 * t * u, s * s, 2 * s * t, t * t].reduce(
    (sum, factor, i) => combine(1, sum, factor, control[i]),
    [],
  );
}

const teller = () =>
  quadricPatch(
    axisAlignedForm([1, 1, 1], -2, 0, []),
    [0, 0, 2],
    packPoints([
      [0, 0, 0],
      [1, 0, 1],
      [0, 1, 1],
    ]),
  );

it("gives Teller and Séquin's patch 7.19", () => {
  expect(
    distance(teller().control.flat(), [0, 0, 0, 1, 1, 0, 0, 1, 0, 1, 0, 1, 2, 0, 2, 2, 1, 1, 0, 1, 0, 2, 2, 2]),
  ).toBe(0);
});

it('keeps a patch and its complements on a saddle, for any corners', () => {
  const { normal, uniform } = seededRandom(6);
  const saddle = axisAlignedForm([1, -1, 0], -1, 0, []);
  const onSaddle = (x = normal(), y = normal()) => [x, y, x * x - y * y];
  for (let trial = 0; trial < 50; trial++) {
    const corners = [onSaddle(), onSaddle(), onSaddle()];
    const patch = quadricPatch(saddle, onSaddle(), packPoints(corners));
    expect(distance(project(homogeneousPoint(patch, 1, 0)), corners[1])).toBeLessThan(1e-10);
    for (const each of [patch, ...patchComplements(patch)]) {
      const point = normalize(homogeneousPoint(each, uniform() / 2, uniform() / 2));
      expect(Math.abs(bilinear(saddle.matrix, point, point))).toBeLessThan(1e-12);
    }
  }
});

it('covers the sphere once with a patch and its three complements', () => {
  const steps = 60;
  let area = 0;
  for (const patch of [teller(), ...patchComplements(teller())]) {
    const at = (i, j) => project(homogeneousPoint(patch, i / steps, j / steps));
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
