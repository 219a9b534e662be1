import type { Vec } from './vector.ts';

/** A sequence of points, packed: point `i` is `coords[i·dim]` to `coords[i·dim + dim − 1]`. */
export interface Points {
  readonly dim: number;
  readonly coords: Float64Array;
}

export interface Box {
  readonly min: Vec;
  readonly max: Vec;
}

/** Packs points, padding shorter ones with zeros. */
export function packPoints(points: readonly Vec[], leastDim = 2): Points {
  const dim = points.reduce((most, point) => Math.max(most, point.length), leastDim);
  const coords = new Float64Array(points.length * dim);
  for (let i = 0; i < points.length; i++) coords.set(points[i], i * dim);
  return { dim, coords };
}

export const pointCount = (points: Points): number => points.coords.length / points.dim;

export function pointAt({ dim, coords }: Points, index: number): number[] {
  const point: number[] = [];
  for (let k = 0; k < dim; k++) point.push(coords[index * dim + k]);
  return point;
}

export function unpackPoints(points: Points): number[][] {
  return Array.from({ length: pointCount(points) }, (_, i) => pointAt(points, i));
}

/** The same points, cut or padded with zeros to `dim` coordinates. */
export function pointsInDimension(points: Points, dim: number): Points {
  if (points.dim === dim) return points;
  const count = pointCount(points);
  const shared = Math.min(dim, points.dim);
  const coords = new Float64Array(count * dim);
  for (let i = 0; i < count; i++) {
    for (let k = 0; k < shared; k++) coords[i * dim + k] = points.coords[i * points.dim + k];
  }
  return { dim, coords };
}

/** The box around the points; around the origin when there are none. */
export function boundingBox(points: Points): Box {
  const { dim, coords } = points;
  const min = coords.length > 0 ? pointAt(points, 0) : new Array<number>(dim).fill(0);
  const max = [...min];
  for (let i = dim; i < coords.length; i += dim) {
    for (let k = 0; k < dim; k++) {
      const x = coords[i + k];
      if (x < min[k]) min[k] = x;
      else if (x > max[k]) max[k] = x;
    }
  }
  return { min, max };
}

/** Where data lies and how large it is: what tolerances are relative to, and what to centre and scale by. */
export interface Extent {
  readonly center: Vec;
  /** Half the diagonal of the bounding box. */
  readonly radius: number;
}

export function extentOf(points: Points): Extent {
  const { min, max } = boundingBox(points);
  return {
    center: min.map((x, k) => x / 2 + max[k] / 2),
    radius: Math.hypot(...min.map((x, k) => max[k] / 2 - x / 2)),
  };
}
