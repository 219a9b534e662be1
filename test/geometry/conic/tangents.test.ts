import { expect, it } from 'vitest';
import { combine } from '../../../src/geometry/algebra/vector.ts';
import { conicFromTangents, conicsTouching, pointsOfContact } from '../../../src/geometry/conic/tangents.ts';
import { classifyQuadric, conicFoci } from '../../../src/geometry/quadric/classify.ts';
import { mismatch, offShape, placements } from '../quadric/support.ts';

const SHAPES = {
  ellipse: {
    at: (u) => [5 * Math.cos(u), 3 * Math.sin(u)],
    along: (u) => [-5 * Math.sin(u), 3 * Math.cos(u)],
    foci: [
      [4, 0],
      [-4, 0],
    ],
  },
  hyperbola: {
    at: (u) => [3 / Math.cos(u), 4 * Math.tan(u)],
    along: (u) => [3 * Math.sin(u), 4],
    foci: [
      [5, 0],
      [-5, 0],
    ],
  },
  parabola: { at: (u) => [u - 2, (u - 2) ** 2 / 4], along: (u) => [2, u - 2], foci: [[0, 1]] },
};
const PLACES = [0.2, 1, 2.5, 3.9, 5.5];
const mixes = [0, 1, 2].flatMap((contacts) =>
  Array.from({ length: 6 - 2 * contacts }, (_, lines) => [contacts, 5 - 2 * contacts - lines, lines]),
);

it.each(mixes)(
  'finds the conic again from %d points with tangents, %d points and %d lines',
  (contacts, free, touching) => {
    for (const { at, along, foci } of Object.values(SHAPES))
      for (const place of placements(2, 1, 1)) {
        const points = PLACES.slice(0, contacts + free).map((u) => place.point(at(u)));
        const tangents = PLACES.slice(0, contacts).map((u) => place.vector(along(u)));
        const lines = PLACES.slice(5 - touching).map((u) =>
          [-1, 0.5].map((k) => place.point(combine(1, at(u), k, along(u)))),
        );
        const conics = conicsTouching({ points, tangents, lines });
        expect(conics).toHaveLength(2 ** Math.min(free, touching));
        const misses = conics.map((conic) => mismatch(conicFoci(classifyQuadric(conic)).foci, foci.map(place.point)));
        expect(Math.min(...misses)).toBeLessThan(1e3 * place.slack);
        if (touching === 0)
          expect(
            mismatch(conicFoci(classifyQuadric(conicFromTangents(points, tangents))).foci, foci.map(place.point)),
          ).toBeLessThan(1e3 * place.slack);
        if (place.far > 0) continue;
        for (const conic of conics)
          for (const point of [...points, ...pointsOfContact([conic], lines)])
            expect(offShape(conic, point)).toBeLessThan(1e-9 * place.size);
      }
  },
);

it('lets a zero vector leave a tangent free', () => {
  const conic = conicFromTangents(
    [
      [0, 1],
      [1, 0],
      [-1, 0],
    ],
    [
      [0, 0],
      [0, 1],
      [0, -2],
    ],
  );
  expect(classifyQuadric(conic).kind).toBe('circle');
});

it('takes a point on a line as its contact, and finds nothing for a point that the lines shut out', () => {
  const square = [
    [1, 1],
    [-1, 1],
    [-1, -1],
    [1, -1],
  ];
  const lines = square.map((corner, i) => [corner, square[(i + 1) % 4]]);
  expect(conicsTouching({ lines, points: [[1, 0]] }).map((conic) => classifyQuadric(conic).kind)).toEqual(['circle']);
  expect(conicsTouching({ lines, points: [[3, 0.5]] })).toEqual([]);
});

it('counts the conditions, and names dependent ones', () => {
  expect(() =>
    conicFromTangents(
      [
        [0, 0],
        [1, 0],
        [0, 1],
      ],
      [[1, 1]],
    ),
  ).toThrow('these are 4: 3 points, 1 tangent');
  expect(() =>
    conicFromTangents(
      [
        [0, 0],
        [1, 0],
        [2, 0],
      ],
      [
        [1, 0],
        [1, 0],
      ],
    ),
  ).toThrow('infinitely many');
});
