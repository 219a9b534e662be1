import { combine, cross, dot, norm, normalize, perpendicular, reject, scale, type Vec } from '../algebra/vector.ts';
import { formatNumber, GeometryError } from '../errors.ts';
import { type Curve, locate } from './curve.ts';
import { segmentDerivatives } from './evaluate.ts';
import { type Segment, segmentStart } from './segment.ts';

export interface FrenetFrame {
  readonly point: Vec;
  readonly tangent: Vec;
  /** Toward the centre of curvature. Where the curve is straight: to the left in the plane, any normal in space. */
  readonly normal: Vec;
  /** In at least three dimensions. */
  readonly binormal: Vec;
  /** Never negative. */
  readonly curvature: number;
  /** Positive for a right-handed helix; without sign past three dimensions. */
  readonly torsion: number;
}

/** The frame at `t`, from 0 to 1. Where the segment stands still it is the frame just beside that place. */
export function segmentFrame(segment: Segment, dim: number, t: number): FrenetFrame {
  let jet = segmentDerivatives(segment, dim, t, 3);
  const [point] = jet;
  const rounding = 32 * Number.EPSILON * (norm(segmentStart(segment, dim)) + norm(point));
  const still = norm(jet[1]) <= rounding;
  if (still) jet = segmentDerivatives(segment, dim, t < 0.5 ? t + 1e-6 : t - 1e-6, 3);
  const [, velocity, acceleration, jerk] = jet;
  const speed = norm(velocity);
  const tangent = speed > 0 ? normalize(velocity) : velocity.map((_, k) => (k === 0 ? 1 : 0));
  const bend = reject(reject(acceleration, tangent), tangent);
  const straight = speed === 0 || norm(bend) <= (still ? 0 : rounding) + 1e-14 * norm(acceleration);
  const side = dim === 2 ? [-tangent[1], tangent[0]] : perpendicular(tangent);
  const normal = straight ? side : normalize(bend);
  const binormal = dim <= 3 ? cross(tangent, normal) : normalize(reject(reject(jerk, tangent), normal));
  const curvature = straight ? 0 : norm(bend) / speed / speed;
  const twist = dot(jerk, binormal);
  const torsion = straight || Math.abs(twist) <= 4 * rounding ? 0 : twist / norm(bend) / speed;
  return { point, tangent, normal, binormal, curvature, torsion };
}

/** @throws GeometryError where the curve is at infinity */
export function frenetFrame(curve: Curve, t: number): FrenetFrame {
  const { index, local } = locate(curve, t);
  const frame = segmentFrame(curve.segments[index], curve.dim, local);
  if (frame.point.every(Number.isFinite)) return frame;
  throw new GeometryError(`the curve is at infinity at parameter ${formatNumber(t)}`, 'curve');
}

export const curvatureVector = ({ normal, curvature }: FrenetFrame): number[] => scale(normal, curvature);

/** In the plane, positive where the curve turns left. Elsewhere curvature has no sign. */
export const signedCurvature = ({ point, binormal, curvature }: FrenetFrame): number =>
  point.length === 2 && binormal[2] < 0 ? -curvature : curvature;

/** The tip of a comb's tooth: away from the centre of curvature. */
export const toothTip = (frame: FrenetFrame, factor: number): number[] =>
  combine(1, frame.point, -factor * frame.curvature, frame.normal);
