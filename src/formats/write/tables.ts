import { type Points, pointAt, pointCount, pointsInDimension } from '../../geometry/algebra/points.ts';
import { checkFiniteCurve } from '../../geometry/curve/positive.ts';
import { geometryError, type Model, polylineOf, type WriteOptions } from './model.ts';

/** A line for each of `count` rows. Joining them in blocks lets the short strings die young. */
function linesOf(count: number, row: (index: number) => string): string {
  const blocks: string[] = [];
  for (let first = 0; first < count; first += 1024)
    blocks.push(Array.from({ length: Math.min(1024, count - first) }, (_, i) => row(first + i)).join('\n'), '\n');
  return blocks.join('');
}

function poseTable({ motions, points, curves }: Model, delimiter: string): string {
  if (motions.length !== 1 || points.length + curves.length > 0)
    throw geometryError('a table of poses holds one motion and nothing else');
  const [{ times, positions, rotations }] = motions;
  const header = ['timestamp', 'tx', 'ty', 'tz', 'qx', 'qy', 'qz', 'qw'].join(delimiter);
  return `${header}\n${linesOf(times.length, (i) => [times[i], ...pointAt(positions, i), ...pointAt(rotations, i)].join(delimiter))}`;
}

export const writeTum = (model: Model): string => `# ${poseTable(model, ' ')}`;

/** Poses, or points with a `part` column when they come from several items. */
export function writeCsv(model: Model, options: WriteOptions): string {
  if (model.motions.length > 0) return poseTable(model, ',');
  for (const curve of model.curves) checkFiniteCurve(curve, 'geometry');
  const parts: Points[] = [...model.points, ...model.curves.map((curve) => polylineOf(curve, options))];
  const dim = parts.reduce((most, part) => Math.max(most, part.dim), 2);
  const header = Array.from({ length: dim }, (_, k) => 'xyzw'[k] ?? `c${k + 1}`);
  const lastCell = (cell: string | number) => (parts.length > 1 ? `,${cell}` : '');
  const rows = parts.map((part, index) => {
    const points = pointsInDimension(part, dim);
    return linesOf(pointCount(points), (i) => pointAt(points, i).join() + lastCell(index));
  });
  return `${header.join()}${lastCell('part')}\n${rows.join('')}`;
}
