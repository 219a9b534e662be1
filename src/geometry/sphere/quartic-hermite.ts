import { extendBasis } from '../algebra/basis.ts';
import { evaluateBernstein, multiplyBernstein } from '../algebra/bernstein.ts';
import type { Points } from '../algebra/points.ts';
import {
  add,
  combine,
  distance,
  dot,
  identity,
  lerp,
  norm,
  normalize,
  reject,
  scale,
  subtract,
  transpose,
  type Vec,
} from '../algebra/vector.ts';
import type { Curve } from '../curve/curve.ts';
import type { Reporter } from '../errors.ts';
import {
  chordBreaks,
  chordTangents,
  distanceFromSphere,
  placeCurve,
  type SphericalOptions,
  unitPoints,
} from './unit-points.ts';

/** Two distinct points of the unit sphere in any dimension from 3, with derivatives tangent to it. */
export interface SphericalHermite {
  readonly start: Vec;
  readonly startTangent: Vec;
  readonly end: Vec;
  readonly endTangent: Vec;
}

type Complex = readonly number[];
const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];

/**
 * The five homogeneous control points of a fair spherical quartic with these ends and end derivatives.
 *
 * The data lie on a 2-sphere. Projected from its point farthest from the chord, with the ends at 0 and 1, the quartics
 * through them are the complex rational quadratics (U₀t(1−t) + bt²) / ((1−t)² + (U₀ + bU₁)t(1−t) + bt²), for any b.
 * The symmetric one, b = 1, is an arc where the data are those of one. The weight
 * is a sum of squares that vanishes only for tangents that both point straight back; then b turns aside.
 */
export function fairQuartic({ start, startTangent, end, endTangent }: SphericalHermite): Vec[] {
  const middle = lerp(start, end, 0.5);
  const along = normalize(subtract(end, start));
  const across = extendBasis([along], [startTangent, endTangent, middle, ...identity(start.length)]).slice(0, 2);
  const lift = combine(dot(middle, across[0]), across[0], dot(middle, across[1]), across[1]);
  const [up, side] = extendBasis([along], [...(norm(lift) > 1e-12 ? [lift] : []), ...across], 1e-6);
  const center = subtract(middle, lift);
  const radius = Math.hypot(distance(start, end) / 2, norm(lift));
  const depth = radius + norm(lift);
  const half = distance(start, end) / 2 / depth;
  const inChart = (tangent: Vec, at: number) =>
    scale([dot(tangent, along) - at * dot(tangent, up), dot(tangent, side)], 1 / (2 * half * depth));
  const [first, last] = [inChart(startTangent, -half), inChart(endTangent, half)];

  const member = (b: Complex) => {
    const numerator = [[0, 0], scale(first, 0.5), b];
    const denominator = [[1, 0], lerp(first, times(b, last), 0.5), b];
    const [[x, y], [p, q]] = [numerator.map((n, i) => combine(2 * half, n, -half, denominator[i])), denominator].map(
      transpose,
    );
    const product = (a: Vec, c: Vec, sign: number, d: Vec, e: Vec) =>
      combine(1, multiplyBernstein(a, c), sign, multiplyBernstein(d, e));
    const [top, bottom] = [product(x, x, 1, y, y), product(p, p, 1, q, q)];
    return {
      real: product(x, p, 1, y, q),
      imaginary: product(y, p, -1, x, q),
      height: subtract(bottom, top),
      weights: add(bottom, top),
    };
  };
  const leastWeight = ({ weights }: { weights: Vec }) =>
    Math.min(...Array.from({ length: 65 }, (_, i) => evaluateBernstein(weights, i / 64)));
  let chosen = member([1, 0]);
  if (!chosen.weights.every((weight) => weight > 0) && leastWeight(chosen) < 0.01) {
    chosen = [chosen, member([0, 1]), member([0, -1])].reduce((a, b) => (leastWeight(b) > leastWeight(a) ? b : a));
  }
  const { real, imaginary, height, weights } = chosen;
  const offset = add(combine(2 * real[2], along, 2 * imaginary[2], side), scale(up, height[2]));
  // The outer four follow from the data, and so stay exact where a short chord leaves the 2-sphere ill-determined.
  const positions = [
    scale(start, weights[0]),
    combine(weights[1], start, weights[0] / 4, startTangent),
    combine(weights[2], center, radius, offset),
    combine(weights[3], end, -weights[4] / 4, endTangent),
    scale(end, weights[4]),
  ];
  return positions.map((position, i) => scale([...position, weights[i]], 1 / weights[0]));
}

/** The control points of a quartic from each unit vector to the next, C¹ by chord length. */
export function unitQuartics(units: readonly Vec[], closed: boolean, { progress }: Reporter = {}): Vec[][] {
  const [tangents, breaks] = [chordTangents(units, closed), chordBreaks(units, closed)];
  return breaks.slice(1).map((to, i) => {
    if (i % 1024 === 0) progress?.(i / units.length);
    const next = (i + 1) % units.length;
    const derivative = (k: number) => scale(reject(tangents[k], units[k]), to - breaks[i]);
    return fairQuartic({
      start: units[i],
      startTangent: derivative(i),
      end: units[next],
      endTangent: derivative(next),
    });
  });
}

/** {@link quarticSpline}, with its largest distance from the sphere. */
export function measuredQuarticSpline(
  points: Points,
  options: SphericalOptions = {},
): { curve: Curve; deviation: number } {
  const sphere = unitPoints(points, options);
  const { units, closed, radius } = sphere;
  const breaks = scale(chordBreaks(units, closed), radius);
  const curve = placeCurve(unitQuartics(units, closed, options), sphere, { closed, breaks });
  return { curve, deviation: distanceFromSphere(curve, sphere) };
}

/**
 * A C¹ spline of spherical quartics through points, in any dimension from 3, parameterized by chord length.
 * @throws GeometryError
 */
export const quarticSpline = (points: Points, options: SphericalOptions = {}): Curve =>
  measuredQuarticSpline(points, options).curve;
