import { spatial } from '../algebra/affine.ts';
import { evaluateBernstein } from '../algebra/bernstein.ts';
import { bernsteinRoots } from '../algebra/roots.ts';
import {
  add,
  bilinear,
  combine,
  cross,
  dot,
  homogeneous,
  multiplyVector,
  norm,
  normalize,
  project,
  type Rows,
  scale,
  type Vec,
} from '../algebra/vector.ts';
import type { Curve } from '../curve/curve.ts';
import { formatPoint, GeometryError, type Reporter } from '../errors.ts';
import { matrixAbout, ontoQuadric } from '../quadric/frame.ts';
import { checkInSpace, checkOnQuadric, type Quadric } from '../quadric/quadric.ts';
import { sheetOf } from '../surface/sheet.ts';
import { chainSides, coonsPatch, type Side } from './boundary-net.ts';
import { distanceFromQuadric } from './implicit.ts';
import { domainSamples, localPatch, type Shape, toLocal, toWorld } from './net.ts';
import type { Patch } from './patch.ts';
import { controlOf, coordinateForms, type Form, mixForms, sumOfProducts } from './substitute.ts';

/** Homogeneous points along a side, enough of them to tell whether it lies on a quadric. */
function pointsAlong(side: Side): Vec[] {
  const count = 2 * side.length + 2;
  const coordinates = [0, 1, 2, 3].map((k) => side.map((c) => c[k]));
  return Array.from({ length: count }, (_, i) => coordinates.map((each) => evaluateBernstein(each, i / count)));
}

/** Of the two points where a line meets the quadric, the farther from `from`, which may be at infinity. */
function farPoint(matrix: Rows, from: Vec, direction: Vec): Vec[] {
  const [point, along] = [homogeneous(from), [...direction, 0]];
  const [a, b, c] = [bilinear(matrix, along, along), bilinear(matrix, along, point), bilinear(matrix, point, point)];
  const far = combine(a, point, -b - (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c), along);
  return norm(far) > 0 ? [normalize(far)] : [];
}

/** Whether no side meets the tangent plane at the centre, which holds the quadric's lines through it. */
function clearsSides(matrix: Rows, center: Vec, sides: readonly Side[]): boolean {
  const tangent = normalize(multiplyVector(matrix, center));
  return sides.every((side) => {
    const heights = side.map((c) => dot(tangent, c));
    return (
      bernsteinRoots(heights.map((h, i) => h - Math.sign(heights[0]) * 1e-9 * side[i][3])).length === 0 &&
      Math.abs(heights[0]) > 1e-9
    );
  });
}

/** Whether the patch, seen from the centre, neither folds nor reaches the tangent plane there. */
function liesFlat(matrix: Rows, center: Vec, coons: Patch): boolean {
  const [sheet, tangent] = [sheetOf(coons, [0, 0, 0], 1), multiplyVector(matrix, center)];
  const signs = domainSamples(coons, 12).map(([s, t]) => {
    const { point, weight, ds, dt } = sheet(s, t);
    const facing = dot(combine(center[3], point, -1, center.slice(0, 3)), cross(ds, dt));
    return Math.sign(facing * weight) + 3 * Math.sign(weight * dot(tangent, [...point, 1]));
  });
  return signs.every((sign) => sign === signs[0]);
}

/** Directions spread over a hemisphere along a spiral. */
const spreadDirections = (count: number): Vec[] =>
  Array.from({ length: count }, (_, i) => {
    const [z, turn] = [(i + 0.5) / count, i * Math.PI * (3 - Math.sqrt(5))];
    return [Math.sqrt(1 - z * z) * Math.cos(turn), Math.sqrt(1 - z * z) * Math.sin(turn), z];
  });

