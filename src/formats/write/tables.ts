import { type Points, pointAt, pointsInDimension, unpackPoints } from '../../geometry/algebra/points.ts';
import { checkFiniteCurve } from '../../geometry/curve/positive.ts';
import { geometryError, type Model, polylineOf, type WriteOptions } from './model.ts';

function poseRows({ motions, points, curves }: Model): number[][] {
  if (motions.length !== 1 || points.length + curves.length > 0)
    throw geometryError('a table of poses holds one motion and nothing else');
  const [{ times, positions, rotations }] = motions;
  return Array.from(times, (time, i) => [time, ...pointAt(positions, i), ...pointAt(rotations, i)]);
}

const POSE_COLUMNS = ['timestamp', 'tx', 'ty', 'tz', 'qx', 'qy', 'qz', 'qw'];
const tableText = (rows: (string | number)[][], delimiter: string) =>
  `${rows.map((row) => row.join(delimiter)).join('\n')}\n`;

export const writeTum = (model: Model): string => `# ${tableText([POSE_COLUMNS, ...poseRows(model)], ' ')}`;

/** Poses, or points with a `part` column when they come from several items. */
export function writeCsv(model: Model, options: WriteOptions): string {
  if (model.motions.length > 0) return tableText([POSE_COLUMNS, ...poseRows(model)], ',');
  for (const curve of model.curves) checkFiniteCurve(curve, 'geometry');
  const parts: Points[] = [...model.points, ...model.curves.map((curve) => polylineOf(curve, options))];
  const dim = parts.reduce((most, part) => Math.max(most, part.dim), 2);
  const header = Array.from({ length: dim }, (_, k) => 'xyzw'[k] ?? `c${k + 1}`);
  const rows = parts.flatMap((part, i) =>
    unpackPoints(pointsInDimension(part, dim)).map((row) => (parts.length > 1 ? [...row, i] : row)),
  );
  return tableText([parts.length > 1 ? [...header, 'part'] : header, ...rows], ',');
}
