import type { Points } from '../algebra/points.ts';
import { homogeneous, lerp, toDimension, type Vec } from '../algebra/vector.ts';
import type { Curve } from '../curve/curve.ts';
import type { SquarePatch, TrianglePatch } from '../patch/patch.ts';
import { cubicControls, scaleEndWeights, type VariedWeights, type WeightedCubic, weightedCubicCurve } from './cubic.ts';

const spatialControls = (points: Points) => cubicControls(points).map((point) => toDimension(point, 3));

function ruled(first: readonly Vec[], second: readonly Vec[], weights: Vec, secondWeights = weights): SquarePatch {
  const control = first.flatMap((point, i) => [
    homogeneous(point, weights[i]),
    homogeneous(second[i], secondWeights[i]),
  ]);
  return { domain: 'square', degree: [first.length - 1, 1], control };
}

/**
 * The ruled surface that the cubic sweeps as weights run from 0 to infinity, exactly (Kong 2006, §2.1 and §2.4).
 * Varying α gives the β-surface, a cone with apex A; varying β the α-surface; both, the (α, β)-surface. The first
 * parameter of the patch is the cubic's t.
 */
export function weightSurface({ points, alpha, beta }: WeightedCubic, vary: VariedWeights): SquarePatch {
  const [a, b, c, d] = spatialControls(points);
  if (vary === 'alpha') return ruled([b, c, d], [a, a, a], [1, 0.5, beta / 3]);
  if (vary === 'beta') return ruled([a, b, c], [d, d, d], [alpha / 3, 0.5, 1]);
  const mean = Math.sqrt(alpha) * Math.sqrt(beta);
  return ruled(
    [b, lerp(b, c, 1 / 3), lerp(b, c, 2 / 3), c],
    [a, a, d, d],
    [1, 1, 1, 1],
    [alpha / mean, 0, 0, beta / mean],
  );
}

/** The triangle that R(t, α, β) fills for one t and all weights: A, (1 − t)B + tC, D (Kong 2006, §2.2). */
export function parameterTriangle(points: Points, t: number): TrianglePatch {
  const [a, b, c, d] = spatialControls(points);
  return { domain: 'triangle', degree: 1, control: [a, lerp(b, c, t), d].map((corner) => homogeneous(corner)) };
}

/** Some members of the family that sweeps {@link weightSurface}, at the factors of Kong 2006, figure 2.1. */
export function nestedCubics(cubic: WeightedCubic, vary: VariedWeights): Curve[] {
  return [0.05, 0.25, 1, 5, 50, 500].map((factor) => weightedCubicCurve(scaleEndWeights(cubic, vary, factor)));
}
