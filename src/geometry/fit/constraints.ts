import { type Points, packPoints } from '../algebra/points.ts';
import { norm, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import type { Knots, Skeleton } from './knots.ts';

/** The four criteria of shape. Each holds unless it is set to false. */
export interface ShapeCriteria {
  readonly convexity: boolean;
  readonly inflection: boolean;
  readonly collinearity: boolean;
  readonly coplanarity: boolean;
}

export interface ShapeConstraints extends ShapeCriteria {
  readonly skeleton: Skeleton;
  /** Start and end exactly on the first and the last point. */
  readonly fixedEnds: boolean;
  readonly startTangent?: Vec;
  readonly endTangent?: Vec;
  /** Points that the curve passes through. */
  readonly through: Points;
  /** Each `[a, b, c, d]` keeps the curve where ax + by + cz + d ≥ 0. */
  readonly halfspaces: readonly Vec[];
}

export type ConstraintOptions = Partial<Omit<ShapeConstraints, 'skeleton'>>;

/**
 * What a fit on these knots must obey: the shape of their skeleton, and whatever else is asked for.
 * @throws GeometryError for a tangent of length zero
 */
export function shapeConstraints(
  { skeleton }: Pick<Knots, 'skeleton'>,
  options: ConstraintOptions = {},
): ShapeConstraints {
  const { convexity = true, inflection = true, collinearity = true, coplanarity = true } = options;
  const { fixedEnds = false, startTangent, endTangent, through = packPoints([]), halfspaces = [] } = options;
  for (const [input, tangent] of Object.entries({ startTangent, endTangent })) {
    if (tangent && norm(tangent) === 0) throw new GeometryError('is zero, which gives no direction', input);
  }
  const tangents = { ...(startTangent && { startTangent }), ...(endTangent && { endTangent }) };
  return { skeleton, convexity, inflection, collinearity, coplanarity, fixedEnds, ...tangents, through, halfspaces };
}

export const NO_CRITERIA: ShapeCriteria = {
  convexity: false,
  inflection: false,
  collinearity: false,
  coplanarity: false,
};
