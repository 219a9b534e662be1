import { solve } from 'ml-matrix';
import { extendBasis } from '../algebra/basis.ts';
import { multiplyBernstein } from '../algebra/bernstein.ts';
import { bernsteinRoots } from '../algebra/roots.ts';
import {
  add,
  combine,
  distance,
  dot,
  identity,
  norm,
  normalize,
  reject,
  scale,
  subtract,
  toDimension,
  transpose,
  type Vec,
} from '../algebra/vector.ts';
import type { Curve } from '../curve/curve.ts';
import { formatNumber, GeometryError, type Reporter } from '../errors.ts';
import { fairQuartic, type SphericalHermite } from './quartic-hermite.ts';
import { distanceFromSphere, placeCurve } from './unit-points.ts';

/** At most one of the three ways to pick a member of the family; with none, it is the fair one. */
export interface QuarticOptions extends Reporter {
  /** Of the sphere. Default: the origin. */
  readonly center?: Vec;
  /** Up to n coordinates of the family on Sⁿ. All zero is the fair member. */
  readonly parameters?: ArrayLike<number>;
  /** The middle control point, to within rounding (Wang and Qin, §3). */
  readonly middle?: Vec;
  /** The centre of a stereographic projection that maps the curve to a conic (Wang and Qin, §2). */
  readonly pole?: Vec;
}

/** The form of the unit sphere on homogeneous coordinates. */
const form = (a: Vec, b: Vec) => dot(a, b) - 2 * a[a.length - 1] * b[b.length - 1];

/**
 * Wang and Qin's equations 15 to 19 on the unknowns (P₂, ρ₀, ρ₁, w₀, w₁). Four are linear. Working in their null space,
 * instead of eliminating the weights, serves Δ = 0 and Δ ≠ 0 alike.
 */
function familyOf({ start, startTangent, end, endTangent }: SphericalHermite) {
  const [x0, x1, v0, v1] = [
    [...start, 1],
    [...end, 1],
    [...scale(startTangent, 1 / 4), 0],
    [...scale(endTangent, -1 / 4), 0],
  ];
  const row = (factor: number, a: Vec, ...weights: number[]) => [
    ...scale(a.with(-1, -a[a.length - 1]), factor),
    ...weights,
  ];
  const equations = extendBasis(
    [],
    [
      row(3, x0, 4 * form(v0, v0), 0, 0, 0),
      row(3, x1, 0, 4 * form(v1, v1), 0, 0),
      row(6, v0, 0, form(x0, v1), -8 * form(v0, v0), form(x0, x1)),
      row(6, v1, form(x1, v0), 0, form(x0, x1), -8 * form(v1, v1)),
    ],
  );
  const controls = (unknowns: Vec) => {
    const [rho0, rho1, w0, w1] = unknowns.slice(-4);
    return [
      scale(x0, rho0),
      combine(w0, x0, rho0, v0),
      unknowns.slice(0, -4),
      combine(w1, x1, rho1, v1),
      scale(x1, rho1),
    ];
  };
  const quadratic = (a: Vec, b: Vec) => {
    const [p, q] = [controls(a), controls(b)];
    return [0.5, 8, 18, 8, 0.5].reduce((sum, factor, i) => sum + factor * form(p[i], q[4 - i]), 0);
  };
  const free = extendBasis(equations, identity(x0.length + 4), 1e-3);
  const fair = fairQuartic({ start, startTangent, end, endTangent });
  const base = normalize([...fair[2], ...[0, 4, 1, 3].map((i) => fair[i][start.length])]);
  const gradient = (a: Vec) => free.reduce<Vec>((sum, axis) => combine(1, sum, quadratic(a, axis), axis), []);
  /** The second point in which the line from the solution `from` along `toward` meets the quadric of solutions. */
  const secondPoint = (from: Vec, toward: Vec) =>
    normalize(combine(quadratic(toward, toward), from, -2 * quadratic(from, toward), toward));
  const far = secondPoint(base, gradient(base));
  return {
    equations,
    controls,
    base,
    solution: (toward: Vec) => secondPoint(far, toward),
    axes: extendBasis(extendBasis([], [gradient(base), gradient(far)]), free, 1e-3),
  };
}

function byParameters(data: SphericalHermite, parameters: readonly number[]): Vec[] {
  const { controls, base, axes, solution } = familyOf(data);
  if (parameters.length > axes.length)
    throw new GeometryError(`this family has ${axes.length} parameters, not ${parameters.length}`, 'parameters');
  return controls(solution(parameters.reduce<Vec>((sum, value, i) => combine(1, sum, value, axes[i]), base)));
}

function byMiddle(data: SphericalHermite, middle: Vec): Vec[] {
  const { equations, controls, solution } = familyOf(data);
  const given = [...middle, 1];
  const weights = solve(
    equations.map((row) => row.slice(-4)),
    equations.map((row) => [-dot(row, given)]),
    true,
  ).to1DArray();
  const wish = normalize([...given, ...weights]);
  const found = solution(equations.reduce<Vec>(reject, wish));
  if (!(norm(reject(found, wish)) < 1e-5))
    throw new GeometryError('no quartic on the sphere has these ends and this middle control point', 'middle');
  return controls(found);
}

