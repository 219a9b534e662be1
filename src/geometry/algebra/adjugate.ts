import { cross, type Rows, transpose } from './vector.ts';

/** The adjugate of a 3 × 3 matrix: its inverse times its determinant, which a singular matrix has too. */
export const adjugate = ([a, b, c]: Rows): number[][] => transpose([cross(b, c), cross(c, a), cross(a, b)]);
