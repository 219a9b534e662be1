import type { Points } from '../algebra/points.ts';

/** A body's placement at a series of times. */
export interface Poses {
  readonly times: Float64Array;
  /** Unit quaternions `[x, y, z, w]`. */
  readonly rotations: Points;
  /** In three dimensions. */
  readonly positions: Points;
}
