import {
  bilinear,
  combine,
  cross,
  distance,
  dot,
  multiplyVector,
  norm,
  normalize,
  project,
  scale,
  subtract,
  toDimension,
  type Vec,
} from '../algebra/vector.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import { segmentControls } from '../curve/segment.ts';
import { GeometryError, type Reporter } from '../errors.ts';
import { classifyQuadric, conicEccentricity } from '../quadric/classify.ts';
import { matrixAbout, ontoQuadric, placeQuadric } from '../quadric/frame.ts';
import { checkOnQuadric, pointIn } from '../quadric/quadric.ts';
import type { Conic } from './conic.ts';

export type ConicKind = 'circle' | 'ellipse' | 'parabola' | 'hyperbola';

/**
 * The arc of a conic between two of its points as one rational quadratic (Teller and Séquin 1990, ch. 4, 5). Without
 * `through` it is the arc with a positive middle weight, or the anticlockwise one of two halves.
 * @throws GeometryError
 */
export function conicToBezier(
  conic: Conic,
  start: Vec,
  end: Vec,
  { through, warn }: Reporter & { through?: Vec } = {},
): Curve {
  const onConic = (given: Vec, input: string) => {
    const point = pointIn(2, given, input);
    checkOnQuadric(conic, point, input);
    return point;
  };
  const [from, to] = [onConic(start, 'start'), onConic(end, 'end')];
  if (distance(from, to) <= 4 * Number.EPSILON * norm(from))
    throw new GeometryError('is the same point as the start', 'end');
  const arc = arcBetween(conic, from, to, through && onConic(through, 'through'), warn);
  if (arc) return arc;
  throw new GeometryError('is degenerate: it holds a line through these points', 'conic');
}

/** {@link conicToBezier} for distinct points that are known to be on the conic; none when it is degenerate. */
export function arcBetween(
  conic: Conic,
  from: Vec,
  to: Vec,
  through: Vec | undefined,
  warn: Reporter['warn'],
): Curve | undefined {
  const size = distance(from, to);
  const matrix = matrixAbout(conic, from, size);
  const local = (point: Vec) => [...scale(subtract(point, from), 1 / size), 1];
  // Far from the origin the ends are rounded off the conic, which would change the weights and so a parabola's kind.
  const [first, last] = [from, to].map(local).map((end) => {
    const foot = ontoQuadric(matrix, end);
    return distance(foot, end) * size <= 4 * Number.EPSILON * norm(from) ? foot : end;
  });
  const tangents = [first, last].map((point) => normalize(multiplyVector(matrix, point)));
  const pole = cross(tangents[0], tangents[1]);
  const squared = bilinear(matrix, subtract(last, first), subtract(last, first)) / (4 * bilinear(matrix, pole, pole));
  const bulge = dot(cross(first, last), pole);
  if (!(Math.abs(bulge) > 1e-30 && Number.isFinite(squared) && squared !== 0)) return undefined;
  const found = classifyQuadric(conic);
  // A needle of an ellipse is classified as two lines, but along the axes its matrix is exact and says otherwise.
  const needle = found.kind === 'parallel lines' && matrix[0][1] === 0 && matrix[0][0] * matrix[1][1] !== 0;
  if (conicEccentricity(found) === undefined && !needle) return undefined;

  const endWeight = Math.sign(squared);
  if (endWeight < 0) warn?.('the ends are on different branches, so the arc runs through infinity');
  let sign = Math.abs(pole[2]) > 1e-14 * norm(pole) ? Math.sign(pole[2]) : -Math.sign(bulge);
  if (through) {
    const point = local(through);
    if (Math.min(distance(through, from), distance(through, to)) < 1e-12 * size)
      throw new GeometryError('is an end of the arc, so it cannot choose between the two arcs', 'through');
    // On the arc, a point's coordinates with respect to the start and to the middle control point have the same sign.
    sign = -Math.sign(dot(point, cross(pole, last)) * dot(point, cross(first, last)));
  }
  const [x, y, weight] = scale(pole, sign * Math.sqrt(Math.abs(squared)));
  return makeCurve([[[...from, 1], [...combine(size, [x, y], weight, from), weight], scale([...to, 1], endWeight)]]);
}

/**
 * The conic that a planar curve of rational quadratic segments lies on (Teller and Séquin 1990, ch. 4).
 * @throws GeometryError when there is none
 */
export function conicFromBezier({ dim, segments }: Curve): { conic: Conic; kind: ConicKind } {
  const all = segments.map((segment, i) => {
    const controls = segmentControls(segment, dim);
    if (controls.length !== 3)
      throw new GeometryError(`segment ${i} has degree ${controls.length - 1}, but a conic has degree 2`, 'curve');
    if (controls.some((control) => control.slice(2, dim).some((x) => x !== 0)))
      throw new GeometryError('must lie in the plane z = 0', 'curve');
    return controls.map((control) => [control[0], control[1], control[dim]]);
  });
  const origin = project(all[0].find((control) => control[2] !== 0) ?? [0, 0, 1]);
  const shifted = all.map((controls) => controls.map(([x, y, w]) => [...combine(1, [x, y], -w, origin), w]));
  const size =
    Math.max(...shifted[0].map((control) => norm(control.slice(0, 2)))) /
    Math.max(...shifted[0].map(([, , w]) => Math.abs(w)));
  const forms = shifted.map((controls, i) => {
    const [a, b, c] = controls.map(([x, y, w]) => [x / size, y / size, w]);
    if (!(Math.abs(dot(a, cross(b, c))) > 1e-13 * norm(a) * norm(b) * norm(c)))
      throw new GeometryError(`segment ${i} is straight, so it fixes no conic`, 'curve');
    const [u, v, w] = [cross(b, c), cross(c, a), cross(a, b)];
    return normalize([0, 1, 2].flatMap((j) => [0, 1, 2].map((k) => 2 * (u[j] * w[k] + w[j] * u[k]) - v[j] * v[k])));
  });
  const stray = forms.findIndex(
    (form) => Math.min(distance(form, forms[0]), norm(combine(1, form, 1, forms[0]))) > 1e-6,
  );
  if (stray > 0) throw new GeometryError(`segment ${stray} is not on the conic of segment 0`, 'curve');

  const form = scale(forms[0], -1 / Math.max(...[0, 1, 4].map((k) => Math.abs(forms[0][k]))));
  const [w0, w1, w2] = all[0].map((control) => control[2]);
  const excess = (w1 * w1 - w0 * w2) / (w1 * w1 + Math.abs(w0 * w2));
  const round = Math.abs(form[0] - form[4]) + Math.abs(form[1]) < 1e-9;
  const kind = Math.abs(excess) < 1e-14 ? 'parabola' : excess > 0 ? 'hyperbola' : round ? 'circle' : 'ellipse';
  const local = [0, 3, 6].map((at) => scale(toDimension(form.slice(at), 3), size * size));
  return { conic: placeQuadric(local, origin, size), kind };
}
