import { bracketedRoot } from '../algebra/roots.ts';
import { stretch } from './arcs.ts';

/** One arc of a circular spline: its chord on the unit sphere, and the start angle of the spline that makes it great. */
export interface ChordAngle {
  readonly chord: number;
  readonly angle: number;
}

/** About this many arcs are measured in one search, at most. */
const MOST_WORK = 4e7;
const LEVELS = 26;

/**
 * The length at a start angle, its slope (for a `reach` of 0), and a lower bound on it within `reach` of that angle.
 *
 * An arc's length over its chord is a convex function of its weight cos φ cos τ (Hoschek and Seemann 1992, eq. 1f, 5b),
 * so its tangent there bounds it by a sinusoid in τ, and the sum of those is one sinusoid. Near a full circle, where
 * that tangent is steep, a better bound is that the arc grows as τ turns away from 0.
 */
function boundLength(arcs: Float64Array, angle: number, reach: number) {
  const [cosAngle, sinAngle, cosReach, sinReach] = [Math.cos(angle), Math.sin(angle), Math.cos(reach), Math.sin(reach)];
  const steep = -Math.cos(Math.min(Math.PI, 3 * reach));
  let [length, base, withCos, withSin] = [0, 0, 0, 0];
  for (let i = 0; i < arcs.length; i += 4) {
    const chord = arcs[i];
    const cosHalf = arcs[i + 1];
    const cos = cosAngle * arcs[i + 2] + sinAngle * arcs[i + 3];
    const sin = sinAngle * arcs[i + 2] - cosAngle * arcs[i + 3];
    const squared = (chord * chord) / 4 + (cosHalf * sin) ** 2;
    const ratio = stretch(Math.sqrt(squared), cosHalf * cos);
    length += chord * ratio;
    if (cos <= steep) {
      const nearCos = cos > cosReach ? 1 : cos * cosReach + Math.abs(sin) * sinReach;
      const nearSin = cos > cosReach ? 0 : Math.abs(sin) * cosReach - cos * sinReach;
      base += chord * stretch(Math.sqrt((chord * chord) / 4 + (cosHalf * nearSin) ** 2), cosHalf * nearCos);
    } else {
      const slope = cos > 0 && squared < 1e-6 ? -1 / 3 - (2 / 15) * squared : (cosHalf * cos * ratio - 1) / squared;
      base += chord * ratio;
      withCos += chord * slope * cosHalf * cos;
      withSin -= chord * slope * cosHalf * sin;
    }
  }
  const lowest = Math.min(reach, Math.atan2(Math.abs(withSin), -withCos));
  return {
    angle,
    length,
    slope: withSin,
    least: base - 2 * withCos * Math.sin(lowest / 2) ** 2 - Math.abs(withSin) * Math.sin(lowest),
  };
}

/**
 * The start angle of the shortest spline (eq. 5a), by branch and bound. `excess` is the part of its length by which
 * another might be shorter: 0, unless there are so many arcs and local minima that the search had to be narrowed.
 */
export function shortestStartAngle(spans: readonly ChordAngle[], progress?: (fraction: number) => void) {
  const arcs = new Float64Array(4 * spans.length);
  for (const [i, { chord, angle }] of spans.entries())
    arcs.set([chord, Math.sqrt(Math.max(0, 1 - (chord / 2) ** 2)), Math.cos(angle), Math.sin(angle)], 4 * i);
  const width = Math.max(4, Math.floor(MOST_WORK / (2 * LEVELS * spans.length)));
  let best = boundLength(arcs, 0, Math.PI);
  let cells = [best];
  let unexplored = Infinity;
  for (let level = 1; level <= LEVELS; level++) {
    progress?.(level / LEVELS);
    const reach = Math.PI / 2 ** level;
    cells = cells.flatMap(({ angle }) => [angle - reach, angle + reach].map((half) => boundLength(arcs, half, reach)));
    best = cells.reduce((shortest, cell) => (cell.length < shortest.length ? cell : shortest), best);
    cells = cells.filter(({ least }) => least < best.length).sort((a, b) => a.least - b.least);
    unexplored = Math.min(unexplored, cells[width]?.least ?? Infinity);
    cells = cells.slice(0, width);
  }
  // Lengths alone fix a flat minimum to half the digits. The root of the slope has them all.
  const slopeAt = (angle: number) => boundLength(arcs, angle, 0).slope;
  const [low, high] = [best.angle - 1e-6, best.angle + 1e-6];
  const angle = slopeAt(low) < 0 && slopeAt(high) > 0 ? bracketedRoot(slopeAt, low, high) : best.angle;
  return { angle, excess: Math.max(0, 1 - unexplored / best.length) };
}
