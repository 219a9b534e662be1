import { glMatrix, quat } from 'gl-matrix';
import { normalize, packPoints, seededRandom, unpackPoints } from '../../src/geometry/algebra/index.ts';
import {
  evaluateMotion,
  interpolateMotion,
  type MotionMethod,
  sampleRotations,
} from '../../src/geometry/motion/index.ts';
import { agree, type Case, measure, type Row } from '../harness.ts';

const SPANS = 100;
const STEPS = 10_000;
const COUNT = SPANS * STEPS + 1;

function randomKeys(): number[][] {
  const { normal } = seededRandom(1);
  let key = [0, 0, 0, 1];
  return Array.from({ length: SPANS + 1 }, () => {
    key = normalize(key.map((x) => x + 0.25 * normal()));
    return key;
  });
}

/** Shoemake's inner corner at each key. */
function squadCorners(keys: number[][]) {
  const log = (from: number[], to: number[]) => quat.ln([], quat.multiply([], quat.conjugate([], from), to));
  return keys.map((key, i) => {
    if (i === 0 || i === SPANS) return key;
    const sum = quat.add([], log(key, keys[i - 1]), log(key, keys[i + 1]));
    return quat.multiply([], key, quat.exp([], quat.scale([], sum, -1 / 4)));
  });
}

/** The peer's loops know their span, so they search for nothing, and they allocate nothing. */
function peers(keys: number[][]) {
  const q = [0.5, 0.5, 0.5, 0.5];
  function write(out: Float64Array, index: number): void {
    for (let k = 0; k < 4; k++) out[4 * index + k] = q[k];
  }
  function slerp(out: Float64Array): Float64Array {
    for (let span = 0; span < SPANS; span++) {
      const [from, to] = keys.slice(span, span + 2);
      for (let step = 0; step <= STEPS; step++) {
        quat.slerp(q, from, to, step / STEPS);
        write(out, span * STEPS + step);
      }
    }
    return out;
  }
  function sqlerp(out: Float64Array): Float64Array {
    const corners = squadCorners(keys);
    for (let span = 0; span < SPANS; span++) {
      const [from, early, late, to] = [keys[span], corners[span], corners[span + 1], keys[span + 1]];
      for (let step = 0; step <= STEPS; step++) {
        quat.sqlerp(q, from, early, late, to, step / STEPS);
        write(out, span * STEPS + step);
      }
    }
    return out;
  }
  return [
    // Its sqlerp keeps the two inner points in single precision.
    { name: 'gl-matrix sqlerp', run: sqlerp, method: 'squad', bound: 1e-6, ratio: 12 },
    { name: 'gl-matrix slerp', run: slerp, method: 'slerp', bound: 1e-12, ratio: 3 },
  ] as const;
}

const largestDifference = (a: Float64Array, b: Float64Array) =>
  a.reduce((most, x, i) => Math.max(most, Math.abs(x - b[i])), 0);

const rotations: Case = async () => {
  glMatrix.setMatrixArrayType(Array);
  const keys = packPoints(randomKeys());
  const ours = (into: Float64Array) => sampleRotations(interpolateMotion(keys), COUNT, { into }).coords;
  const ourOwn = (method: MotionMethod) => {
    const times = Float64Array.from({ length: SPANS + 1 }, (_, i) => i);
    return sampleRotations(interpolateMotion(keys, { method, times }), COUNT).coords;
  };
  const reused = new Float64Array(4 * COUNT);
  const motion = interpolateMotion(keys);
  const step = motion.keys.times[SPANS] / (COUNT - 1);
  const rows: Row[] = [];
  for (const fresh of [false, true]) {
    const room = () => (fresh ? new Float64Array(4 * COUNT) : reused);
    const own = await measure(() => ours(room()), { runs: 15, warmups: fresh ? 2 : 30 });
    const direct = evaluateMotion(
      motion,
      Float64Array.from({ length: COUNT }, (_, i) => i * step),
    );
    const error = largestDifference(own.answer, direct.rotations.coords);
    agree('differences against sines and cosines', error, 1e-12);
    for (const { name, run, method, bound, ratio } of peers(unpackPoints(keys))) {
      const { time, answer } = await measure(() => run(room()));
      agree(`${name} against our ${method}`, largestDifference(answer, ourOwn(method)), bound);
      rows.push({
        work: `1e6 rotations on a biarc spline at constant speed, into ${fresh ? 'a new' : 'a reused'} array`,
        ours: own.time,
        peer: { name, value: time },
        target: { ratio },
        note: `${SPANS + 1} keys; includes building the spline${fresh ? ', and 32 MB of new memory on both sides' : ''}; error ${error.toExponential(1)}`,
      });
    }
  }
  return rows;
};
export default rotations;
