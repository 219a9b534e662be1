import { binomial } from '../algebra/bernstein.ts';
import type { Extent } from '../algebra/points.ts';
import { combine, dot, multiplyVector, norm, type Rows, scale, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import type { Patch, TrianglePatch } from './patch.ts';

/** The highest degree of a patch in each direction. */
export const MAX_PATCH_DEGREE = 64;

export type Shape = { domain: 'triangle'; degree: number } | { domain: 'square'; degree: readonly [number, number] };

/** For each control point in order, the powers of s and t in its Bernstein polynomial. */
export function netPowers(shape: Shape): [number, number][] {
  const powers: [number, number][] = [];
  if (shape.domain === 'square') {
    for (let i = 0; i <= shape.degree[0]; i++) for (let j = 0; j <= shape.degree[1]; j++) powers.push([i, j]);
  } else {
    for (let row = 0; row <= shape.degree; row++) for (let j = 0; j <= row; j++) powers.push([row - j, j]);
  }
  return powers;
}

/** The place in `control` of the point with the powers i of s and j of t. */
export const netIndex = (shape: Shape, i: number, j: number): number =>
  shape.domain === 'square' ? i * (shape.degree[1] + 1) + j : ((i + j) * (i + j + 1)) / 2 + j;

/** The numerical factor of the Bernstein polynomial with these powers. */
export const netFactor = (shape: Shape, i: number, j: number): number =>
  shape.domain === 'square'
    ? binomial(shape.degree[0], i) * binomial(shape.degree[1], j)
    : binomial(shape.degree, i + j) * binomial(i + j, j);

export const netDegrees = (shape: Shape): readonly [number, number] =>
  shape.domain === 'square' ? shape.degree : [shape.degree, shape.degree];

/** The degree of the patch along a line in general position. */
export const totalDegree = (patch: Patch): number =>
  patch.domain === 'triangle' ? patch.degree : patch.degree[0] + patch.degree[1];

/** @throws GeometryError unless the patch is a triangle of degree 2 */
export function checkQuadraticTriangle(patch: Patch): asserts patch is TrianglePatch {
  if (patch.domain === 'triangle' && patch.degree === 2) return;
  const found = patch.domain === 'square' ? 'is a tensor-product patch' : `has degree ${patch.degree}`;
  throw new GeometryError(`must be a triangular patch of degree 2, but ${found}`, 'patch');
}

/** Whether (s, t) is in the triangle or square, or within `slack` of it. */
export const inDomain = ({ domain }: Shape, [s, t]: Vec, slack = 0): boolean =>
  Math.min(s, t) >= -slack && (domain === 'square' ? Math.max(s, t) : s + t) <= 1 + slack;

/** Evenly spread parameters inside the domain, `count` to a side. */
export function domainSamples(shape: Shape, count: number): Vec[] {
  const inset = shape.domain === 'square' ? 1 / 2 : 1 / 3;
  return netPowers({ domain: 'square', degree: [count - 1, count - 1] })
    .map(([i, j]) => [(i + inset) / count, (j + inset) / count])
    .filter((place) => inDomain(shape, place));
}

/**
 * The mean and spread of homogeneous points, by least squares, so that those at or near infinity do no harm.
 * @throws GeometryError when all are at infinity
 */
export function netExtent(control: readonly Vec[], input = 'patch'): Extent {
  const total = norm(control.map((c) => c[3]));
  if (total === 0) throw new GeometryError('every weight is 0, so it has no finite point', input);
  const center = control.reduce((sum, c) => combine(1, sum, c[3] / total / total, c.slice(0, 3)), [0, 0, 0]);
  const radius = norm(control.map((c) => norm(combine(1, c.slice(0, 3), -c[3], center)) / total));
  return { center, radius: radius || norm(center) || 1 };
}

/** A homogeneous point with the extent's centre as origin and its radius as unit. */
export const toLocal = (point: Vec, { center, radius }: Extent): number[] =>
  point.map((x, k) => (k < 3 ? (x - center[k] * point[3]) / radius : x));

export const toWorld = (point: Vec, { center, radius }: Extent): number[] =>
  point.map((x, k) => (k < 3 ? x * radius + center[k] * point[3] : x));

/** The patch centred and scaled to size 1, with weights of about 1, and the rounding that it carries in those units. */
export function localPatch<P extends Patch>(patch: P): { local: P; extent: Extent; rounding: number } {
  const extent = netExtent(patch.control);
  const heaviest = patch.control.reduce((most, c) => Math.max(most, Math.abs(c[3])), 0);
  const control = patch.control.map((c) => toLocal(scale(c, 1 / heaviest), extent));
  return { local: { ...patch, control }, extent, rounding: Number.EPSILON * (1 + norm(extent.center) / extent.radius) };
}

/**
 * The exact image under a 4 × 4 matrix, at the same parameters.
 * @throws GeometryError when the whole patch is sent to infinity
 */
export function transformPatch<P extends Patch>(patch: P, matrix: Rows): P {
  if (patch.control.every((c) => dot(matrix[3], c) === 0))
    throw new GeometryError('sends the whole patch to infinity', 'transform');
  return { ...patch, control: patch.control.map((c) => multiplyVector(matrix, c)) };
}

/** The two of (u, s, t) that each control point of a quadratic triangle belongs to. */
export const PAIRS = [
  [0, 0],
  [0, 1],
  [0, 2],
  [1, 1],
  [1, 2],
  [2, 2],
];
