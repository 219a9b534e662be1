import { type Extent, packPoints } from '../algebra/points.ts';
import { distance } from '../algebra/vector.ts';
import { flattenCurve } from '../curve/flatten.ts';
import { curveExtent, roundingOf } from '../curve/pieces.ts';
import type { Drawing } from '../drawing/drawing.ts';
import { classifyQuadric } from '../quadric/classify.ts';
import type { Conic } from './conic.ts';
import { traceClass } from './trace.ts';

/** A picture of a conic of any kind: all of an ellipse, and of an endless one enough to leave the view. */
export function conicOutline(conic: Conic, view: Extent): Drawing[] {
  const { curves, point, cut } = traceClass(
    classifyQuadric(conic),
    (middle) => distance(middle, view.center) + 2 * view.radius,
  );
  if (point) return [{ kind: 'points', points: packPoints([point]) }];
  return curves.flatMap((curve): Drawing[] => {
    const extent = curveExtent(curve);
    // The far branch of an almost parabolic hyperbola never comes near.
    if (cut && extent.radius > 1e4 * view.radius) return [];
    const points = flattenCurve(curve, Math.max(1e-4 * extent.radius, 16 * roundingOf(extent)));
    return [{ kind: 'polyline', points, clipped: cut }];
  });
}
