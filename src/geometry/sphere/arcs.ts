import {
  angleBetween,
  combine,
  cross,
  distance,
  dot,
  normalize,
  reject,
  subtract,
  type Vec,
} from '../algebra/vector.ts';
import { sectionBetween, sectionControls } from '../biarc/section.ts';

/** The tangent at `end` of the circular arc that leaves `start` along the unit vector `tangent`. */
export const carryTangent = (start: Vec, tangent: Vec, end: Vec): Vec =>
  normalize(reject(sectionBetween(dot, start, tangent, end).onward, end));

/** Hoschek and Seemann 1992, eq. 1, 2. */
export const arcControls = (start: Vec, tangent: Vec, end: Vec): Vec[] =>
  sectionControls(sectionBetween(dot, start, tangent, end));

/** An arc's length over its chord, where its tangent makes this angle with the chord. */
export const stretch = (angle: number): number => (angle < 1e-8 ? 1 : angle / Math.sin(angle));

export const arcLength = (start: Vec, tangent: Vec, end: Vec): number =>
  distance(start, end) * stretch(angleBetween(tangent, subtract(end, start)));

/** The unit tangent at `point`, turned anticlockwise as seen from outside the unit sphere. */
export const turnTangent = (point: Vec, tangent: Vec, angle: number): Vec =>
  combine(Math.cos(angle), tangent, Math.sin(angle), cross(point, tangent));

/** The turn that takes one tangent at `point` to another. */
export const turnBetween = (point: Vec, from: Vec, to: Vec): number =>
  Math.atan2(dot(cross(point, from), to), dot(from, to));

/** The circle that leaves `start` along `tangent` and passes through `end`, with the point on it nearest to any other. */
export function circleOf(start: Vec, tangent: Vec, end: Vec) {
  const chord = subtract(end, start);
  const axis = normalize(cross(tangent, chord));
  const inward = cross(axis, tangent);
  const radius = dot(chord, chord) / (2 * dot(chord, inward));
  const center = combine(1, start, radius, inward);
  const bulge = reject(tangent, normalize(chord));
  return {
    axis,
    nearest: (point: Vec) => combine(1, center, radius, normalize(reject(subtract(point, center), axis))),
    /** Whether a point of the circle is on the arc from `start` to `end`. */
    spans: (point: Vec) => dot(subtract(point, start), bulge) >= 0,
  };
}
