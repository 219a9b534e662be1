import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fileNodes } from '../../../nodes/file/index.ts';
import { extentOf, packPoints } from '../../../src/geometry/algebra/index.ts';
import { pointsOnCurve } from '../../../src/geometry/curve/evaluate.ts';
import { fitShapePreserving } from '../../../src/geometry/fit/index.ts';
import { dataPath, hasData, readData } from '../../support/data.ts';
import { runNode } from '../../support/run.ts';
import { countInflections } from './shapes.ts';

/** File, tolerance, and the control points and inflections of SciPy's splprep at that tolerance. */
const TABLE = [
  ['track/Monza.csv', 0.25, 106, 41],
  ['track/Spa.csv', 0.25, 186, 70],
  ['track/Norisring.csv', 0.25, 69, 32],
  ['airfoil/s1223.dat', 0.0002, 32, 3],
  ['airfoil/ag26.dat', 0.0002, 16, 1],
  ['space/mount_panorama_centreline.csv', 0.25, 180, 0],
];

async function filePoints(file) {
  const reader = fileNodes.find(({ type }) => type === 'file.points');
  return packPoints((await runNode(reader, { file }, { [file]: readData(file) })).outputs.points);
}

function polylineLength({ dim, coords }) {
  let length = 0;
  for (let i = dim; i < coords.length; i += dim)
    length += Math.hypot(...coords.slice(i, i + dim).map((x, k) => x - coords[i - dim + k]));
  return length;
}

describe.skipIf(!hasData)('real files', () => {
  it('take fewer control points than splprep, and under half its inflections', async () => {
    let [controlPoints, inflections] = [0, 0];
    for (const [file, tolerance, theirPoints, theirInflections] of TABLE) {
      const { curve, deviation, report } = fitShapePreserving(await filePoints(file), { tolerance, closed: false });
      expect(deviation, file).toBeLessThanOrEqual(tolerance);
      controlPoints += report.controlPoints - theirPoints;
      inflections += (curve.dim === 2 ? countInflections(curve) : 0) - theirInflections / 2;
    }
    expect(controlPoints).toBeLessThan(0);
    expect(inflections).toBeLessThan(0);
  }, 30_000);

  it('each give a curve without a warning or an excursion', async () => {
    const files = ['track', 'airfoil', 'space'].flatMap((kind) =>
      readdirSync(dataPath(kind)).map((name) => `${kind}/${name}`),
    );
    for (const file of files.filter((name) => !name.includes('naca2412'))) {
      const points = await filePoints(file);
      const { curve, knots, report } = fitShapePreserving(points);
      expect(report, file).toMatchObject({ withinTolerance: true, convexity: true, inflection: true });
      expect(knots.tolerance, file).toBeLessThan(0.005 * extentOf(points).radius);
      const drawn = pointsOnCurve(
        curve,
        Float64Array.from({ length: 3001 }, (_, i) => (i / 3000) * curve.breaks.at(-1)),
      );
      expect(Math.abs(polylineLength(drawn) / polylineLength(points) - 1), file).toBeLessThan(
        file.includes('protein') ? 0.15 : 0.01,
      );
    }
  }, 30_000);
});
