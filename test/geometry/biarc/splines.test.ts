import { expect, it } from 'vitest';
import { packPoints } from '../../../src/geometry/algebra/points.ts';
import { distance, normalize } from '../../../src/geometry/algebra/vector.ts';
import { curveToArcs, sphereBiarcSpline } from '../../../src/geometry/biarc/index.ts';
import { closestPoints } from '../../../src/geometry/curve/closest.ts';
import { makeCurve, pointOnCurve } from '../../../src/geometry/curve/curve.ts';
import { segmentDerivatives } from '../../../src/geometry/curve/evaluate.ts';

const along = (curve) => Array.from({ length: 501 }, (_, i) => pointOnCurve(curve, (curve.breaks.at(-1) * i) / 500));
const gap = (points, curve) => Math.max(...closestPoints(curve, packPoints(points)).distances);
const bezier = (...segments) => makeCurve(segments.map((points) => points.map((point) => [...point, 1])));
function largestKink({ segments, dim, closed }) {
  const heading = (i, t) => normalize(segmentDerivatives(segments[i % segments.length], dim, t, 1)[1]);
  return Math.max(...segments.slice(closed ? 0 : 1).map((_, i) => distance(heading(i, 1), heading(i + 1, 0))));
}

it.each([3, 4, 6])('passes smoothly through points on a sphere in %i dimensions', (dim) => {
  const center = Array(dim).fill(5);
  const points = Array.from({ length: 12 }, (_, i) =>
    normalize(center.map((_, j) => Math.sin((i + 1) ** 2 * (j + 1.3)))).map((x) => 5 + 2 * x),
  );
  const curve = sphereBiarcSpline(packPoints(points), { closed: true, center });
  expect(Math.max(...along(curve).map((point) => Math.abs(distance(point, center) - 2)))).toBeLessThan(2e-12);
  expect(gap(points, curve)).toBeLessThan(1e-9);
  expect(largestKink(curve)).toBeLessThan(1e-10);
});

it.each([
  [
    'a wave',
    true,
    [
      [0, 0],
      [1, 2],
      [2, -1],
      [3, 1],
    ],
  ],
  [
    'a twisted cubic far away',
    true,
    [
      [1e6, 0, 0],
      [1e6 + 1, 2, 0],
      [1e6 + 2, -1, 1],
      [1e6, 1, 3],
    ],
  ],
  [
    'a loop',
    true,
    [
      [0, 0],
      [2, 2],
      [-2, 2],
      [0, 0],
    ],
  ],
  [
    'a cusp',
    false,
    [
      [0, 0],
      [2, 2],
      [0, 2],
      [2, 0],
    ],
  ],
  [
    'controls at the ends',
    false,
    [
      [0, 0],
      [0, 0],
      [1, 1],
      [1, 1],
    ],
  ],
  [
    'a line that doubles back',
    false,
    [
      [0, 0],
      [3, 0],
      [-2, 0],
      [1, 0],
    ],
  ],
])('follows %s with arcs, within the tolerance both ways', (_name, smooth, points) => {
  const source = bezier(points);
  const { curve, deviation } = curveToArcs(source, 1e-3);
  expect(deviation).toBeLessThanOrEqual(1e-3);
  expect(gap(along(source), curve)).toBeLessThanOrEqual(1.01 * deviation + 1e-9);
  expect(gap(along(curve), source)).toBeLessThanOrEqual(1e-3);
  expect(curve.segments.length).toBeLessThan(40);
  if (smooth) expect(largestKink(curve)).toBeLessThan(1e-7);
});

it('keeps corners and merges straight runs', () => {
  const { curve } = curveToArcs(
    bezier(
      [
        [0, 0],
        [5, 1e-9],
      ],
      [
        [5, 1e-9],
        [10, 0],
      ],
      [
        [10, 0],
        [10, 3],
      ],
    ),
    0.01,
  );
  expect(curve.segments.map((segment) => [...segment])).toEqual([
    [0, 0, 1, 10, 0, 1],
    [10, 0, 1, 10, 3, 1],
  ]);
});
