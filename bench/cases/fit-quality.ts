import { fitShapePreserving } from '../../src/geometry/fit/index.ts';
import { filePoints, TABLE } from '../../test/geometry/fit/real-files.ts';
import { countInflections, distanceFromTruth, noisyCase } from '../../test/geometry/fit/shapes.ts';
import { hasData } from '../../test/support/data.ts';
import { type Case, median, type Row } from '../harness.ts';

const CASES = Number(process.env.CURVES ?? 1000);

function seededCurves(): Row[] {
  const errors: number[] = [];
  let miscounted = 0;
  for (let seed = 0; seed < CASES; seed++) {
    const { shape, sigma, points } = noisyCase(seed);
    const { curve } = fitShapePreserving(points);
    errors.push(distanceFromTruth(curve, shape) / sigma);
    if (points.dim === 2 && countInflections(curve) !== shape.inflections) miscounted++;
  }
  const over = errors.filter((error) => error >= 0.5).length;
  return [
    {
      work: `Wrong numbers of inflections among ${CASES} noisy curves`,
      ours: miscounted,
      unit: 'curves',
      target: { atMost: 0 },
    },
    { work: 'Median RMS distance from the true curve', ours: median(errors), unit: 'σ' },
    {
      work: 'Largest RMS distance',
      ours: Math.max(...errors),
      unit: 'σ',
      target: { atMost: 0.5 },
      note: `${over} over 0.5 σ`,
    },
  ];
}

async function publicFiles(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [file, tolerance, controlPoints, inflections] of TABLE) {
    const { curve, report } = fitShapePreserving(await filePoints(file), { tolerance, closed: false });
    rows.push({
      work: `${file} within ${tolerance}`,
      ours: report.controlPoints,
      unit: 'control points',
      peer: { name: 'splprep, as recorded,', value: controlPoints },
      note: curve.dim === 2 ? `${countInflections(curve)} inflections against ${inflections}` : undefined,
    });
  }
  return rows;
}

export default (async () => [...seededCurves(), ...(hasData ? await publicFiles() : [])]) satisfies Case;
