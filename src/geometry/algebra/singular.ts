import { SingularValueDecomposition } from 'ml-matrix';
import { type Rows, transpose } from './vector.ts';

/** The right singular vectors of a matrix and their values, largest first: one for each column, so the null space is last. */
export function singularVectors(rows: Rows): { values: number[]; vectors: number[][] } {
  const padding = Array.from({ length: Math.max(0, rows[0].length - rows.length) }, () => rows[0].map(() => 0));
  const { diagonal, rightSingularVectors } = new SingularValueDecomposition([...rows, ...padding] as number[][], {
    computeLeftSingularVectors: false,
  });
  return { values: diagonal, vectors: transpose(rightSingularVectors.to2DArray()) };
}
