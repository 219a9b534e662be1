import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { extentOf } from '../../../src/geometry/algebra/index.ts';
import { pointsOnCurve } from '../../../src/geometry/curve/evaluate.ts';
import { fitShapePreserving } from '../../../src/geometry/fit/index.ts';
import { dataPath, hasData } from '../../support/data.ts';
import { filePoints, TABLE } from './real-files.ts';
import { countInflections } from './shapes.ts';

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
