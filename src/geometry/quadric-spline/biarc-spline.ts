import type { Points } from '../algebra/points.ts';
import { pathOn } from '../biarc/path.ts';
import { type BiarcSpline, type BiarcSplineOptions, splineOn, tangentsFor } from '../biarc/spline.ts';
import type { Quadric } from '../quadric/quadric.ts';

export const QUADRIC_TANGENT_RULES = ['conic', 'forward'] as const;

export interface QuadricSplineOptions extends BiarcSplineOptions {
  readonly tangentRule?: (typeof QUADRIC_TANGENT_RULES)[number];
}

/**
 * A local G¹ spline through points of a quadric, two conic arcs a span. The defaults, `conic` tangents and `equalK`
 * joints, are those of Wang 1992, algorithm 4.4.1.
 * @throws GeometryError that names the points between which there is no biarc, and why
 */
export function quadricBiarcSpline(quadric: Quadric, points: Points, options: QuadricSplineOptions = {}): BiarcSpline {
  const { rule = 'equalK', tangentRule = 'conic' } = options;
  const path = pathOn(quadric, points, options);
  return splineOn(path, { ...options, rule, tangentRule, tangents: tangentsFor(path, points, options.tangents) });
}
