import {
  type Bernstein,
  differentiateBernstein,
  evaluateBernstein,
  multiplyBernstein,
  quotientSlope,
} from '../algebra/bernstein.ts';
import { extentOf, type Points, packPoints, pointCount, unpackPoints } from '../algebra/points.ts';
import { interiorRoots } from '../algebra/roots.ts';
import { combine, cross, dot, norm, subtract, type Vec } from '../algebra/vector.ts';
import { type Curve, curveFromSegments } from '../curve/curve.ts';
import { roundingOf } from '../curve/pieces.ts';
import { weightedControls } from '../curve/segment.ts';
import { formatPoint, GeometryError } from '../errors.ts';
import { checkSpatial, unitPlane } from './obstacle.ts';

/** The rational cubic R(t, α, β) on the points A, B, C, D, with the weights α, 1, 1, β (Kong 2006, eq. 2.2). */
export interface WeightedCubic {
  readonly points: Points;
  readonly alpha: number;
  readonly beta: number;
}

export const VARIED_WEIGHTS = ['both', 'alpha', 'beta'] as const;

/** Which end weights a common factor scales. */
export type VariedWeights = (typeof VARIED_WEIGHTS)[number];

/** @throws GeometryError unless there are four points, in the plane or in space */
export function cubicControls(points: Points): number[][] {
  checkSpatial(points.dim, 'points');
  if (pointCount(points) === 4) return unpackPoints(points);
  throw new GeometryError(`a cubic needs 4 control points, but has ${pointCount(points)}`, 'points');
}

export function weightedCubicCurve({ points, alpha, beta }: WeightedCubic): Curve {
  cubicControls(points);
  return curveFromSegments(points.dim, [weightedControls(points, [alpha, 1, 1, beta])]);
}

export function scaleEndWeights<Weights extends { alpha: number; beta: number }>(
  weights: Weights,
  vary: VariedWeights,
  factor: number,
): Weights {
  const { alpha, beta } = weights;
  return { ...weights, alpha: vary === 'beta' ? alpha : alpha * factor, beta: vary === 'alpha' ? beta : beta * factor };
}

/** Σ weight·value·Bᵢ(t) as `fixed + factor·varied`. */
function separate(values: Vec, { alpha, beta }: Omit<WeightedCubic, 'points'>, vary: VariedWeights) {
  const terms = [alpha * values[0], values[1], values[2], beta * values[3]];
  const varies = [vary !== 'beta', false, false, vary !== 'alpha'];
  return { fixed: terms.map((x, i) => (varies[i] ? 0 : x)), varied: terms.map((x, i) => (varies[i] ? x : 0)) };
}

/** Sign changes, and the double roots that they miss. */
function allRoots(polynomial: Bernstein): number[] {
  const sizes = polynomial.map(Math.abs);
  const vanishes = (t: number) => Math.abs(evaluateBernstein(polynomial, t)) <= 1e-12 * evaluateBernstein(sizes, t);
  return [...interiorRoots(differentiateBernstein(polynomial)).filter(vanishes), ...interiorRoots(polynomial)];
}

export interface Scaling {
  readonly t: number;
  readonly factor: number;
}

/**
 * The factors that make the cubic tangent to a plane, given its control points' signed distances. The cubic
 * `fixed + factor·varied` has a multiple root where `−fixed / varied` is stationary, which solves the conditions of
 * Kong 2006, Proposition 3.1, for the factor.
 */
export function tangentScalings(heights: Vec, weights: Omit<WeightedCubic, 'points'>, vary: VariedWeights): Scaling[] {
  const size = norm(heights);
  const { fixed, varied } = separate(
    heights.map((height) => height / size),
    weights,
    vary,
  );
  return allRoots(quotientSlope(fixed, varied))
    .map((t) => ({ t, factor: -evaluateBernstein(fixed, t) / evaluateBernstein(varied, t) }))
    .filter(({ factor }) => factor > 0 && factor < Infinity);
}

const leastChange = (scalings: readonly Scaling[]): Scaling | undefined =>
  scalings.toSorted((a, b) => Math.abs(Math.log(a.factor)) - Math.abs(Math.log(b.factor)))[0];

