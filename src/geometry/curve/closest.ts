import { differentiateBernstein, dotBernstein, multiplyBernstein, quotientSlope } from '../algebra/bernstein.ts';
import { type Points, pointCount, pointsInDimension } from '../algebra/points.ts';
import { interiorRoots } from '../algebra/roots.ts';
import { norm } from '../algebra/vector.ts';
import { GeometryError, type Reporter } from '../errors.ts';
import { BoxTree } from './box-tree.ts';
import type { Curve } from './curve.ts';
import { writeSegmentPoint } from './evaluate.ts';
import { curvePieces, pieceBox, pieceParameter } from './pieces.ts';
import { type Segment, segmentCoordinate } from './segment.ts';

export interface ClosestPoints {
  /** On the curve. */
  readonly points: Points;
  readonly parameters: Float64Array;
  readonly distances: Float64Array;
}

/** The numerator of (P − q)·P′ is `constant − Σ q[k]·linear[k]`, so each query point q costs a few sums. */
function footEquation(segment: Segment, dim: number): { constant: number[]; linear: number[][] } {
  const weights = segmentCoordinate(segment, dim, dim);
  const position = Array.from({ length: dim }, (_, k) => segmentCoordinate(segment, dim, k));
  const polynomial = weights.every((weight) => weight === 1);
  const velocity = position.map((x) => (polynomial ? differentiateBernstein(x) : quotientSlope(x, weights)));
  return { constant: dotBernstein(position, velocity), linear: velocity.map((v) => multiplyBernstein(weights, v)) };
}

/**
 * For each point the nearest of the whole curve, from all roots of the foot-point equation on the pieces near it.
 * A point costs the logarithm of the number of segments.
 * @throws GeometryError when the curve runs through infinity
 */
export function closestPoints(curve: Curve, points: Points, { progress }: Reporter = {}): ClosestPoints {
  const { dim } = curve;
  const pieces = curvePieces(curve);
  const tree = new BoxTree(dim, pieces.length, (index) => pieceBox(pieces[index]));
  const equations = new Array<ReturnType<typeof footEquation> | undefined>(pieces.length);
  const width = Math.max(dim, points.dim);
  const { coords } = pointsInDimension(points, width);
  const count = pointCount(points);
  const feet = new Float64Array(count * dim);
  const parameters = new Float64Array(count);
  const distances = new Float64Array(count);
  const query = new Float64Array(dim);
  const local = new Float64Array(dim);
  const offset = new Array<number>(dim).fill(0.5);
  let current = 0;
  let nearest = Infinity;

  function consider(index: number, t: number): void {
    const { segment, origin, size } = pieces[index];
    writeSegmentPoint(segment, dim, t, local, 0);
    for (let k = 0; k < dim; k++) offset[k] = size * local[k] - (query[k] - origin[k]);
    const distance = norm(offset);
    if (!(distance < nearest)) return;
    nearest = distance;
    parameters[current] = pieceParameter(pieces[index], t);
    for (let k = 0; k < dim; k++) feet[current * dim + k] = origin[k] + size * local[k];
  }

  function visit(index: number): number {
    const { segment, origin, size } = pieces[index];
    equations[index] ??= footEquation(segment, dim);
    const { constant, linear } = equations[index];
    const slope = constant.slice();
    for (let k = 0; k < dim; k++) {
      const x = (query[k] - origin[k]) / size;
      for (let i = 0; i < slope.length; i++) slope[i] -= x * linear[k][i];
    }
    if (!(slope[0] < 0)) consider(index, 0);
    for (const t of interiorRoots(slope)) consider(index, t);
    if (!(slope[slope.length - 1] > 0)) consider(index, 1);
    return nearest;
  }

  for (; current < count; current++) {
    for (let k = 0; k < dim; k++) query[k] = coords[current * width + k];
    nearest = Infinity;
    tree.search(query, query, nearest, visit);
    for (let k = dim; k < width; k++) nearest = Math.hypot(nearest, coords[current * width + k]);
    if (nearest === Infinity) throw new GeometryError(`point ${current} is too far away to measure`, 'points');
    distances[current] = nearest;
    if (current % 16384 === 16383) progress?.(current / count);
  }
  return { points: { dim, coords: feet }, parameters, distances };
}
