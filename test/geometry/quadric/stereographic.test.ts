import { expect, it } from 'vitest';
import { cross, distance, norm, subtract } from '../../../src/geometry/algebra/vector.ts';
import { changeOfCenter, changeParameters } from '../../../src/geometry/quadric/change-center.ts';
import {
  invertMap,
  mapInverseMatrix,
  mapPoint,
  stereographicMap,
} from '../../../src/geometry/quadric/stereographic.ts';
import { diagonalQuadric, offShape, placements } from './support.ts';

const sphere = diagonalQuadric([1, 1, 1, 0, -1]);

it("gives Wang's example 3.3.1 on the cylinder, with its linear inverse", () => {
  const map = stereographicMap(diagonalQuadric([1, 1, 0, 0, -1]), [1, 0, 0], {
    origin: [0, 0, 0],
    axes: [
      [0, 1, 0],
      [0, 0, 1],
    ],
  });
  expect(distance(mapPoint(map, [2, 3]), [3 / 5, 4 / 5, 6 / 5])).toBeLessThan(1e-15);
  expect(distance(mapInverseMatrix(map).flat(), [0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 1])).toBeLessThan(1e-15);
  expect(() => invertMap(map, [1, 0, 5])).toThrow('no finite parameters');
});

it("changes between the poles of a sphere by inversion in the circle, as in Wang's example 3.3.2", () => {
  const base = {
    origin: [0, 0, 0],
    axes: [
      [1, 0, 0],
      [0, 1, 0],
    ],
  };
  const [north, south] = [1, -1].map((z) => stereographicMap(sphere, [0, 0, z], base));
  expect(stereographicMap(sphere, [0, 0, 1])).toEqual(north);
  const change = changeOfCenter(south, north);
  expect(change.degree).toBe(2);
  expect(distance(changeParameters(change, [3, 4]), [3 / 25, 4 / 25])).toBeLessThan(1e-15);
  expect(() => changeParameters(change, [0, 0])).toThrow('no finite parameters');
});

it.each([
  [
    [1, 2, 3, 0, -6],
    [1, 1, 1],
    [-1, 1, -1],
  ],
  [
    [1, 2, -1, 0, -2],
    [1, 1, 1],
    [2, 1, -2],
  ],
  [
    [1, 2, -1, 0, 1],
    [1, 1, 2],
    [0, 0, -1],
  ],
  [
    [1, -2, 0, -1, 0],
    [1, 1, -1],
    [0, 0, 0],
  ],
  [
    [1, 1, -1, 0, 0],
    [3, 4, 5],
    [1, 0, -1],
  ],
  [
    [1, 0, 0, -1, 0],
    [1, 0, 1],
    [-2, 1, 4],
  ],
])('covers %j from any centre, inverts, and changes centre, in any position', (form, first, second) => {
  const quadric = diagonalQuadric(form);
  for (const place of placements(3)) {
    const moved = place.shape(quadric);
    const base = { origin: place.point([0.3, -2, 0.1]), axes: [place.vector([1, 0.2, 0]), place.vector([0, 0.3, 1])] };
    const map = stereographicMap(moved, place.point(first), base);
    const digits = (100 * place.slack) / place.size;
    const point = mapPoint(map, [0.3, -0.6]);
    expect(offShape(quadric, place.back(point))).toBeLessThan(digits);
    expect(norm(cross(subtract(place.back(point), first), subtract([0.6, -2.12, -0.5], first)))).toBeLessThan(digits);
    expect(distance(invertMap(map, point), [0.3, -0.6])).toBeLessThan(digits);
    for (const [center, degree] of [
      [first, 1],
      [second, 2],
    ]) {
      const other = stereographicMap(moved, place.point(center));
      const change = changeOfCenter(map, other);
      expect(change.degree).toBe(degree);
      expect(distance(mapPoint(other, changeParameters(change, [0.3, -0.6])), point) / place.size).toBeLessThan(digits);
    }
  }
});

it('names what is wrong with a centre or a base', () => {
  const top = [0, 0, 1];
  expect(() => stereographicMap(sphere, [0, 0, 2])).toThrow('not on the quadric');
  expect(() => stereographicMap(diagonalQuadric([1, 1, -1, 0, 0]), [0, 0, 0])).toThrow('singular point');
  expect(() => stereographicMap(diagonalQuadric([0, 0, 1, 0, -1]), top)).toThrow('made of planes');
  expect(() => stereographicMap(sphere, top, { origin: [2, 0, 1] })).toThrow('passes through the centre');
  expect(() =>
    stereographicMap(sphere, top, {
      axes: [
        [1, 0],
        [2, 0],
      ],
    }),
  ).toThrow('span no plane');
  expect(() =>
    changeOfCenter(stereographicMap(sphere, top), stereographicMap(diagonalQuadric([2, 1, 1, 0, -1]), top)),
  ).toThrow('another quadric');
});
