import type { Curve } from '../../geometry/curve/curve.ts';
import { plural } from '../../geometry/errors.ts';
import { type Findings, fileError } from '../text.ts';

/** How many elements and segments a drawing may have once its references to itself are expanded. */
export const MAX_DRAWING_SIZE = 2_000_000;

/** A function that adds to the size of a drawing, and throws once that is past the limit. */
export function sizeCounter(): (amount: number) => void {
  let size = 0;
  return (amount) => {
    size += amount;
    if (size > MAX_DRAWING_SIZE)
      throw fileError(`expands past the limit of ${plural(MAX_DRAWING_SIZE, 'element')} and segments`);
  };
}

export interface Drawing {
  readonly curves: Curve[];
  /** One for each curve. */
  readonly layers: readonly string[];
  /** The kinds of element that are drawn by the file but were not read. */
  readonly skipped: ReadonlySet<string>;
  /** The length of a unit, where the file gives it. */
  readonly metres?: number;
  readonly report: Findings;
}
