import type { Points } from '../algebra/points.ts';
import { type ConstraintOptions, shapeConstraints } from './constraints.ts';
import type { Knots } from './knots.ts';
import { fitLeastSquares, type SplineFit } from './least-squares.ts';
import { type KnotOptions, selectKnots } from './select-knots.ts';

/** Knot selection, shape constraints and least squares in one call. */
export function fitShapePreserving(
  points: Points,
  options: KnotOptions & ConstraintOptions = {},
): SplineFit & { readonly knots: Knots } {
  const { weights, warn, progress } = options;
  const knots = selectKnots(points, { ...options, progress: (fraction) => progress?.(0.9 * fraction) });
  return { ...fitLeastSquares(points, knots, { constraints: shapeConstraints(knots, options), weights, warn }), knots };
}
