import { angleBetween, distance, norm, scale, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import type { Curve } from './curve.ts';
import { segmentDerivatives } from './evaluate.ts';
import { curvatureVector, segmentFrame } from './frame.ts';

/** What happens where two segments meet. */
export interface Join {
  readonly parameter: number;
  readonly point: Vec;
  readonly gap: number;
  /** Between the tangents, in radians. */
  readonly angle: number;
  /** The length of the difference of the curvature vectors. */
  readonly curvatureJump: number;
  /** The order of geometric continuity, from −1 (a gap) to 2. */
  readonly geometric: number;
  /** How many derivatives by the curve's parameter agree, from −1 to 2. */
  readonly parametric: number;
}

function sideOf({ dim, segments, breaks }: Curve, index: number, t: number) {
  const span = breaks[index + 1] - breaks[index];
  const frame = segmentFrame(segments[index], dim, t);
  if (!frame.point.every(Number.isFinite)) throw new GeometryError(`segment ${index} ends at infinity`, 'curve');
  const [, velocity, acceleration] = segmentDerivatives(segments[index], dim, t, 2);
  return { frame, span, velocity, acceleration, speed: norm(velocity), size: norm(velocity) + norm(acceleration) };
}

const orderOf = (agreements: readonly boolean[]) => [...agreements, false].indexOf(false) - 1;

/**
 * Every join of a curve, the seam of a closed one last. Quantities agree when they differ by `tolerance` of their
 * size, or by what rounding of the coordinates explains.
 */
export function curveJoins(curve: Curve, tolerance = 1e-6): Join[] {
  const count = curve.segments.length;
  return Array.from({ length: curve.closed ? count : count - 1 }, (_, index) => {
    const [a, b] = [sideOf(curve, index, 1), sideOf(curve, (index + 1) % count, 0)];
    const { point } = a.frame;
    const gap = distance(point, b.frame.point);
    const angle = angleBetween(a.frame.tangent, b.frame.tangent);
    const curvatureJump = distance(curvatureVector(a.frame), curvatureVector(b.frame));
    const rounding = 64 * Number.EPSILON * (norm(point) + a.size + b.size);
    const speed = Math.min(a.speed || a.size, b.speed || b.size) || 1;
    const meets = gap <= tolerance * Math.min(a.speed, b.speed) + rounding;
    const bend = Math.max(a.frame.curvature, b.frame.curvature, 1 / (a.size + b.size));
    const ratio = a.span / b.span;
    const agrees = (u: Vec, v: Vec, factor: number) =>
      distance(u, scale(v, factor)) <= tolerance * (norm(u) + a.speed) + rounding * (1 + factor);
    return {
      parameter: curve.breaks[index + 1],
      point,
      gap,
      angle,
      curvatureJump,
      geometric: orderOf([
        meets,
        angle <= tolerance + rounding / speed,
        curvatureJump <= tolerance * bend + rounding / speed / speed,
      ]),
      parametric: orderOf([
        meets,
        agrees(a.velocity, b.velocity, ratio),
        agrees(a.acceleration, b.acceleration, ratio ** 2),
      ]),
    };
  });
}
