import type { Rows } from '../algebra/vector.ts';

/** The points X = (x, y, z, …, 1) with XᵀAX = 0, for a symmetric matrix A: 4 × 4 in space, larger in more dimensions. */
export interface Quadric {
  readonly matrix: Rows;
}
