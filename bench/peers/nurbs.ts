import { createRequire } from 'node:module';
import { Vector3, Vector4 } from 'three';
import { NURBSCurve } from 'three/addons/curves/NURBSCurve.js';
import { agree, measure, type Row } from '../harness.ts';

export const evenly = (count: number) => Float64Array.from({ length: count }, (_, i) => i / (count - 1));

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
export function peers(
  degree: number,
  knots: number[],
  points: number[][],
  weights: number[],
  parameters: Float64Array,
  into?: Float64Array,
) {
  const verb = loadVerb();
  const inVerb = verb.geom.NurbsCurve.byKnotsControlPointsWeights(degree, knots, points, weights).asNurbs();
  const inThree = new NURBSCurve(
    degree,
    knots,
    points.map(([x, y, z], i) => new Vector4(x, y, z, weights[i])),
  );
  const target = new Vector3();
  const fill = (write: (t: number, out: Float64Array, offset: number) => void) => () => {
    const out = into ?? new Float64Array(3 * parameters.length);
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

export async function compare({ work, ratio, calls, note, peers, ours, difference }: Contest): Promise<Row[]> {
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

export const largestDifference = (a: Float64Array, b: Float64Array) =>
  a.reduce((most, x, i) => Math.max(most, Math.abs(x - b[i])), 0);
