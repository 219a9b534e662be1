import { packPoints, seededRandom } from '../../src/geometry/algebra/index.ts';
import { curveFromBSpline, pointsOnCurve } from '../../src/geometry/curve/index.ts';
import type { Case, Row } from '../harness.ts';
import { compare, evenly, largestDifference, peers } from '../peers/nurbs.ts';

function bsplines(reused: boolean): Promise<Row[]> {
  const { normal, uniform } = seededRandom(1);
  const points = Array.from({ length: 200 }, () => [normal(), normal(), normal()]);
  const knots = [0, 0, 0, 0, ...Float64Array.from({ length: points.length - 4 }, uniform).sort(), 1, 1, 1, 1];
  const parameters = evenly(1_000_000);
  const bspline = { degree: 3, knots: Float64Array.from(knots), controlPoints: packPoints(points) };
  const room = () => (reused ? new Float64Array(3 * parameters.length) : undefined);
  const into = room();
  return compare({
    work: `A cubic B-spline at 1e6 parameters, into a ${reused ? 'reused' : 'new'} array`,
    calls: 1,
    ratio: 3,
    note: '200 control points, ascending parameters; includes our conversion to Bézier segments',
    peers: peers(
      3,
      knots,
      points,
      points.map(() => 1),
      parameters,
      room(),
    ),
    ours: () => pointsOnCurve(curveFromBSpline(bspline), parameters, { into }).coords,
    difference: largestDifference,
  });
}

const curves: Case = async () => [...(await bsplines(true)), ...(await bsplines(false))];
export default curves;
