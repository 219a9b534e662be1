import { type Points, packPoints, pointCount } from '../algebra/points.ts';
import { distance, project } from '../algebra/vector.ts';
import type { Reporter } from '../errors.ts';
import type { Curve } from './curve.ts';
import { withPositiveWeights } from './positive.ts';
import { segmentControls } from './segment.ts';

/**
 * A B-spline's own control points; else the Bézier points, those shared by two segments once. A control point of
 * weight zero has no place, so such a curve is split first, with a notice.
 */
export function controlPolygon(curve: Curve, { warn }: Reporter = {}): { points: Points; weights: Float64Array } {
  const { dim, bspline } = curve;
  if (bspline)
    return { points: bspline.controlPoints, weights: new Float64Array(pointCount(bspline.controlPoints)).fill(1) };
  const weightless = curve.segments.some((segment) => segment.some((x, i) => i % (dim + 1) === dim && x === 0));
  const { segments } = weightless ? withPositiveWeights(curve) : curve;
  if (weightless) warn?.('a control point of weight 0 lies at infinity, so its segment is split');
  const controls = segments
    .flatMap((segment) => segmentControls(segment, dim).map((control, i) => ({ control, first: i === 0 })))
    .filter(({ control, first }, i, all) => !(first && i > 0 && distance(control, all[i - 1].control) === 0));
  return {
    points: packPoints(controls.map(({ control }) => project(control))),
    weights: Float64Array.from(controls, ({ control }) => control[dim]),
  };
}
