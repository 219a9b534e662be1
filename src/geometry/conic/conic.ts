import type { Rows } from '../algebra/vector.ts';

/** The points X = (x, y, 1) with XᵀAX = 0, for a symmetric 3 × 3 matrix A. */
export interface Conic {
  readonly matrix: Rows;
}
