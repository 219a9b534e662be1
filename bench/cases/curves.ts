import { packPoints, seededRandom } from '../../src/geometry/algebra/index.ts';
import { curveFromBSpline, pointsOnCurve } from '../../src/geometry/curve/index.ts';
import type { Case, Row } from '../harness.ts';
import { compare, evenly, largestDifference, peers } from '../peers/nurbs.ts';

function bsplines(): Promise<Row[]> {
  const { normal, uniform } = seededRandom(1);
  const points = Array.from({ length: 200 }, () => [normal(), normal(), normal()]);
  const knots = [0, 0, 0, 0, ...Float64Array.from({ length: points.length - 4 }, uniform).sort(), 1, 1, 1, 1];
  const parameters = evenly(1_000_000);
  const bspline = { degree: 3, knots: Float64Array.from(knots), controlPoints: packPoints(points) };
  return compare({
    work: 'A cubic B-spline at 1e6 parameters',
    calls: 1,
    ratio: 3,
    note: '200 control points, ascending parameters; includes our conversion to Bézier segments',
    peers: peers(
      3,
      knots,
      points,
      points.map(() => 1),
      parameters,
    ),
    ours: () => pointsOnCurve(curveFromBSpline(bspline), parameters).coords,
    difference: largestDifference,
  });
}

const curves: Case = bsplines;
export default curves;
