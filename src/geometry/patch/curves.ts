import { dot, multiplyMatrices, norm, transpose, type Vec } from '../algebra/vector.ts';
import type { Conic } from '../conic/conic.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import { MAX_CURVE_DEGREE, segmentControls } from '../curve/segment.ts';
import { checkOutputSize, GeometryError, type Reporter } from '../errors.ts';
import { checkQuadraticTriangle, netDegrees, netIndex, totalDegree } from './net.ts';
import type { Patch } from './patch.ts';
import { controlOf, coordinateForms, type Quotient, substitute } from './substitute.ts';

const interval = (degree: number) => ({ domain: 'square', degree: [degree, 0] }) as const;

/** The image of one segment of the domain, from its control points [w·s, w·t, w]. */
function imageOf(patch: Patch, controls: readonly Vec[]): number[][] {
  const forms = coordinateForms(interval(controls.length - 1), controls);
  // Along an isoline of a square one parameter is constant, and adds nothing to the degree.
  const [s, t] = [0, 1].map((k): Quotient => {
    const level = controls[0][k] / controls[0][2];
    const constant = patch.domain === 'square' && controls.every((c) => c[k] === level * c[2]);
    return constant ? [[[level]], [[1]]] : [forms[k], forms[2]];
  });
  const [m, n] = netDegrees(patch);
  const degree = m * (s[0].length - 1) + (patch.domain === 'square' ? n * (t[0].length - 1) : 0);
  if (degree > MAX_CURVE_DEGREE)
    throw new GeometryError(`its image would have degree ${degree}; the limit is ${MAX_CURVE_DEGREE}`, 'curve');
  const image = controlOf(interval(degree), substitute(patch, s, t));
  return degree === 0 ? [image[0], image[0]] : image;
}

/**
 * The exact image on a patch of a curve in its (s, t) plane, with the same parameter.
 * @throws GeometryError when the curve leaves that plane, or the degree of the image is past the limit
 */
export function mapCurveToPatch(patch: Patch, curve: Curve, { progress }: Reporter = {}): Curve {
  const { dim, segments } = curve;
  checkOutputSize(
    segments.reduce((sum, { length }) => sum + (length / (dim + 1)) * totalDegree(patch), 0),
    'control points',
    'curve',
  );
  const images = segments.map((segment, i) => {
    if (i % 256 === 0) progress?.(i / segments.length);
    const controls = segmentControls(segment, dim);
    if (controls.some((c) => norm(c.slice(2, dim)) > 1e-12 * norm(c)))
      throw new GeometryError(`must lie in the (s, t) plane, but segment ${i} leaves it`, 'curve');
    return imageOf(
      patch,
      controls.map((c) => [c[0], c[1], c[dim]]),
    );
  });
  return makeCurve(images, curve);
}

/** The curve across the domain along which s or t has the given value. At 1 a triangle's is a single point. */
export function patchIsocurve(patch: Patch, constant: 's' | 't', value: number): Curve {
  const ends = [0, patch.domain === 'square' ? 1 : 1 - value];
  return makeCurve([
    imageOf(
      patch,
      ends.map((end) => (constant === 's' ? [value, end, 1] : [end, value, 1])),
    ),
  ]);
}

/** The three or four edges, from the corner (0, 0) anticlockwise around the domain, and the closed curve of them all. */
export function patchBoundary(patch: Patch): { curves: Curve[]; loop: Curve } {
  const [m, n] = netDegrees(patch);
  const edge = (degree: number, powers: (k: number) => [number, number]) =>
    Array.from({ length: degree + 1 }, (_, k) => patch.control[netIndex(patch, ...powers(k))]);
  const far =
    patch.domain === 'square' ? [edge(n, (k) => [m, k]), edge(m, (k) => [m - k, n])] : [edge(n, (k) => [n - k, k])];
  const edges = [edge(m, (k) => [k, 0]), ...far, edge(n, (k) => [0, n - k])];
  return { curves: edges.map((controls) => makeCurve([controls])), loop: makeCurve(edges, { closed: true }) };
}

/**
 * The conic of the (s, t) plane that a quadratic triangle maps into a plane (Teller and Séquin 1990, §8.4). It is
 * positive where the plane's equation has the sign of the patch's weight.
 * @throws GeometryError for other patches, and when the patch lies in the plane
 */
export function domainConic(patch: Patch, plane: Vec): Conic {
  checkQuadraticTriangle(patch);
  const heights = patch.control.map((c) => dot(plane, c));
  const noise = (c: Vec) => 8 * Number.EPSILON * dot(plane.map(Math.abs), c.map(Math.abs));
  if (heights.every((height, k) => Math.abs(height) <= noise(patch.control[k])))
    throw new GeometryError('the whole patch lies in this plane', 'plane');
  const [a, b, c, d, e, f] = heights;
  const barycentric = [
    [a, b, c],
    [b, d, e],
    [c, e, f],
  ];
  const matrix = multiplyMatrices(transpose(TO_BARYCENTRIC), multiplyMatrices(barycentric, TO_BARYCENTRIC));
  return { matrix: matrix.map((row, i) => row.map((_, j) => matrix[Math.min(i, j)][Math.max(i, j)])) };
}

/** From (s, t, 1) to (u, s, t). */
const TO_BARYCENTRIC = [
  [-1, -1, 1],
  [1, 0, 0],
  [0, 1, 0],
];
