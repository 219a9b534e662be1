import { measureMesh, tessellate } from '../../src/geometry/mesh/index.ts';
import { torusPatches } from '../../src/geometry/patch/index.ts';
import { type Surface, trimQuadric } from '../../src/geometry/surface/index.ts';
import { agree, type Case, measure, type Row } from '../harness.ts';

const SPHERE = { matrix: [1, 1, 1, -1].map((entry, i) => [0, 0, 0, 0].with(i, entry)) };

async function timeMeshing(name: string, surface: Surface, area: number): Promise<Row[]> {
  const rows: Row[] = [];
  for (const tolerance of [1e-3, 1e-4, 1e-5]) {
    const { time, answer } = await measure(() => tessellate(surface, tolerance).mesh, { runs: 3, warmups: 2 });
    const count = answer.triangles.length / 3;
    agree(`the area of ${name}`, Math.abs(measureMesh(answer).area / area - 1), 5 * tolerance);
    const work = `Meshing ${name} to ${tolerance.toExponential()}`;
    rows.push({ work, ours: (1e3 * time) / count, unit: 'µs a triangle', note: `${count} triangles` });
  }
  return rows;
}

const meshing: Case = async () => [
  ...(await timeMeshing('a sphere', trimQuadric(SPHERE), 4 * Math.PI)),
  ...(await timeMeshing(
    'a torus',
    { faces: torusPatches([0, 0, 0], 1, 0.4).map((patch) => ({ patch })) },
    4 * Math.PI ** 2 * 0.4,
  )),
];

export default meshing;
