import { combine, distance, dot, homogeneous, norm, reject, scale, subtract, type Vec } from '../algebra/vector.ts';
import { sectionControls } from './section.ts';

/** A circular arc or a line, held without its centre so that a nearly straight one loses no accuracy. */
export interface Arc {
  readonly start: Vec;
  readonly end: Vec;
  /** Unit, at the start. */
  readonly tangent: Vec;
  /** Unit, from the start towards the centre; zero for a line. */
  readonly inward: Vec;
  readonly curvature: number;
  readonly length: number;
}

/** The arc between two distinct points that leaves the first along a unit tangent. */
export function arcBetween(start: Vec, tangent: Vec, end: Vec, leg: Vec = subtract(end, start)): Arc {
  const chord = norm(leg);
  const bend = reject(leg, tangent);
  const sine = norm(bend) / chord;
  if (sine < 1e-14)
    return { start, end, tangent: scale(leg, 1 / chord), inward: scale(leg, 0), curvature: 0, length: chord };
  const half = Math.atan2(norm(bend), dot(leg, tangent));
  const inward = scale(bend, 1 / norm(bend));
  return { start, end, tangent, inward, curvature: (2 * sine) / chord, length: (chord * half) / sine };
}

export function pointOnArc({ start, tangent, inward, curvature }: Arc, length: number): number[] {
  if (curvature === 0) return combine(1, start, length, tangent);
  const along = Math.sin(curvature * length) / curvature;
  const across = (2 * Math.sin((curvature * length) / 2) ** 2) / curvature;
  return start.map((x, i) => x + along * tangent[i] + across * inward[i]);
}

export const tangentOnArc = ({ tangent, inward, curvature }: Arc, length: number): number[] =>
  combine(Math.cos(curvature * length), tangent, Math.sin(curvature * length), inward);

/** Homogeneous control points: two for a line, three for an arc. */
export function arcControls({ start, end, tangent, curvature, length }: Arc): Vec[] {
  if (curvature === 0) return [homogeneous(start), homogeneous(end)];
  return sectionControls({
    start,
    end,
    tangent,
    chord: distance(start, end),
    weight: Math.cos((curvature * length) / 2),
  });
}
