import {
  combine,
  cross,
  distance,
  dot,
  lerp,
  norm,
  normalize,
  project,
  scale,
  subtract,
  type Vec,
} from '../../geometry/algebra/vector.ts';
import { type Segment, segmentControls } from '../../geometry/curve/segment.ts';
import { standardForm } from './nurbs.ts';

/** center + major·cos θ + minor·sin θ for θ from `start` over `sweep`, which is positive. */
export interface EllipticArc {
  readonly center: Vec;
  readonly major: Vec;
  readonly minor: Vec;
  readonly normal: Vec;
  readonly start: number;
  readonly sweep: number;
  readonly circular: boolean;
}

/** What a segment in space with positive weights is, if it is a line or an arc of an ellipse. */
export function recognize(segment: Segment): 'line' | EllipticArc | undefined {
  if (segment.length <= 8) return 'line';
  if (segment.length > 12) return undefined;
  const control = standardForm(segmentControls(segment, 3));
  const [from, apex, to] = control.map(project);
  const weight = control[1][3];
  const [middle, half, leg] = [lerp(from, to, 0.5), distance(from, to) / 2, distance(from, apex)];
  const rise = subtract(apex, middle);
  const height = norm(rise);
  const slack = 1e-10 * leg + 2e-15 * norm(apex);
  const turn = cross(rise, subtract(to, from));
  if (norm(turn) <= 2 * half * slack) return height <= half ? 'line' : undefined;
  const normal = normalize(turn);
  if (Math.abs(leg - distance(to, apex)) <= slack && Math.abs(weight - half / leg) * height <= slack) {
    const center = combine(1, middle, -((half / height) ** 2), rise);
    const major = subtract(from, center);
    return {
      center,
      major,
      minor: cross(normal, major),
      normal,
      start: 0,
      sweep: 2 * Math.atan2(height, half),
      circular: true,
    };
  }
  // Nearer to a parabola than this, the centre is too far away to describe the arc accurately.
  if (weight > 1 - 1e-6) return undefined;
  const sine = Math.sqrt(1 - weight * weight);
  const center = combine(1, middle, -((weight / sine) ** 2), rise);
  const [toShoulder, conjugate] = [scale(rise, weight / sine ** 2), scale(subtract(to, from), 0.5 / sine)];
  const tilt = Math.atan2(2 * dot(toShoulder, conjugate), dot(toShoulder, toShoulder) - dot(conjugate, conjugate)) / 2;
  const major = combine(Math.cos(tilt), toShoulder, Math.sin(tilt), conjugate);
  const minor = combine(-Math.sin(tilt), toShoulder, Math.cos(tilt), conjugate);
  return {
    center,
    major,
    minor,
    normal,
    start: -Math.acos(weight) - tilt,
    sweep: 2 * Math.acos(weight),
    circular: false,
  };
}

/** Whether an arc is parallel to the xy-plane. */
export const isLevel = ({ normal }: EllipticArc): boolean => Math.hypot(normal[0], normal[1]) < 1e-10;

const pointOn = ({ center, major, minor, start }: EllipticArc, angle: number): Vec =>
  combine(1, center, 1, combine(Math.cos(start + angle), major, Math.sin(start + angle), minor));

/** The two as one arc, if the second runs on along the ellipse of the first, and they go round once at most. */
export function mergedArc(first: EllipticArc, second: EllipticArc): EllipticArc | undefined {
  const slack = 1e-12 * norm(first.major) + 1e-14 * norm(first.center);
  const sweep = first.sweep + second.sweep;
  const same = [0, 0.25, 0.5, 0.75, 1].every(
    (share) =>
      distance(pointOn(first, first.sweep + share * second.sweep), pointOn(second, share * second.sweep)) <= slack,
  );
  return same && sweep < 2 * Math.PI + 1e-9 ? { ...first, sweep } : undefined;
}
