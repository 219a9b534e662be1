import { fileNodes } from '../../../nodes/file/index.ts';
import { packPoints } from '../../../src/geometry/algebra/index.ts';
import { readData } from '../../support/data.ts';
import { runNode } from '../../support/run.ts';

/** File, tolerance, and the control points and inflections of SciPy's splprep at that tolerance. */
export const TABLE = [
  ['track/Monza.csv', 0.25, 106, 41],
  ['track/Spa.csv', 0.25, 186, 70],
  ['track/Norisring.csv', 0.25, 69, 32],
  ['airfoil/s1223.dat', 0.0002, 32, 3],
  ['airfoil/ag26.dat', 0.0002, 16, 1],
  ['space/mount_panorama_centreline.csv', 0.25, 180, 0],
];

export async function filePoints(file) {
  const reader = fileNodes.find(({ type }) => type === 'file.points');
  return packPoints((await runNode(reader, { file }, { [file]: readData(file) })).outputs.points);
}