/** The point opposite to the region when that serves, or else the one whose tangent plane best clears the boundary. */
function chooseCenter(matrix: Rows, sides: readonly Side[], coons: Patch): Vec {
  const rim = sides.flatMap(pointsAlong).map(project);
  const mean = scale(rim.reduce(add), 1 / rim.length);
  const facing = rim.map((point, i) => cross(point, rim[(i + 1) % rim.length])).reduce(add);
  const clearance = (center: Vec) => {
    const tangent = normalize(multiplyVector(matrix, center));
    return rim.reduce(
      (least, point) => Math.min(least, Math.abs(dot(tangent, [...point, 1]))),
      Number.POSITIVE_INFINITY,
    );
  };
  const clear = (center: Vec) => clearsSides(matrix, center, sides);
  const opposite = farPoint(matrix, mean, normalize(facing)).filter(clear);
  if (opposite.some((center) => liesFlat(matrix, center, coons))) return opposite[0];
  // From a centre inside the region, the result would be the rest of the quadric.
  const others = spreadDirections(200)
    .flatMap((direction) => farPoint(matrix, mean, direction))
    .filter((center) => clear(center) && opposite.every((best) => clearance(center) > clearance(best) / 4))
    .sort((a, b) => clearance(b) - clearance(a));
  const chosen = others.find((center) => liesFlat(matrix, center, coons)) ?? opposite[0] ?? others[0];
  if (chosen) return chosen;
  throw new GeometryError(
    'found no centre of projection whose tangent plane misses the curves: split the region',
    'boundaries',
  );
}

/** The second point of the quadric on the line from the centre Z through each point X: (XᵀAX)·Z − 2(ZᵀAX)·X. */
function projectOnto(matrix: Rows, center: Vec, patch: Patch): Patch {
  const forms = coordinateForms(patch, patch.control);
  const value = sumOfProducts(...forms.map((form, k): [Form, Form] => [form, mixForms(matrix[k], forms)]));
  const height = mixForms(scale(multiplyVector(matrix, center), -2), forms);
  const shape: Shape =
    patch.domain === 'square'
      ? { domain: 'square', degree: [2 * patch.degree[0], 2 * patch.degree[1]] }
      : { domain: 'triangle', degree: 2 * patch.degree };
  const control = controlOf(
    shape,
    forms.map((form, k) => sumOfProducts([value, [[center[k]]]], [height, form])),
  );
  return { ...shape, control: control.map((c) => scale(c, 1 / control[0][3])) };
}

export interface BoundedPatch {
  readonly patch: Patch;
  /** The centre of projection that was used; absent when it is at infinity. */
  readonly center?: Vec;
  /** The largest distance measured between the patch and the quadric. */
  readonly deviation: number;
}

/**
 * The patch of degree 2n on a quadric whose three or four edges are given rational curves of degree up to n (Wang 1992,
 * §3.4.1). It is the side of them that does not hold `center`; without one, the smaller side.
 * @throws GeometryError
 */
export function patchFromBoundaries(
  quadric: Quadric,
  boundaries: readonly Curve[],
  { center: given, warn }: Reporter & { readonly center?: Vec } = {},
): BoundedPatch {
  checkInSpace(quadric);
  const chain = chainSides(boundaries);
  for (const point of chain.flatMap(pointsAlong)) checkOnQuadric(quadric, project(point), 'boundaries');
  const { local: coons, extent } = localPatch(coonsPatch(chain));
  const sides = chain.map((side) => side.map((c) => toLocal(c, extent)));
  const moved = matrixAbout(quadric, extent.center, extent.radius);
  const matrix = moved.map((row) => scale(row, 1 / norm(moved.flat())));
  if (given) checkOnQuadric(quadric, spatial(given, 'center'), 'center');
  const center = given
    ? ontoQuadric(matrix, toLocal([...spatial(given), 1], extent))
    : chooseCenter(matrix, sides, coons);
  if (given && !clearsSides(matrix, center, sides))
    throw new GeometryError(`the tangent plane at ${formatPoint(given)} meets a boundary curve`, 'center');
  if (!liesFlat(matrix, center, coons))
    warn?.('the patch folds over, as it must at a corner of over 180°: try another centre, or split the region');
  const local = projectOnto(matrix, center, coons);
  return {
    patch: { ...local, control: local.control.map((c) => toWorld(c, extent)) },
    center: Math.abs(center[3]) > 1e-12 * norm(center) ? project(toWorld(center, extent)) : undefined,
    deviation: distanceFromQuadric(local, matrix, extent),
  };
}
