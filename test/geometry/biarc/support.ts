import { packPoints, unpackPoints } from '../../../src/geometry/algebra/points.ts';
import { seededRandom } from '../../../src/geometry/algebra/random.ts';
import {
  add,
  angleBetween,
  multiplyVector,
  norm,
  normalize,
  reject,
  scale,
} from '../../../src/geometry/algebra/vector.ts';
import { closestPoints } from '../../../src/geometry/curve/closest.ts';
import { parameterAt } from '../../../src/geometry/curve/curve.ts';
import { pointsOnCurve, segmentDerivatives } from '../../../src/geometry/curve/evaluate.ts';

export const largest = (values) => values.reduce((a, b) => Math.max(a, b), 0);
export const dataOf = (start, startTangent, end, endTangent) => ({ start, startTangent, end, endTangent });

export function randomVectors(seed) {
  const { uniform, normal } = seededRandom(seed);
  const vector = (dim) => Array.from({ length: dim }, normal);
  /** A random orthogonal map, as two reflections. */
  const rotation = (dim) => {
    const mirrors = [normalize(vector(dim)), normalize(vector(dim))];
    return (v) => mirrors.reduce((w, mirror) => add(scale(reject(w, mirror), 2), scale(w, -1)), v);
  };
  return { uniform, normal, vector, rotation, unit: (dim) => normalize(vector(dim)) };
}

export const samplesOf = (curve, each = 8) =>
  unpackPoints(
    pointsOnCurve(
      curve,
      curve.segments.flatMap((_, i) => Array.from({ length: each + 1 }, (_, k) => parameterAt(curve, i, k / each))),
    ),
  );

export const gapTo = (curve, points) => largest(closestPoints(curve, packPoints(points)).distances);

/** The derivative at the start (0) or the end (1) of a segment. */
export const headingOf = ({ segments, dim }, index, t) =>
  segmentDerivatives(segments.at(index % segments.length), dim, t, 1)[1];

export const kinksOf = (curve) =>
  curve.segments
    .slice(curve.closed ? 0 : 1)
    .map((_, i) => angleBetween(headingOf(curve, i, 1), headingOf(curve, i + 1, 0)));

export const gradientOf = ({ matrix }, point) => multiplyVector(matrix, [...point, 1]).slice(0, -1);

/** The largest distance of a curve from a quadric near the origin, as a part of the point's size. */
export const offQuadric = (quadric, curve) =>
  largest(
    samplesOf(curve).map((point) => {
      const value = multiplyVector(quadric.matrix, [...point, 1]).reduce((sum, x, i) => sum + x * (point[i] ?? 1), 0);
      return Math.abs(value) / (2 * norm(gradientOf(quadric, point))) / Math.max(1, norm(point));
    }),
  );

/** Σ squares[i]·xᵢ² + linear·(the last coordinate) + constant = 0 */
export function quadricOf(squares, constant, linear = 0) {
  const dim = squares.length;
  const matrix = [...squares, constant].map((entry, i) =>
    Array(dim + 1)
      .fill(0)
      .with(i, entry),
  );
  matrix[dim][dim - 1] = matrix[dim - 1][dim] = linear / 2;
  return { matrix };
}

export const sphereIn = (dim) => quadricOf(Array(dim).fill(1), -1);

const ring = (radius, u, z) => [radius * Math.cos(u), radius * Math.sin(u), z];

/** Each with its point at a longitude u and a height v. */
export const SURFACES = {
  ellipsoid: {
    quadric: quadricOf([1 / 4, 1, 1 / 9], -1),
    at: (u, v) => ring(Math.cos(v), u, Math.sin(v)).map((x, k) => x * [2, 1, 3][k]),
  },
  paraboloid: { quadric: quadricOf([1, 1, 0], 0, -1), at: (u, v) => ring(Math.exp(v), u, Math.exp(2 * v)) },
  twoSheets: { quadric: quadricOf([1, 1, -1], 1), at: (u, v) => ring(Math.exp(v), u, Math.hypot(1, Math.exp(v))) },
  oneSheet: { quadric: quadricOf([1, 1, -1], -1), at: (u, v) => ring(Math.hypot(1, v), u, v) },
  saddle: { quadric: quadricOf([1, -1, 0], 0, -1), at: (u, v) => [u, v, u * u - v * v] },
  cylinder: { quadric: quadricOf([-2, -2, 0], 2), at: (u, v) => ring(1, u, v) },
  cone: { quadric: quadricOf([1, 1, -1], 0), at: (u, v) => ring(Math.exp(v), u, Math.exp(v)) },
};
