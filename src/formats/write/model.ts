import { extentOf, type Points, pointCount, pointsInDimension, unpackPoints } from '../../geometry/algebra/points.ts';
import { distance, norm } from '../../geometry/algebra/vector.ts';
import { type Curve, curveFromSegments } from '../../geometry/curve/curve.ts';
import { flattenCurve } from '../../geometry/curve/flatten.ts';
import { curveExtent } from '../../geometry/curve/pieces.ts';
import { checkFiniteCurve, withPositiveWeights } from '../../geometry/curve/positive.ts';
import { type Segment, segmentEnd, segmentInDimension, segmentStart } from '../../geometry/curve/segment.ts';
import { formatNumber, GeometryError, type Reporter } from '../../geometry/errors.ts';
import type { Mesh } from '../../geometry/mesh/mesh.ts';
import { meshSurface } from '../../geometry/mesh/tessellate.ts';
import type { Poses } from '../../geometry/motion/poses.ts';
import { layOut } from '../../geometry/surface/layout.ts';
import type { Surface } from '../../geometry/surface/surface.ts';
import type { Unit } from '../units.ts';

/** What goes into one file. */
export interface Model {
  readonly points: readonly Points[];
  readonly curves: readonly Curve[];
  readonly surfaces: readonly Surface[];
  readonly meshes: readonly Mesh[];
  readonly motions: readonly Poses[];
}

export interface WriteOptions extends Reporter {
  /** A largest distance, for what the format cannot hold exactly. Default: 1/10,000 of a curve's size, 1/1,000 of a surface's. */
  readonly tolerance?: number;
  /** What the coordinates are measured in. Default: mm. */
  readonly units?: Unit;
  readonly name?: string;
  /** G-code: units a minute. */
  readonly feed?: number;
  /** G-code: decimal places. */
  readonly precision?: number;
  /** G-code: the height of rapid moves. */
  readonly safeHeight?: number;
}

export const geometryError = (message: string): GeometryError => new GeometryError(message, 'geometry');

/** Printable ASCII on one line, for formats that have no way to escape a name. */
export const plainName = (name = ''): string =>
  name
    .replace(/[^\w .+-]/g, '_')
    .slice(0, 60)
    .trim() || 'geometry';

export const spatial = (points: Points): number[][] => unpackPoints(pointsInDimension(points, 3));

/** The unbroken runs of a curve, in space and with positive weights. */
export function exportableRuns(curve: Curve): Curve[] {
  if (curve.dim > 3) throw geometryError(`a curve in ${curve.dim} dimensions can only be written as CSV`);
  checkFiniteCurve(curve, 'geometry');
  const { center, radius } = curveExtent(curve);
  const gap = 1e-9 * radius + 1e-14 * norm(center);
  const runs: Segment[][] = [];
  for (const part of withPositiveWeights(curve).segments) {
    const segment = segmentInDimension(part, curve.dim, 3);
    const previous = runs.at(-1)?.at(-1);
    if (!previous || distance(segmentEnd(previous, 3), segmentStart(segment, 3)) > gap) runs.push([]);
    runs[runs.length - 1].push(segment);
  }
  if (runs.length > 1) return runs.map((run) => curveFromSegments(3, run));
  return [{ ...curveFromSegments(3, runs[0], { closed: curve.closed }), bspline: curve.bspline }];
}

export const curveTolerance = (curve: Curve, { tolerance }: WriteOptions): number =>
  tolerance ?? (2e-4 * curveExtent(curve).radius || 1);

export function noteApproximation(what: string, by: string, tolerance: number, { warn }: WriteOptions): void {
  warn?.(`${what} approximated by ${by} to within ${formatNumber(tolerance, 2)}`);
}

export function polylineOf(curve: Curve, options: WriteOptions, tolerance = curveTolerance(curve, options)): Points {
  const straight = curve.segments.every(({ length }) => length === 2 * (curve.dim + 1));
  if (!straight) noteApproximation('a curve is', 'lines', tolerance, options);
  return flattenCurve(curve, tolerance, options);
}

export function meshOf(surface: Surface, options: WriteOptions): Mesh {
  const { unit, faces } = layOut(surface);
  if (faces.some(({ endless }) => endless)) throw geometryError('a surface runs through infinity; trim it first');
  const tolerance = options.tolerance ?? 2e-3 * unit;
  noteApproximation('a surface is', 'triangles', tolerance, options);
  return meshSurface(surface, tolerance, options);
}

export const allMeshes = ({ meshes, surfaces }: Model, options: WriteOptions): Mesh[] => [
  ...meshes,
  ...surfaces.map((surface) => meshOf(surface, options)),
];

export const trianglesOf = ({ triangles }: Mesh): number[][] =>
  Array.from({ length: triangles.length / 3 }, (_, i) => Array.from(triangles.subarray(3 * i, 3 * i + 3)));

/** Warns when single precision moves these coordinates by more than the tolerance. */
export function checkSinglePrecision(points: Points, { tolerance, warn }: WriteOptions): void {
  const error = points.coords.reduce((most, x) => Math.max(most, Math.abs(Math.fround(x) - x)), 0);
  if (!Number.isFinite(error)) throw geometryError('coordinates are too large for this format’s single precision');
  if (error <= (tolerance ?? 2e-4 * extentOf(points).radius)) return;
  warn?.(
    `this format’s single precision moves points by up to ${formatNumber(error, 2)}; bring the model nearer the origin`,
  );
}

/** All the points, in space. */
export function joinPoints(lists: readonly Points[]): Points {
  const coords = new Float64Array(3 * lists.reduce((sum, points) => sum + pointCount(points), 0));
  let offset = 0;
  for (const points of lists) {
    coords.set(pointsInDimension(points, 3).coords, offset);
    offset += 3 * pointCount(points);
  }
  return { dim: 3, coords };
}