export interface PlaneContact {
  /** The parameters inside (0, 1) where the cubic as given crosses the plane. */
  readonly crossings: number[];
  /** The member of the family that is tangent to the plane at `t`, if there is one; of several, the nearest. */
  readonly tangent?: WeightedCubic & Scaling;
}

export function cubicPlaneContact(cubic: WeightedCubic, plane: Vec, vary: VariedWeights): PlaneContact {
  const { normal, offset } = unitPlane(plane, 'plane');
  const heights = cubicControls(cubic.points).map((point) => dot(normal, point) + offset);
  const crossings = interiorRoots([cubic.alpha * heights[0], heights[1], heights[2], cubic.beta * heights[3]]);
  const scaling = leastChange(tangentScalings(heights, cubic, vary));
  return { crossings, tangent: scaling && { ...scaleEndWeights(cubic, vary, scaling.factor), ...scaling } };
}

/** The factors that send the cubic through the origin, from the quartic of Kong 2006, ch. 3, and its like. */
function passingScalings(
  controls: readonly Vec[],
  cubic: WeightedCubic,
  vary: VariedWeights,
  slack: number,
): Scaling[] {
  const axes = [0, 1, 2].map((k) =>
    separate(
      controls.map((control) => control[k] ?? 0),
      cubic,
      vary,
    ),
  );
  const parallel = axes.flatMap((a, k) => {
    const b = axes[(k + 1) % 3];
    return allRoots(subtract(multiplyBernstein(a.fixed, b.varied), multiplyBernstein(b.fixed, a.varied)));
  });
  return parallel.flatMap((t) => {
    const fixed = axes.map((axis) => evaluateBernstein(axis.fixed, t));
    const varied = axes.map((axis) => evaluateBernstein(axis.varied, t));
    const factor = -dot(fixed, varied) / dot(varied, varied);
    const { alpha, beta } = scaleEndWeights(cubic, vary, factor);
    const miss = norm(combine(1, fixed, factor, varied)) / evaluateBernstein([alpha, 1, 1, beta], t);
    return factor > 0 && miss <= slack ? [{ t, factor }] : [];
  });
}

/**
 * The weights that send the cubic through a point, and the parameter there. Without `vary`, a point inside the
 * tetrahedron ABCD has exactly one answer (Kong 2006, Proposition 2.2), and coplanar points scale both weights.
 * @throws GeometryError when no positive weights reach the point
 */
export function cubicThroughPoint(
  cubic: WeightedCubic,
  point: Vec,
  vary?: VariedWeights,
): WeightedCubic & { readonly t: number } {
  checkSpatial(point.length, 'point');
  const given = cubicControls(cubic.points);
  const extent = extentOf(packPoints(given));
  if (extent.radius === 0) throw new GeometryError('the four control points are the same', 'points');
  const controls = given.map((control) => subtract(control, point).map((x) => x / extent.radius));
  const [a, b, c, d] = controls;
  const slack = 1e-9 + (16 * roundingOf(extent)) / extent.radius;
  const volume = dot(subtract(b, a), cross(subtract(c, a), subtract(d, a)));
  if (!vary && Math.abs(volume) > slack) {
    const shares = [dot(b, cross(c, d)), -dot(a, cross(c, d)), dot(a, cross(b, d)), -dot(a, cross(b, c))].map(
      (x) => x / volume,
    );
    if (!shares.every((share) => share > 0)) {
      throw new GeometryError(`${formatPoint(point)} is not inside the tetrahedron of the control points`, 'point');
    }
    // The barycentric coordinates are in the ratio αs³ : 3s²t : 3st² : βt³.
    const inner = shares[1] + shares[2];
    const [s, t] = [shares[1] / inner, shares[2] / inner];
    return { ...cubic, t, alpha: (3 * t * shares[0]) / (inner * s * s), beta: (3 * s * shares[3]) / (inner * t * t) };
  }
  const varied = vary ?? 'both';
  const scaling = leastChange(passingScalings(controls, cubic, varied, 1e-6 + slack));
  if (scaling) return { ...scaleEndWeights(cubic, varied, scaling.factor), t: scaling.t };
  const weights = varied === 'both' ? 'both weights' : varied;
  throw new GeometryError(`${formatPoint(point)} is not on the surface that scaling ${weights} sweeps`, 'point');
}
