import type { Curve } from '../../geometry/curve/curve.ts';
import type { Findings } from '../text.ts';

/** How many elements and segments a drawing may have once its references to itself are expanded. */
export const MAX_DRAWING_SIZE = 1_000_000;

export interface Drawing {
  readonly curves: Curve[];
  /** The kinds of element that are drawn by the file but were not read. */
  readonly skipped: ReadonlySet<string>;
  readonly report: Findings;
}
