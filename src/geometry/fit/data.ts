import { extentOf, type Points, pointCount } from '../algebra/points.ts';
import { mergeRepeats } from '../algebra/repeats.ts';
import type { Vec } from '../algebra/vector.ts';
import { formatNumber, GeometryError, plural, type Reporter } from '../errors.ts';

/** Fitting works about `center`, in a `unit` that is a power of two so that parameters convert exactly. */
export interface Frame {
  readonly center: Vec;
  readonly unit: number;
}

export interface Data {
  readonly dim: number;
  readonly frame: Frame;
  /** The distinct points of positive weight in that frame, with three coordinates each. */
  readonly coords: Float64Array;
  /** Their mean is 1. */
  readonly weights: Float64Array;
  /** Each point's index in the input. */
  readonly indices: Uint32Array;
  /** Whether the last point repeats the first. */
  readonly returns: boolean;
}

export const intoFrame = ({ center, unit }: Frame, point: Vec): Vec =>
  [0, 1, 2].map((k) => ((point[k] ?? 0) - (center[k] ?? 0)) / unit);

export const outOfFrame = ({ center, unit }: Frame, point: Vec): Vec => center.map((x, k) => x + unit * point[k]);

/** The points of positive weight, with their indices. */
function keptPoints(points: Points, weights: ArrayLike<number>): { points: Points; indices: Uint32Array } {
  const { dim } = points;
  const count = pointCount(points);
  if (weights.length !== count) {
    throw new GeometryError(
      `needs one weight for each of ${plural(count, 'point')}, but has ${weights.length}`,
      'weights',
    );
  }
  for (let i = 0; i < count; i++) {
    if (!(weights[i] >= 0))
      throw new GeometryError(`weight ${i} is ${formatNumber(weights[i])}, below zero`, 'weights');
  }
  const indices = new Uint32Array(count).map((_, i) => i).filter((i) => weights[i] > 0);
  if (indices.length < 2)
    throw new GeometryError(`needs at least 2 that are positive, but has ${indices.length}`, 'weights');
  const coords = new Float64Array(dim * indices.length).map(
    (_, k) => points.coords[dim * indices[Math.floor(k / dim)] + (k % dim)],
  );
  return { points: { dim, coords }, indices };
}

function packInFrame({ dim, coords }: Points, indices: Uint32Array, { center, unit }: Frame): Float64Array {
  const packed = new Float64Array(3 * indices.length);
  for (let k = 0; k < dim; k++) {
    const middle = center[k];
    for (let i = 0; i < indices.length; i++) packed[3 * i + k] = (coords[indices[i] * dim + k] - middle) / unit;
  }
  return packed;
}

/** @throws GeometryError for fewer than two points, more than three dimensions, or weights that do not suit */
export function prepareData(points: Points, weights: ArrayLike<number> | undefined, reporter: Reporter = {}): Data {
  const { dim } = points;
  if (dim > 3) throw new GeometryError(`must lie in the plane or in space, but have ${dim} coordinates`, 'points');
  for (let k = 0; k < points.coords.length; k++) {
    if (Math.abs(points.coords[k]) < 1e150) continue;
    const value = formatNumber(points.coords[k]);
    throw new GeometryError(`point ${Math.floor(k / dim)} has the coordinate ${value}; the limit is 1e150`, 'points');
  }
  // A point of weight 0 has no say in the frame, in what repeats, or in whether the points return.
  const kept = weights && keptPoints(points, weights);
  const distinct = mergeRepeats(kept?.points ?? points, { warn: reporter.warn });
  const indices = kept ? distinct.indices.map((i) => kept.indices[i]) : distinct.indices;
  const { center, radius } = extentOf(distinct.points);
  if (radius < 1e-150)
    throw new GeometryError(`lie within ${formatNumber(radius)} of each other; the limit is 1e-150`, 'points');
  const unit = 2 ** Math.round(Math.log2(radius));
  const coords = packInFrame(points, indices, { center, unit });
  const scaled = new Float64Array(indices.length).fill(1);
  if (weights) {
    const mean = indices.reduce((sum, i) => sum + weights[i] / indices.length, 0);
    for (let i = 0; i < indices.length; i++) scaled[i] = Math.max(weights[indices[i]] / mean, 1e-12);
  }
  return { dim, frame: { center, unit }, coords, weights: scaled, indices, returns: distinct.returns };
}

/** Twice the root mean square distance from the centroid: a size that rotation does not change. */
export function spreadOf(coords: Float64Array): number {
  const count = coords.length / 3;
  let variance = 0;
  for (let k = 0; k < 3; k++) {
    let [sum, squares] = [0, 0];
    for (let i = k; i < coords.length; i += 3) {
      sum += coords[i];
      squares += coords[i] * coords[i];
    }
    variance += squares / count - (sum / count) ** 2;
  }
  return 2 * Math.sqrt(Math.max(variance, 0));
}
