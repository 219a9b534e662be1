import { type Extent, extentOf, type Points, pointsInDimension } from '../../geometry/algebra/points.ts';
import { distance } from '../../geometry/algebra/vector.ts';
import { curveBranches } from '../../geometry/curve/branches.ts';
import { type Curve, curveFromSegments } from '../../geometry/curve/curve.ts';
import { flattenCurve } from '../../geometry/curve/flatten.ts';
import { curveExtent, finiteControlPoints, roundingOf } from '../../geometry/curve/pieces.ts';
import { runsThroughInfinity } from '../../geometry/curve/positive.ts';
import { segmentInDimension } from '../../geometry/curve/segment.ts';
import { GeometryError } from '../../geometry/errors.ts';
import type { Drawing } from '../drawing.ts';

/** Finer where there are more segments, since there is then detail to zoom in on. */
function smoothPolyline(curve: Curve): Points {
  const extent = curveExtent(curve);
  const tolerance = (2e-4 * extent.radius) / Math.sqrt(Math.min(curve.segments.length, 400));
  return flattenCurve(curve, Math.max(tolerance, 16 * roundingOf(extent), 1e-300));
}

function drawNet({ dim, segments, bspline }: Curve): Drawing[] {
  if (segments.every((segment) => segment.length === 2 * (dim + 1))) return [];
  // A control point of almost no weight is a direction, far off any screen.
  const placed = segments.map((segment) => {
    const least = 1e-6 * Math.min(Math.abs(segment[dim]), Math.abs(segment[segment.length - 1]));
    return segment.map((x, i) => (i % (dim + 1) === dim && Math.abs(x) < least ? 0 : x));
  });
  const points = bspline ? pointsInDimension(bspline.controlPoints, dim) : finiteControlPoints(placed, dim);
  return [
    { kind: 'polyline', points, role: 'net' },
    { kind: 'points', points, role: 'net' },
  ];
}

function drawTrace(curve: Curve, view: Extent): Drawing[] {
  if (!runsThroughInfinity(curve)) return [{ kind: 'polyline', points: smoothPolyline(curve) }];
  const { dim } = curve;
  const ends = curve.segments.flatMap((segment) => [segment.subarray(0, dim + 1), segment.subarray(-dim - 1)]);
  const joints = extentOf(finiteControlPoints(ends, dim));
  const radius = 2 * Math.max(view.radius, distance(joints.center, view.center) + joints.radius);
  return curveBranches(curve, { center: view.center, radius }).map((branch) => ({
    kind: 'polyline',
    points: smoothPolyline(branch),
    clipped: true,
  }));
}

export function drawCurve(whole: Curve, view: Extent): Drawing[] {
  const dim = Math.min(whole.dim, 3);
  const segments = whole.segments.map((segment) => segmentInDimension(segment, whole.dim, dim));
  const curve = { ...curveFromSegments(dim, segments, whole), bspline: whole.bspline };
  try {
    return [...drawTrace(curve, view), ...drawNet(curve)];
  } catch (error) {
    // A curve whose numbers overflow has no picture, but is still a value.
    if (error instanceof GeometryError) return [];
    throw error;
  }
}
