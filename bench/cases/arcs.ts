import { packPoints } from '../../src/geometry/algebra/index.ts';
import { curveToArcs, sphereBiarcs } from '../../src/geometry/biarc/index.ts';
import { curveDeviation, divideCurve, interpolatePoints, pointsOnCurve } from '../../src/geometry/curve/index.ts';
import { axisAlignedForm } from '../../src/geometry/quadric/standard.ts';
import { quadricBiarcSpline, quadricConicSpline } from '../../src/geometry/quadric-spline/index.ts';
import { unitFromLonLat } from '../../src/geometry/sphere/index.ts';
import { agree, type Case, measure, type Row } from '../harness.ts';

const SIZES = [1000, 10_000];
const TOLERANCE = 1e-3;
const few = { runs: 3, warmups: 1 };

const sequence = (count: number, at: (i: number) => number[]) =>
  packPoints(Array.from({ length: count }, (_, i) => at(i)));

async function toArcs(count: number): Promise<Row> {
  const wave = interpolatePoints(sequence(count + 1, (i) => [i, Math.sin(0.7 * i) + Math.sin(0.23 * i)]));
  const { time, answer } = await measure(() => curveToArcs(wave, TOLERANCE), few);
  const probes = pointsOnCurve(wave, divideCurve(wave, { count: 20_000 }).parameters);
  agree('curve.toArcs', curveDeviation(answer.curve, probes).largest, TOLERANCE);
  const note = `${answer.curve.segments.length} arcs, checked by closest points`;
  return { work: `A spline of ${count} cubics to arcs within ${TOLERANCE}`, ours: time, note };
}

async function splines(count: number): Promise<Row[]> {
  const route = (i: number) => unitFromLonLat(10 * i, 40 * Math.sin(0.1 * i));
  const onSphere = sequence(count, route);
  const onEllipsoid = sequence(count, (i) => route(i).map((x, k) => (k + 1) * x));
  const ellipsoid = axisAlignedForm([1, 1 / 4, 1 / 9], 0, -1, []);
  const rows: Row[] = [];
  for (const [work, run] of Object.entries({
    'A biarc spline on a sphere': () => sphereBiarcs(onSphere),
    'A biarc spline on an ellipsoid': () => quadricBiarcSpline(ellipsoid, onEllipsoid),
    'The shortest conic spline on an ellipsoid': () => quadricConicSpline(ellipsoid, onEllipsoid),
  })) {
    const { time, answer } = await measure(run, few);
    agree(work, Math.max(answer.deviation, answer.kink), 1e-12);
    rows.push({ work: `${work}, ${count} points`, ours: time, note: 'on its surface and smooth to 1e-12' });
  }
  return rows;
}

const arcs: Case = async () => {
  const rows: Row[] = [];
  for (const count of SIZES) rows.push(await toArcs(count), ...(await splines(count)));
  return rows;
};
export default arcs;
