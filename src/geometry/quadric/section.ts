import { dot, norm, normalize, project, type Rows, reject, subtract, transpose, type Vec } from '../algebra/vector.ts';
import { arcBetween } from '../conic/bezier.ts';
import type { Conic } from '../conic/conic.ts';
import { type ConicTrace, liftCurve, traceConic } from '../conic/trace.ts';
import type { Curve } from '../curve/curve.ts';
import { GeometryError, type Reporter } from '../errors.ts';
import { alongAxes, fromAxes, linearPart, matrixAbout, placeQuadric, quadraticPart } from './frame.ts';
import { planeFrame } from './plane-frame.ts';
import { settleQuadric } from './principal.ts';
import { checkOnQuadric, pointIn, type Quadric } from './quadric.ts';

export interface PlaneSection extends ConicTrace {
  /** That of the conic, or `plane` where the quadric holds all of the plane. */
  readonly kind: string;
  /** In the plane's own coordinates. There is none where the quadric holds all of the plane. */
  readonly conic?: Conic;
  /** The rigid motion, as a 4 × 4 matrix, from those coordinates into space. */
  readonly frame: Rows;
}

/**
 * Where a plane cuts a quadric, as exact curves in space. An ellipse runs anticlockwise about the plane's normal. A plane
 * that is tangent but for rounding, or passes through an apex, gives the degenerate section.
 * @param reach how far an endless curve runs from its apex or middle; by default four times the section's size
 */
export function planeSection(quadric: Quadric, plane: Vec, reach?: number): PlaneSection {
  const { origin, axes, matrix, noise } = planeFrame(quadric, plane);
  const frame = transpose([...axes.map((axis) => [...axis, 0]), [...origin, 1]]);
  const settled = settleQuadric(
    matrix.toSpliced(2, 1).map((row) => row.toSpliced(2, 1)),
    noise,
  );
  if (norm(settled.matrix.flat()) === 0) return { kind: 'plane', curves: [], cut: true, frame };
  const conic = placeQuadric(settled.matrix, settled.origin);
  const { kind, curves, point, cut } = traceConic(conic, reach);
  const inPlane = axes.slice(0, 2);
  return {
    kind,
    curves: curves.map((curve) => liftCurve(curve, origin, inPlane)),
    point: point && project(fromAxes([...point, 1], origin, inPlane)),
    cut,
    conic,
    frame,
  };
}

/**
 * The arc of a quadric in any dimension from `start` by way of `through` to `end`, in the plane of these three points.
 * @throws GeometryError
 */
export function sectionArc(quadric: Quadric, start: Vec, through: Vec, end: Vec, { warn }: Reporter = {}): Curve {
  const dim = quadric.matrix.length - 1;
  const [from, via, to] = Object.entries({ start, through, end }).map(([input, given]) => {
    const point = pointIn(dim, given, input);
    checkOnQuadric(quadric, point, input);
    return point;
  });
  const [chord, toward] = [subtract(to, from), subtract(via, from)];
  const rounding = 8 * Number.EPSILON * (norm(from) + norm(toward));
  if (norm(chord) <= rounding) throw new GeometryError('is the same point as the start', 'end');
  const along = normalize(chord);
  const aside = reject(reject(toward, along), along);
  if (norm(aside) <= rounding * (1 + norm(toward) / norm(chord)))
    throw new GeometryError('is in line with the start and the end, so they fix no plane', 'through');
  const axes = [along, normalize(aside)];
  const about = matrixAbout(quadric, from);
  const [bend, slope] = [norm(quadraticPart(about).flat()), norm(linearPart(about))];
  const noise = { bend: 0, slope: bend * rounding, constant: slope * rounding };
  const settled = settleQuadric(alongAxes(about, axes), noise);
  const conic = placeQuadric(settled.matrix, settled.origin);
  const flat = arcBetween(conic, [0, 0], [norm(chord), 0], [dot(toward, along), norm(aside)], warn);
  if (!flat) throw new GeometryError('the plane of the three points cuts the quadric in straight lines', 'through');
  return liftCurve(flat, from, axes);
}
