import { combine, cross, dot, normalize, reject, subtract, type Vec } from '../algebra/vector.ts';
import { sectionBetween, sectionControls } from '../biarc/section.ts';

/** The tangent at `end` of the circular arc that leaves `start` along the unit vector `tangent`. */
export const carryTangent = (start: Vec, tangent: Vec, end: Vec): Vec =>
  normalize(reject(sectionBetween(dot, start, tangent, end).onward, end));

/** Hoschek and Seemann 1992, eq. 1, 2. */
export const arcControls = (start: Vec, tangent: Vec, end: Vec): Vec[] =>
  sectionControls(sectionBetween(dot, start, tangent, end));

/** An arc's length over its chord, from the sine and cosine of the angle between its tangent and the chord. */
export const stretch = (sine: number, cosine: number): number => (sine === 0 ? 1 : Math.atan2(sine, cosine) / sine);

/** The unit tangent at `point`, turned anticlockwise as seen from outside the unit sphere. */
export const turnTangent = (point: Vec, tangent: Vec, angle: number): Vec =>
  combine(Math.cos(angle), tangent, Math.sin(angle), cross(point, tangent));

/** The turn that takes one tangent at `point` to another. */
export const turnBetween = (point: Vec, from: Vec, to: Vec): number =>
  Math.atan2(dot(cross(point, from), to), dot(from, to));

/** The unit tangent of the great arc between two distinct points, at the first. */
export const heading = (from: Vec, to: Vec): number[] => normalize(reject(reject(subtract(to, from), from), from));

/** The point nearest to `point` on the circle that leaves `start` along `tangent` and passes through `end`. */
export function nearestOnCircle(start: Vec, tangent: Vec, end: Vec, point: Vec): Vec {
  const chord = subtract(end, start);
  const axis = normalize(cross(tangent, chord));
  const inward = cross(axis, tangent);
  const radius = dot(chord, chord) / (2 * dot(chord, inward));
  const center = combine(1, start, radius, inward);
  const outward = normalize(reject(subtract(point, center), axis));
  return normalize(combine(1, center, radius, dot(outward, outward) > 0 ? outward : inward));
}
