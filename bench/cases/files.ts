import Papa from 'papaparse';
import { readPoints, writeModel } from '../../src/formats/index.ts';
import type { Points } from '../../src/geometry/algebra/points.ts';
import { agree, measure, type Row } from '../harness.ts';

/** A widening helix, to five decimals as a scanner gives it. */
function helix(count: number): Points {
  const coordinate = (t: number, axis: number) => [(50 + t) * Math.cos(t), (50 + t) * Math.sin(t), t][axis];
  const coords = Float64Array.from({ length: 3 * count }, (_, i) =>
    Number(coordinate(Math.floor(i / 3) / 1e4, i % 3).toFixed(5)),
  );
  return { dim: 3, coords };
}

const FEW = { runs: 3, warmups: 0 };

export default async function files(): Promise<Row[]> {
  const [few, many] = [helix(1e5), helix(1e6)];
  const rows: Row[] = [];
  for (const ending of ['csv', 'obj', 'glb', 'gcode', 'step', 'dxf']) {
    const write = (points: Points) => measure(() => writeModel(`a.${ending}`, { points: [points] }), FEW);
    const [small, large] = [await write(few), await write(many)];
    const note = `${(large.time / small.time).toFixed(1)} times as long as 1e5`;
    rows.push({ work: `Writing 1e6 points as ${ending}`, ours: large.time, note });
  }
  const csv = await writeModel('a.csv', { points: [many] });
  const ours = await measure(() => readPoints(csv), FEW);
  const parse = () =>
    Papa.parse<number[]>(new TextDecoder().decode(csv), { dynamicTyping: true, skipEmptyLines: true });
  const peer = await measure(() => parse().data.slice(1), FEW);
  const difference = ours.answer.points.coords.reduce(
    (most, x, i) => Math.max(most, Math.abs(x - peer.answer[Math.floor(i / 3)][i % 3])),
    0,
  );
  agree('the points of a CSV file', difference, 0);
  return [
    { work: 'Reading 1e6 points from CSV', ours: ours.time, peer: { name: 'Papa Parse', value: peer.time } },
    ...rows,
  ];
}
