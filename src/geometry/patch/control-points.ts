import { type Points, packPoints, pointCount, unpackPoints } from '../algebra/points.ts';
import { homogeneous, project, toDimension } from '../algebra/vector.ts';
import { checkWeights } from '../curve/bspline.ts';
import { GeometryError, plural } from '../errors.ts';
import { MAX_PATCH_DEGREE, netDegrees, type Shape } from './net.ts';
import type { Patch } from './patch.ts';

export interface ControlNet {
  /** Default: `square`. */
  readonly domain?: 'square' | 'triangle';
  /** Of a square: one more than its degree in s. Default: as many rows as columns. */
  readonly rows?: number;
  /** Default: all 1. */
  readonly weights?: ArrayLike<number>;
}

function shapeOf(count: number, { domain = 'square', rows }: ControlNet): Shape {
  if (domain === 'triangle') {
    const degree = (Math.sqrt(8 * count + 1) - 3) / 2;
    if (Number.isInteger(degree) && degree >= 1) return { domain, degree };
    throw new GeometryError(`a triangle needs 3, 6, 10, 15, … points, but there are ${count}`, 'points');
  }
  const height = rows ?? Math.sqrt(count);
  if (Number.isInteger(height) && count % height === 0 && Math.min(height, count / height) >= 2)
    return { domain, degree: [height - 1, count / height - 1] };
  const grid =
    rows === undefined ? 'a square grid of at least 2 × 2; set rows' : `${plural(rows, 'equal row')} of at least 2`;
  throw new GeometryError(`${plural(count, 'point')} cannot fill ${grid}`, 'points');
}

/**
 * A rational Bézier patch from its control points, row by row.
 * @throws GeometryError when they fill no net
 */
export function bezierPatch(points: Points, net: ControlNet = {}): Patch {
  if (points.dim > 3)
    throw new GeometryError(`must be in the plane or in space, but are in ${points.dim} dimensions`, 'points');
  const shape = shapeOf(pointCount(points), net);
  const degree = Math.max(...netDegrees(shape));
  if (degree > MAX_PATCH_DEGREE)
    throw new GeometryError(`the patch would have degree ${degree}; the limit is ${MAX_PATCH_DEGREE}`, 'points');
  checkWeights(net.weights, points);
  const control = unpackPoints(points).map((point, k) => homogeneous(toDimension(point, 3), net.weights?.[k]));
  if (control.every((c) => c[3] === 0)) throw new GeometryError('are all 0', 'weights');
  return { ...shape, control };
}

/**
 * The arguments that {@link bezierPatch} makes the patch from.
 * @throws GeometryError when a control point lies at infinity
 */
export function patchControlPoints(patch: Patch): { points: Points; weights: Float64Array; rows: number } {
  const ideal = patch.control.findIndex((c) => c[3] === 0 && c.some((x) => x !== 0));
  if (ideal >= 0)
    throw new GeometryError(
      `control point ${ideal} has weight 0 and lies at infinity: take a smaller part of the patch`,
      'patch',
    );
  return {
    points: packPoints(patch.control.map((c) => (c[3] === 0 ? [0, 0, 0] : project(c)))),
    weights: Float64Array.from(patch.control, (c) => c[3]),
    rows: netDegrees(patch)[0] + 1,
  };
}
