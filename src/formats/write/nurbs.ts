import { unpackPoints } from '../../geometry/algebra/points.ts';
import { lerp, scale, toDimension, type Vec } from '../../geometry/algebra/vector.ts';
import type { Curve } from '../../geometry/curve/curve.ts';
import { segmentControls, segmentDegree } from '../../geometry/curve/segment.ts';

/** A clamped rational B-spline in space, with homogeneous control points. */
export interface Nurbs {
  readonly degree: number;
  readonly knots: readonly number[];
  readonly control: readonly Vec[];
}

/** The knots of Bézier spans of length 1, end to end. */
export const bezierKnots = (degree: number, spans: number): number[] =>
  Array.from({ length: degree * (spans + 1) + 2 }, (_, i) =>
    Math.min(spans, Math.max(0, Math.floor((i - 1) / degree))),
  );

/** The same shape with both end weights 1. */
export function standardForm(control: readonly Vec[]): Vec[] {
  const degree = control.length - 1;
  return control.map((point, i) =>
    scale(point, control[0][3] ** (i / degree - 1) * control[degree][3] ** (-i / degree)),
  );
}

function elevated(control: Vec[], degree: number): Vec[] {
  const count = control.length;
  if (count > degree) return control;
  const inner = control.slice(1).map((point, i) => lerp(point, control[i], (i + 1) / count));
  return elevated([control[0], ...inner, control[count - 1]], degree);
}

/** An unbroken curve in space with positive weights. A fitted spline keeps its own knots and control points. */
export function nurbsOf({ bspline, segments }: Curve): Nurbs {
  if (bspline) {
    const { degree, knots, controlPoints } = bspline;
    const clamped = knots[0] === knots[degree] && knots.at(-1) === knots.at(-1 - degree);
    const control = unpackPoints(controlPoints).map((point) => [...toDimension(point, 3), 1]);
    if (clamped) return { degree, knots: [...knots], control };
  }
  const degree = segments.reduce((most, segment) => Math.max(most, segmentDegree(segment, 3)), 1);
  const control = segments.flatMap((segment, i) =>
    elevated(standardForm(segmentControls(segment, 3)), degree).slice(i > 0 ? 1 : 0),
  );
  return { degree, knots: bezierKnots(degree, segments.length), control };
}
