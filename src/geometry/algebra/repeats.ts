import { GeometryError, plural, type Reporter } from '../errors.ts';
import { extentOf, type Points, pointCount } from './points.ts';
import { norm } from './vector.ts';

export interface DistinctPoints {
  readonly points: Points;
  /** For each point kept, its index in the input. */
  readonly indices: Uint32Array;
  /** Whether the input ended on its first point. */
  readonly returns: boolean;
}

export interface RepeatOptions extends Reporter {
  /** Also drop a last point that repeats the first. */
  readonly closed?: boolean;
  /** How many distinct points the caller needs. Default 2. */
  readonly least?: number;
}

/**
 * Merges neighbours that agree to rounding, with a notice: the first step of everything that runs through points.
 * @throws GeometryError when too few points remain
 */
export function mergeRepeats(points: Points, options: RepeatOptions = {}): DistinctPoints {
  const { dim, coords } = points;
  const count = pointCount(points);
  const { center, radius } = extentOf(points);
  const near = 1e-13 * radius + 2 * Number.EPSILON * norm(center);
  const same = (i: number, j: number) => {
    for (let k = 0; k < dim; k++) if (Math.abs(coords[i * dim + k] - coords[j * dim + k]) > near) return false;
    return true;
  };
  const indices = new Uint32Array(count);
  let kept = 0;
  for (let i = 0; i < count; i++) if (kept === 0 || !same(i, indices[kept - 1])) indices[kept++] = i;
  if (kept < count) options.warn?.(`merged ${plural(count - kept, 'repeated point')}`);

  const returns = kept > 2 && same(0, indices[kept - 1]);
  if (returns && options.closed) kept--;
  const least = options.least ?? 2;
  if (kept < least) throw new GeometryError(`needs at least ${least} distinct points, but has ${kept}`, 'points');
  if (kept === count) return { points, indices, returns };

  const merged = new Float64Array(kept * dim);
  for (let i = 0; i < kept; i++) for (let k = 0; k < dim; k++) merged[i * dim + k] = coords[indices[i] * dim + k];
  return { points: { dim, coords: merged }, indices: indices.slice(0, kept), returns };
}
