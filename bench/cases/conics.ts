import { packPoints } from '../../src/geometry/algebra/index.ts';
import { bezierCurve, conicArcPoints } from '../../src/geometry/curve/index.ts';
import type { Case, Row } from '../harness.ts';
import { compare, evenly, largestDifference, peers } from '../peers/nurbs.ts';

function conics(): Promise<Row[]> {
  // A quarter of the ellipse x²/4 + y² = 1 in the plane z = y.
  // biome-ignore format: one point after another
  const points = [[2, 0, 0], [2, 1, 1], [0, 1, 1]];
  const weights = [1, Math.SQRT1_2, 1];
  const offConic = (p: Float64Array) =>
    p.reduce(
      (most, x, i) =>
        i % 3 ? most : Math.max(most, Math.abs(Math.hypot(x / 2, p[i + 1]) - 1), Math.abs(p[i + 1] - p[i + 2])),
      0,
    );
  const ends = (p: Float64Array) => Float64Array.of(...p.subarray(0, 3), ...p.subarray(-3));
  return compare({
    work: 'Points on conic arcs, 100 times 10,000',
    calls: 100,
    ratio: 10,
    note: 'the spacings differ, so all points are checked against the ellipse, and the ends against each other',
    peers: peers(2, [0, 0, 0, 1, 1, 1], points, weights, evenly(10_000)),
    ours: () => conicArcPoints(bezierCurve(packPoints(points), weights), 10_000).coords,
    difference: (a, b) => Math.max(offConic(a), offConic(b), largestDifference(ends(a), ends(b))),
  });
}

export default conics satisfies Case;
