import * as z from 'zod/mini';
import type { Rows } from '../../geometry/algebra/vector.ts';
import type { Conic } from '../../geometry/conic/conic.ts';
import { conicOutline } from '../../geometry/conic/outline.ts';
import type { Drawing } from '../../geometry/drawing/drawing.ts';
import { GeometryError } from '../../geometry/errors.ts';
import { classifyQuadric } from '../../geometry/quadric/classify.ts';
import { quadricOutline } from '../../geometry/quadric/outline.ts';
import type { Quadric } from '../../geometry/quadric/quadric.ts';
import { defineSocket } from '../socket.ts';
import { checkWidth, rowsForm } from './matrix.ts';

function checkSymmetric(matrix: Rows): void {
  checkWidth(matrix, matrix.length);
  if (matrix.every((row) => row.every((entry) => entry === 0))) throw new Error('the matrix is zero');
  for (const [i, row] of matrix.entries()) {
    const j = row.findIndex((entry, k) => Math.abs(entry - matrix[k][i]) > 1e-12 * Math.abs(entry));
    if (j >= 0)
      throw new Error(`the matrix is not symmetric: [${i}][${j}] is ${row[j]}, [${j}][${i}] is ${matrix[j][i]}`);
  }
}

export const localFormShape = z.optional(z.object({ origin: z.array(z.number()), matrix: rowsForm }));

export function symmetricForm({ matrix, local }: Quadric): Quadric {
  checkSymmetric(matrix);
  if (!local) return { matrix };
  checkSymmetric(local.matrix);
  checkWidth([local.origin], local.matrix.length - 1, 'local origin');
  return { matrix, local };
}

export const quadricToJSON = ({ matrix, local }: Quadric) => ({ matrix, ...(local && { local }) });

/** A shape whose numbers overflow, or one beyond three dimensions, has no kind and no picture, but is still a value. */
function ifKnown<T>(find: () => T, otherwise: T): T {
  try {
    return find();
  } catch (error) {
    if (error instanceof GeometryError) return otherwise;
    throw error;
  }
}

const asGuide = (drawing: Drawing): Drawing => ({ ...drawing, role: 'guide' });

export const conicSocket = defineSocket<Conic, Conic>({
  name: 'conic',
  color: '#1fa8b8',
  expects: 'a conic { "matrix": 3 rows of 3 }',
  form: z.object({ matrix: rowsForm.check(z.length(3)), local: localFormShape }),
  fromJSON: symmetricForm,
  toJSON: quadricToJSON,
  describe: (conic) => ifKnown(() => classifyQuadric(conic).kind, 'conic'),
  draw: (conic, view) => ifKnown(() => conicOutline(conic, view).map(asGuide), []),
});

export const quadricSocket = defineSocket<Quadric, Quadric>({
  name: 'quadric',
  color: '#17a589',
  expects: 'a quadric { "matrix": 4 rows of 4, or more }',
  form: z.object({ matrix: rowsForm.check(z.minLength(4)), local: localFormShape }),
  fromJSON: symmetricForm,
  toJSON: quadricToJSON,
  describe: (quadric) => ifKnown(() => classifyQuadric(quadric).kind, 'quadric'),
  draw: (quadric, view) => ifKnown(() => quadricOutline(quadric, view).map(asGuide), []),
});
