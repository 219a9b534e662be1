import { cross, dot, multiplyVector, norm, subtract, type Vec } from '../algebra/vector.ts';
import { type Curve, pointOnCurve } from '../curve/curve.ts';
import { GeometryError } from '../errors.ts';
import { distanceToQuadric, matrixAbout } from './frame.ts';
import { checkInSpace, type Quadric } from './quadric.ts';
import { planeSection } from './section.ts';

/** How two quadrics meet along a plane. */
export interface QuadricSeam {
  /** `G1`: the same section and the same circumscribed cone. `G0`: only the same section. */
  readonly continuity: 'none' | 'G0' | 'G1';
  /** The farthest that either section is from the other quadric, to second order. */
  readonly gap: number;
  /** The largest angle between the tangent planes along the sections, in radians. */
  readonly angle: number;
  /** The section of the first quadric. */
  readonly curves: Curve[];
}

const SAMPLES = 128;

/** The largest gap and angle between the points of one quadric's section and the other quadric. */
function measureSeam(curves: readonly Curve[], own: Quadric, other: Quadric) {
  const anchor = pointOnCurve(curves[0], 0.5);
  const [near, far] = [own, other].map((quadric) => matrixAbout(quadric, anchor));
  let [gap, angle, size] = [0, 0, 0];
  for (const curve of curves) {
    for (let i = 0; i < SAMPLES; i++) {
      // The uneven offset misses the middle of a line, where a singular point would be.
      const offset = subtract(pointOnCurve(curve, ((i + 0.3) / SAMPLES) * curve.segments.length), anchor);
      const [m, n] = [near, far].map((matrix) => multiplyVector(matrix, [...offset, 1]).slice(0, 3));
      gap = Math.max(gap, distanceToQuadric(far, [...offset, 1]));
      angle = Math.max(angle, Math.atan2(norm(cross(m, n)), Math.abs(dot(m, n))));
      size = Math.max(size, norm(offset));
    }
  }
  return { gap, angle, size, rounding: 64 * Number.EPSILON * norm(anchor) };
}

/**
 * Whether two quadrics join smoothly along a plane (Teller and Séquin 1990, §7.5.2). Their circumscribed cones are the
 * same just when their sections and their tangent planes along them are, which is what is measured.
 * @param tolerance on the sine of the angle, and on the gap as a share of the seam's size
 * @throws GeometryError when the plane cuts either in no curve
 */
export function quadricSeam(first: Quadric, second: Quadric, plane: Vec, tolerance = 1e-6): QuadricSeam {
  const [own, other] = Object.entries({ first, second }).map(([input, quadric]) => {
    checkInSpace(quadric, input);
    const { kind, curves } = planeSection(quadric, plane);
    if (curves.length > 0) return curves;
    const how = kind === 'plane' ? 'lies in' : kind === 'point' ? 'meets only one point of' : 'misses';
    throw new GeometryError(`${how} the ${input} quadric, so there is no seam`, 'plane');
  });
  const measures = [measureSeam(own, first, second), measureSeam(other, second, first)];
  const gap = Math.max(...measures.map((measure) => measure.gap));
  const angle = Math.max(...measures.map((measure) => measure.angle));
  const { size, rounding } = measures[0];
  const allowed = tolerance + rounding / size;
  return {
    continuity: gap > allowed * size ? 'none' : Math.sin(angle) > allowed ? 'G0' : 'G1',
    gap,
    angle,
    curves: own,
  };
}
