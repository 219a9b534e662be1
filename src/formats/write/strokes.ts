import type { Vec } from '../../geometry/algebra/vector.ts';
import { curveToArcs } from '../../geometry/biarc/to-arcs.ts';
import { type Curve, curveFromSegments } from '../../geometry/curve/curve.ts';
import { flattenCurve } from '../../geometry/curve/flatten.ts';
import { curveExtent } from '../../geometry/curve/pieces.ts';
import { type Segment, segmentEnd } from '../../geometry/curve/segment.ts';
import type { Reporter } from '../../geometry/errors.ts';
import { type EllipticArc, recognize } from './elliptic-arc.ts';
import { spatial } from './model.ts';

/** A segment that a format holds as it is, or a stretch of those that it does not. */
export type Stroke<Shape> = { readonly shape: Shape; readonly segment: Segment } | { readonly freeForm: Curve };

/** Sorts the segments of an unbroken curve in space by whether `exact` has a shape for them. */
export function strokesOf<Shape>(curve: Curve, exact: (segment: Segment) => Shape | undefined): Stroke<Shape>[] {
  const strokes: Stroke<Shape>[] = [];
  let stretch: Segment[] = [];
  const endStretch = () => {
    if (stretch.length === 0) return;
    strokes.push({ freeForm: stretch.length === curve.segments.length ? curve : curveFromSegments(3, stretch) });
    stretch = [];
  };
  for (const segment of curve.segments) {
    const shape = exact(segment);
    if (shape === undefined) stretch.push(segment);
    else {
      endStretch();
      strokes.push({ shape, segment });
    }
  }
  endStretch();
  return strokes;
}

/** To a point, along a circular arc or else straight. */
export interface Move {
  readonly to: Vec;
  readonly arc?: EllipticArc;
}

export const lineMoves = (curve: Curve, tolerance: number, reporter: Reporter): Move[] =>
  spatial(flattenCurve(curve, tolerance, reporter))
    .slice(1)
    .map((to) => ({ to }));

/** Few circular arcs and lines that follow a curve in space to within a tolerance, and keep its tangents. */
export function arcMoves(curve: Curve, tolerance: number, reporter: Reporter): Move[] {
  if (curveExtent(curve).radius <= tolerance / 2)
    return [{ to: segmentEnd(curve.segments[curve.segments.length - 1], 3) }];
  return curveToArcs(curve, tolerance, reporter).curve.segments.flatMap((segment) => {
    const [shape, to] = [recognize(segment), segmentEnd(segment, 3)];
    if (shape === 'line') return { to };
    // Rounding can hide the circle of an arc that is very short or very flat.
    return shape?.circular ? { to, arc: shape } : lineMoves(curveFromSegments(3, [segment]), tolerance / 100, {});
  });
}