function byPole({ start, startTangent, end, endTangent }: SphericalHermite, pole: Vec): Vec[] {
  const [x0, x1, c] = [
    [...start, 1],
    [...end, 1],
    [...normalize(pole), 1],
  ];
  const [t0, t1] = [startTangent, endTangent].map((tangent) => [...scale(tangent, 0.5), 0]);
  // The conic's middle control point is on both end tangents, as seen from the pole.
  const columns = [x0, c, scale(x1, -1), t1];
  const solution = solve(
    transpose(columns),
    t0.map((x) => [-x]),
    true,
  ).to1DArray();
  const miss = norm(columns.reduce<Vec>((sum, column, i) => combine(1, sum, solution[i], column), t0));
  const [alpha, , , weight] = solution;
  if (
    !(
      miss < 1e-13 * (norm(solution) + norm(t0)) &&
      Math.abs(weight) > 1e-7 &&
      Math.min(-form(x0, c), -form(x1, c)) > 1e-9
    )
  ) {
    throw new GeometryError(
      'must lie on the 2-sphere through the data, but not on a circle through both ends that touches a tangent',
      'pole',
    );
  }
  const conic = [x0, combine(alpha, x0, 1, t0), scale(x1, weight)];
  const coordinates = transpose(conic);
  const signed = (k: number) => scale(multiplyBernstein(coordinates[k], coordinates[k]), k === start.length ? -1 : 1);
  const square = coordinates.map((_, k) => signed(k)).reduce(add);
  const polar = conic.map((control) => form(control, c));
  return transpose(coordinates.map((coordinate, k) => combine(c[k], square, -2, multiplyBernstein(polar, coordinate))));
}

/** {@link quarticHermite}, with its five weights and its largest distance from the sphere. */
export function measuredQuartic(data: SphericalHermite, options: QuarticOptions = {}) {
  const { parameters, middle, pole, warn } = options;
  if ([parameters, middle, pole].filter(Boolean).length > 1)
    throw new GeometryError('give only one of parameters, middle and pole');
  const dim = Math.max(3, ...Object.values(data).map((vector: Vec) => vector.length));
  const center = toDimension(options.center ?? [], dim);
  const radius = distance(data.start, center);
  if (radius === 0) throw new GeometryError('is the centre of the sphere', 'start');
  const local = (point: Vec) => scale(subtract(toDimension(point, dim), center), 1 / radius);
  const off = Math.abs(norm(local(data.end)) - 1);
  if (!(off < 1e-3))
    throw new GeometryError(`is off the sphere through the start by ${formatNumber(off * radius)}`, 'end');
  if (off > 1e-6) warn?.(`moved the end onto the sphere by ${formatNumber(off * radius)}`);
  const [start, end] = [normalize(local(data.start)), normalize(local(data.end))];
  if (distance(start, end) < 1e-14) throw new GeometryError('is the same point as the start', 'end');
  const tangentAt = (point: Vec, input: 'startTangent' | 'endTangent') => {
    const given = scale(toDimension(data[input], dim), 1 / radius);
    const tangent = reject(given, point);
    if (!(norm(tangent) > 1e-9 * norm(given))) throw new GeometryError('has no part along the sphere', input);
    if (distance(tangent, given) > 1e-6 * norm(given)) warn?.(`laid ${input} onto the sphere`);
    return tangent;
  };
  const unit = { start, end, startTangent: tangentAt(start, 'startTangent'), endTangent: tangentAt(end, 'endTangent') };
  let controls = fairQuartic(unit);
  if (!controls.flat().every(Number.isFinite)) throw new GeometryError('the tangents are too long to compute with');
  if (parameters) controls = byParameters(unit, Array.from(parameters));
  else if (middle) controls = byMiddle(unit, local(middle));
  else if (pole) controls = byPole(unit, local(pole));
  const weights = controls.map((control) => control[dim]);
  if (bernsteinRoots(weights).length > 0) warn?.("this member's denominator has a root in [0, 1]");
  const curve = placeCurve([controls.map((control) => scale(control, 1 / weights[0]))], { center, radius });
  const deviation = distanceFromSphere(curve, { center, radius });
  if (deviation > 1e-12 * (radius + norm(center)))
    warn?.(`this member's denominator nearly vanishes, so rounding takes it ${formatNumber(deviation)} off the sphere`);
  return { curve, deviation, weights: Float64Array.from(weights, (weight) => weight / weights[0]) };
}

/**
 * A rational quartic on a sphere, in any dimension from 3, with the given ends and end derivatives (Wang and Qin).
 * @throws GeometryError
 */
export const quarticHermite = (data: SphericalHermite, options: QuarticOptions = {}): Curve =>
  measuredQuartic(data, options).curve;
