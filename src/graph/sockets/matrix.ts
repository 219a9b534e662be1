import * as z from 'zod/mini';
import type { Rows } from '../../geometry/algebra/vector.ts';
import { defineSocket } from '../socket.ts';

export const rowsForm = z.array(z.array(z.number()));

/** @throws Error unless every row has `width` entries */
export function checkWidth(rows: Rows, width: number, what = 'row'): Rows {
  const ragged = rows.findIndex((row) => row.length !== width);
  if (ragged >= 0) throw new Error(`${what} ${ragged} has ${rows[ragged].length} entries, where ${width} are needed`);
  return rows;
}

export const matrixSocket = defineSocket<Rows, Rows>({
  name: 'matrix',
  color: '#6b7fb3',
  expects: 'a matrix as an array of rows',
  rank: 2,
  form: rowsForm,
  fromJSON: (rows) => checkWidth(rows, rows[0]?.length ?? 0),
  toJSON: (rows) => rows,
  describe: (rows) => `${rows.length} × ${rows[0]?.length ?? 0} matrix`,
});

/** A projective map of space as a 4 × 4 matrix that acts on columns (x, y, z, w). */
export const transformSocket = defineSocket<Rows, Rows>({
  name: 'transform',
  color: '#5f74c9',
  expects: 'a 4 × 4 matrix as an array of rows',
  rank: 2,
  form: rowsForm.check(z.length(4)),
  fromJSON: (rows) => checkWidth(rows, 4),
  toJSON: (rows) => rows,
  describe: (rows) => (rows[3].slice(0, 3).some((x) => x !== 0) ? 'projective map' : 'affine map'),
});
