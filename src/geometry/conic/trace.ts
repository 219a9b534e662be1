import { add, combine, cross, homogeneous, normalize, scale, type Vec } from '../algebra/vector.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import { segmentControls } from '../curve/segment.ts';
import { GeometryError } from '../errors.ts';
import { classifyQuadric, conicTips, type QuadricClass, semiAxes } from '../quadric/classify.ts';
import { fromAxes } from '../quadric/frame.ts';
import type { Conic } from './conic.ts';

/** The real points of a conic. */
export interface ConicTrace {
  /** A closed ellipse, a parabola, the branches of a hyperbola, or lines. */
  readonly curves: Curve[];
  /** The one point of a conic that has no more. */
  readonly point?: Vec;
  /** The conic is endless, and the curves are the parts of it within reach. */
  readonly cut: boolean;
}

/** Four quarters, anticlockwise from an end of the major axis. */
function wholeEllipse({ center, axes: [major, minor], squares }: QuadricClass): Curve {
  const sense = Math.sign(cross(major, minor)[2]);
  const [a, b] = [scale(major, squares[0] ** -0.5), scale(minor, sense * squares[1] ** -0.5)];
  const radii = [a, b, scale(a, -1), scale(b, -1)];
  const quarters = radii.map((from, i) => {
    const to = radii[(i + 1) % 4];
    return [
      homogeneous(add(center, from)),
      homogeneous(add(center, add(from, to)), Math.SQRT1_2),
      homogeneous(add(center, to)),
    ];
  });
  return makeCurve(quarters, { closed: true });
}

/** A point and a unit direction for each line of a degenerate conic. */
function linesOf({ kind, center, axes, squares }: QuadricClass): [Vec, Vec][] {
  if (kind === 'line') return [[center, axes[0]]];
  if (kind === 'double line') return [[center, axes[1]]];
  if (kind === 'parallel lines')
    return [-1, 1].map((side) => [combine(1, center, side * squares[0] ** -0.5, axes[0]), axes[1]]);
  if (kind !== 'crossing lines') return [];
  return [-1, 1].map((side) => [
    center,
    normalize(combine(Math.sqrt(-squares[1]), axes[0], side * Math.sqrt(squares[0]), axes[1])),
  ]);
}

/** Four times the conic's own size; lines that have none get 2. */
function usualReach(found: QuadricClass): number {
  const [tip] = conicTips(found);
  if (!tip) return 4 * (semiAxes(found)[0] ?? 0.5);
  // Of an almost parabolic hyperbola the axes are huge, and of a sharp one the radius at the apex is tiny.
  return 4 * Math.max(tip.radius, Math.min(semiAxes(found)[0] ?? 0, 100 * tip.radius));
}

/**
 * A classified conic as exact curves. Each endless one stops where it is `reach` away from its apex, or from the foot of
 * the centre on a line.
 * @param reach a length, or the length for each such middle point
 */
export function traceClass(
  found: QuadricClass,
  reach: number | ((middle: Vec) => number) = usualReach(found),
): ConicTrace {
  if (found.kind === 'point') return { curves: [], point: found.center, cut: false };
  if (found.kind === 'circle' || found.kind === 'ellipse') return { curves: [wholeEllipse(found)], cut: false };
  const reachFrom = typeof reach === 'number' ? () => reach : reach;
  const lines = linesOf(found).map(([middle, along]) =>
    makeCurve([[-1, 1].map((side) => homogeneous(combine(1, middle, side * reachFrom(middle), along)))]),
  );
  // From its apex a branch is y² = 2·radius·x + excess·x².
  const excess = found.rise ? 0 : -found.squares[0] / found.squares[1];
  const branches = conicTips(found).map(({ apex, inward, across, radius }) => {
    const far = reachFrom(apex);
    const x = far * (far / (radius + Math.hypot(radius, Math.sqrt(1 + excess) * far)));
    const y = Math.sqrt(x) * Math.sqrt(2 * radius + excess * x);
    const controls = [
      [x, -y, 1],
      [-x, 0, 1 + (x * excess) / radius],
      [x, y, 1],
    ];
    return makeCurve([controls.map((control) => fromAxes(control, apex, [inward, across]))]);
  });
  const curves = [...lines, ...branches];
  return { curves, cut: curves.length > 0 };
}

/**
 * The real points of a conic of any kind, as exact curves.
 * @param reach how far an endless curve runs from its apex or middle; by default four times the conic's size
 */
export function traceConic(conic: Conic, reach?: number): ConicTrace & { kind: string } {
  if (reach !== undefined && !(reach > 0)) throw new GeometryError(`must be greater than 0, but is ${reach}`, 'reach');
  const found = classifyQuadric(conic);
  return { kind: found.kind, ...traceClass(found, reach) };
}

/** A curve of the plane, laid along `axes` from `origin` in a space of any dimension. */
export const liftCurve = (curve: Curve, origin: Vec, axes: readonly Vec[]): Curve =>
  makeCurve(
    curve.segments.map((segment) => segmentControls(segment, 2).map((control) => fromAxes(control, origin, axes))),
    curve,
  );
