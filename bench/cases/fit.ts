import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Points, packPoints, seededRandom } from '../../src/geometry/algebra/index.ts';
import { closestPoints } from '../../src/geometry/curve/closest.ts';
import { fitShapePreserving } from '../../src/geometry/fit/index.ts';
import { agree, type Case, measure, type Row } from '../harness.ts';

const SIGMA = 0.01;

function noisyCoil(count: number): Points {
  const { normal } = seededRandom(1);
  const coords = new Float64Array(3 * count);
  for (let i = 0; i < count; i++) {
    const t = (20 * i) / (count - 1);
    const radius = 1 + 0.3 * Math.sin(0.7 * t);
    coords[3 * i] = radius * Math.cos(t) + SIGMA * normal();
    coords[3 * i + 1] = radius * Math.sin(t) + SIGMA * normal();
    coords[3 * i + 2] = 0.15 * t + SIGMA * normal();
  }
  return { dim: 3, coords };
}

function splprep(
  points: Points,
  runs: number,
): { time: number; controlPoints: number; samples: number[][] } | undefined {
  const python = ['/usr/bin/python3', 'python3'].find((name) => spawnSync(name, ['-c', 'import scipy']).status === 0);
  if (!python) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'splprep-'));
  try {
    const file = join(folder, 'points');
    writeFileSync(file, points.coords);
    const script = join(import.meta.dirname, '../peers/splprep.py');
    const { status, stdout, stderr } = spawnSync(python, [script, file, `${SIGMA}`, `${runs}`], { encoding: 'utf8' });
    if (status !== 0) throw new Error(`splprep failed: ${stderr}`);
    return JSON.parse(stdout);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const run: Case = async ({ skip }) => {
  const few = noisyCoil(1000);
  const drag = await measure(() => fitShapePreserving(few, { tolerance: 6 * SIGMA }), { runs: 21, warmups: 30 });
  const rows: Row[] = [
    { work: 'Shape-preserving fit of 1,000 points in space', ours: drag.time, target: { atMost: 16 } },
  ];
  for (const [count, runs] of [
    [1e5, 5],
    [1e6, 1],
  ]) {
    const points = noisyCoil(count);
    const { time, answer } = await measure(() => fitShapePreserving(points), { runs, warmups: runs > 1 ? 1 : 0 });
    const work = `Shape-preserving fit of ${count.toLocaleString('en-US')} points in space`;
    const peer = splprep(points, runs);
    if (!peer) {
      skip('splprep needs Python with SciPy (Debian: python3-scipy)');
      rows.push({ work, ours: time });
      continue;
    }
    const apart = Math.max(...closestPoints(answer.curve, packPoints(peer.samples)).distances);
    agree(work, apart, SIGMA);
    const note = `${answer.report.controlPoints} control points against ${peer.controlPoints}; the curves are ${(apart / SIGMA).toFixed(2)} σ apart`;
    rows.push({ work, ours: time, peer: { name: 'splprep', value: peer.time }, target: { ratio: 1 }, note });
  }
  const peak = process.resourceUsage().maxRSS / 1024;
  return [...rows, { work: 'Peak memory of the whole process', ours: peak, unit: 'MB', target: { atMost: 300 } }];
};

export default run;
