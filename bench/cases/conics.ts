import { packPoints } from '../../src/geometry/algebra/index.ts';
import { bezierCurve, conicArcPoints } from '../../src/geometry/curve/index.ts';
import { plural } from '../../src/geometry/errors.ts';
import type { Case, Row } from '../harness.ts';
import { compare, evenly, largestDifference, peers } from '../peers/nurbs.ts';

/** @param reuse every contestant writes into one array of its own, instead of making one for each arc */
function contest(arcs: number, count: number, reuse: boolean): Promise<Row[]> {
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
  const [ours, theirs] = [0, 1].map(() => (reuse ? new Float64Array(3 * count) : undefined));
  const curve = bezierCurve(packPoints(points), weights);
  return compare({
    work: `${plural(count, 'point')} on each of ${plural(arcs, 'conic arc')}, into ${reuse ? 'one array' : 'new arrays'}`,
    calls: arcs,
    ratio: 10,
    note: `the spacings differ, so all points are checked against the ellipse, and the ends against each other${reuse ? '' : '; most of our time is the system handing out fresh memory'}`,
    peers: peers(2, [0, 0, 0, 1, 1, 1], points, weights, evenly(count), theirs),
    ours: () => conicArcPoints(curve, count, ours).coords,
    difference: (a, b) => Math.max(offConic(a), offConic(b), largestDifference(ends(a), ends(b))),
  });
}

const conics: Case = async () => [
  ...(await contest(100, 10_000, true)),
  ...(await contest(100, 10_000, false)),
  ...(await contest(1000, 1000, true)),
  ...(await contest(10_000, 100, true)),
];
export default conics;
