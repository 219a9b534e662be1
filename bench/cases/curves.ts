import { createRequire } from 'node:module';
import { Vector3, Vector4 } from 'three';
import { NURBSCurve } from 'three/addons/curves/NURBSCurve.js';
import { packPoints, seededRandom } from '../../src/geometry/algebra/index.ts';
import { bezierCurve, conicArcPoints, curveFromBSpline, pointsOnCurve } from '../../src/geometry/curve/index.ts';
import { agree, type Case, measure, type Row } from '../harness.ts';

const evenly = (count: number) => Float64Array.from({ length: count }, (_, i) => i / (count - 1));

/** Its CommonJS build reads `window` and prints its version while it loads. */
function loadVerb() {
  const { log } = console;
  console.log = () => {};
  Reflect.set(globalThis, 'window', globalThis);
  try {
    return createRequire(import.meta.url)('verb-nurbs');
  } finally {
    console.log = log;
    Reflect.deleteProperty(globalThis, 'window');
  }
}

/** Each peer's way to fill an array with the points of a NURBS curve over 0 to 1. */
function peers(degree: number, knots: number[], points: number[][], weights: number[], parameters: Float64Array) {
  const verb = loadVerb();
  const inVerb = verb.geom.NurbsCurve.byKnotsControlPointsWeights(degree, knots, points, weights).asNurbs();
  const inThree = new NURBSCurve(
    degree,
    knots,
    points.map(([x, y, z], i) => new Vector4(x, y, z, weights[i])),
  );
  const target = new Vector3();
  const fill = (write: (t: number, out: Float64Array, offset: number) => void) => () => {
    const out = new Float64Array(3 * parameters.length);
    for (let i = 0; i < parameters.length; i++) write(parameters[i], out, 3 * i);
    return out;
  };
  return {
    'three.js NURBSCurve': fill((t, out, offset) => inThree.getPoint(t, target).toArray(out, offset)),
    'verb-nurbs': fill((t, out, offset) => out.set(verb.eval.Eval.rationalCurvePoint(inVerb, t), offset)),
  };
}

interface Contest {
  readonly work: string;
  readonly ratio: number;
  /** How many calls make one run. */
  readonly calls: number;
  readonly note: string;
  readonly peers: Record<string, () => Float64Array>;
  ours(): Float64Array;
  difference(ours: Float64Array, theirs: Float64Array): number;
}

async function compare({ work, ratio, calls, note, peers, ours, difference }: Contest): Promise<Row[]> {
  const repeated = (call: () => Float64Array) => () => {
    for (let i = 1; i < calls; i++) call();
    return call();
  };
  const own = await measure(repeated(ours));
  const rows: Row[] = [];
  for (const [name, run] of Object.entries(peers)) {
    const { time, answer } = await measure(repeated(run), { runs: 3, warmups: 1 });
    agree(`${work}, ${name}`, difference(own.answer, answer), 1e-12);
    rows.push({ work, ours: own.time, peer: { name, value: time }, target: { ratio }, note });
  }
  return rows;
}

const largestDifference = (a: Float64Array, b: Float64Array) =>
  a.reduce((most, x, i) => Math.max(most, Math.abs(x - b[i])), 0);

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

const curves: Case = async () => [...(await conics()), ...(await bsplines())];
export default curves;
