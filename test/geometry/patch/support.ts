import { axisRotationMatrix, translationMatrix } from '../../../src/geometry/algebra/affine.ts';
import { packPoints } from '../../../src/geometry/algebra/points.ts';
import {
  add,
  combine,
  distance,
  dot,
  homogeneous,
  lerp,
  multiplyMatrices,
  multiplyVector,
  normalize,
  project,
} from '../../../src/geometry/algebra/vector.ts';
import { makeCurve } from '../../../src/geometry/curve/curve.ts';
import { quadricPatch } from '../../../src/geometry/patch/index.ts';
import { transformQuadric } from '../../../src/geometry/quadric/construct.ts';
import { axisAlignedForm } from '../../../src/geometry/quadric/standard.ts';

function casteljau(points, t) {
  return points.length === 1
    ? points[0]
    : casteljau(
        points.slice(1).map((next, i) => lerp(points[i], next, t)),
        t,
      );
}

/** The homogeneous point by de Casteljau's algorithm, which the code under test does not use. */
export function blend({ domain, degree, control }, s, t, u = 1 - s - t) {
  if (domain === 'square') {
    const width = degree[1] + 1;
    return casteljau(
      Array.from({ length: degree[0] + 1 }, (_, i) => casteljau(control.slice(i * width, (i + 1) * width), t)),
      s,
    );
  }
  let rows = Array.from({ length: degree + 1 }, (_, i) => control.slice((i * (i + 1)) / 2, ((i + 1) * (i + 2)) / 2));
  while (rows.length > 1) {
    const old = rows;
    rows = old
      .slice(0, -1)
      .map((row, i) => row.map((c, j) => combine(u, c, 1, combine(s, old[i + 1][j], t, old[i + 1][j + 1]))));
  }
  return rows[0][0];
}

export const pointOf = (patch, s, t, u = undefined) => project(blend(patch, s, t, u));

export const PLACES = [
  [0, 0],
  [1, 0],
  [0, 1],
  [0.2, 0.3],
  [0.61, 0.17],
  [0.05, 0.8],
];

/** The largest distance between two functions of (s, t). */
export const apart = (f, g, places = PLACES) => Math.max(...places.map(([s, t]) => distance(f(s, t), g(s, t))));

export const SPHERE = axisAlignedForm([1, 1, 1], 0, -1, []);

/** Teller and Séquin's patch 7.19. */
export const teller = (convention = undefined) =>
  quadricPatch(
    axisAlignedForm([1, 1, 1], -2, 0, []),
    [0, 0, 2],
    packPoints([
      [0, 0, 0],
      [1, 0, 1],
      [0, 1, 1],
    ]),
    convention,
  );

export function randomPatch({ normal, uniform }, degree) {
  const count = Array.isArray(degree) ? (degree[0] + 1) * (degree[1] + 1) : ((degree + 1) * (degree + 2)) / 2;
  const control = Array.from({ length: count }, () => homogeneous([normal(), normal(), normal()], 0.5 + uniform()));
  return { domain: Array.isArray(degree) ? 'square' : 'triangle', degree, control };
}

export const randomMotion = ({ normal }) =>
  multiplyMatrices(
    translationMatrix([normal(), normal(), normal()]),
    axisRotationMatrix([normal(), normal(), normal()], normal()),
  );

const { cos, sin, cosh, sinh } = Math;

/** Each kind with its equation and a parameterization. */
export const QUADRICS = [
  ['sphere', [[1, 1, 1], 0, -1], (a, b) => [cos(a) * cos(b), sin(a) * cos(b), sin(b)]],
  ['ellipsoid', [[0.25, 1, 4], 0, -1], (a, b) => [2 * cos(a) * cos(b), sin(a) * cos(b), sin(b) / 2]],
  ['circular cylinder', [[1, 1, 0], 0, -1], (a, b) => [cos(a), sin(a), b]],
  ['cone', [[1, 1, -1], 0, 0], (a, b) => [(2 + b) * cos(a), (2 + b) * sin(a), 2 + b]],
  ['hyperboloid of one sheet', [[1, 1, -1], 0, -1], (a, b) => [cosh(b) * cos(a), cosh(b) * sin(a), sinh(b)]],
  ['hyperboloid of two sheets', [[1, 1, -1], 0, 1], (a, b) => [a, b, Math.hypot(1, a, b)]],
  ['elliptic paraboloid', [[1, 2, 0], -1, 0], (a, b) => [a, b, a * a + 2 * b * b]],
  ['hyperbolic paraboloid', [[1, -1, 0], -1, 0], (a, b) => [a, b, a * a - b * b]],
  ['parabolic cylinder', [[1, 0, 0], -1, 0], (a, b) => [a, b, a * a]],
];

/** A quadric of the given kind in a random position, and a patch on it. */
export function randomOnQuadric(random, [, equation, place], convention = undefined) {
  const motion = randomMotion(random);
  const at = (a, b) => project(multiplyVector(motion, [...place(a, b), 1]));
  const near = (a, b) => at(a + 0.2 * random.uniform(), b + 0.2 * random.uniform());
  const quadric = transformQuadric(axisAlignedForm(...equation, []), motion);
  const [center, corners] = [near(3, 0.2), [near(-0.5, -0.4), near(0.4, -0.4), near(0, 0.4)]];
  return { quadric, center, corners, at, patch: quadricPatch(quadric, center, packPoints(corners), convention) };
}

const greatArc = (a, b) =>
  makeCurve([[homogeneous(a), [...normalize(add(a, b)), Math.sqrt((1 + dot(a, b)) / 2)], homogeneous(b)]]);
export const geodesics = (corners) => corners.map((corner, i) => greatArc(corner, corners[(i + 1) % corners.length]));
export const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
