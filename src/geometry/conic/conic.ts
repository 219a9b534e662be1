import type { Quadric } from '../quadric/quadric.ts';

/** The points X = (x, y, 1) with XᵀAX = 0, for a symmetric 3 × 3 matrix A: a quadric of the plane. */
export type Conic = Quadric;
