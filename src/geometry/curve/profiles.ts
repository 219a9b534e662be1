import { type Points, packPoints, pointCount } from '../algebra/points.ts';
import { homogeneous } from '../algebra/vector.ts';
import { GeometryError, type Reporter } from '../errors.ts';
import { closestPoints } from './closest.ts';
import { type Curve, makeCurve } from './curve.ts';
import { type FrenetFrame, frenetFrame, toothTip } from './frame.ts';
import { divideCurve } from './length.ts';
import { curveExtent } from './pieces.ts';

/** Frames at equal lengths along a curve, from end to end. */
export function framesAlong(
  curve: Curve,
  count: number,
  reporter: Reporter = {},
): { lengths: Float64Array; frames: FrenetFrame[] } {
  const { lengths, parameters } = divideCurve(curve, { ...reporter, count, cyclic: false });
  return { lengths, frames: Array.from(parameters, (t) => frenetFrame(curve, t)) };
}

/**
 * Teeth at equal lengths, each `factor` times the curvature long, as one polyline that runs out along each tooth from
 * the last tip and back. Without a factor, all but the longest twentieth are under a fifth of the curve's radius.
 */
export function curvatureComb(
  curve: Curve,
  count: number,
  factor?: number,
): { comb: Curve; tips: Points; factor: number } {
  const { frames } = framesAlong(curve, count);
  const sorted = Float64Array.from(frames, ({ curvature }) => curvature).sort();
  const typical = sorted[Math.floor(0.95 * (count - 1))] || sorted[count - 1];
  const used = factor ?? (typical > 0 ? (0.2 * curveExtent(curve).radius) / typical : 1);
  const tips = frames.map((frame) => toothTip(frame, used));
  const path = frames.flatMap(({ point }, i) => [tips[i], point, tips[i]]).map((point) => homogeneous(point));
  return { comb: makeCurve(path.slice(1).map((end, i) => [path[i], end])), tips: packPoints(tips), factor: used };
}

export interface Deviation {
  readonly distances: Float64Array;
  readonly largest: number;
  /** The index of the farthest point. */
  readonly farthest: number;
  readonly rms: number;
}

/** How far points are from the nearest point of a curve. */
export function curveDeviation(curve: Curve, points: Points, reporter?: Reporter): Deviation {
  if (pointCount(points) === 0) throw new GeometryError('needs at least 1 point, but has 0', 'points');
  const { distances } = closestPoints(curve, points, reporter);
  const farthest = distances.reduce((best, distance, i) => (distance > distances[best] ? i : best), 0);
  const largest = distances[farthest];
  const squares = distances.reduce((sum, distance) => sum + (distance / (largest || 1)) ** 2, 0);
  return { distances, largest, farthest, rms: largest * Math.sqrt(squares / distances.length) };
}
