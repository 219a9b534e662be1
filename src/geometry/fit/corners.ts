import {
  add,
  angleBetween,
  combine,
  distance,
  dot,
  norm,
  normalize,
  scale,
  subtract,
  type Vec,
} from '../algebra/vector.ts';
import { noisyCorner } from './noisy-corner.ts';
import type { Groups } from './parameterize.ts';
import { vectorAt } from './spline.ts';

/** How many times sharper than its neighbours a corner is. A smooth bend spreads its turning. */
const CONTRAST = 5;
/** A turn this sharp, in radians, is a corner whatever its neighbours do. */
const REVERSAL = 2.9;

/** A corner between two vertices of a polyline, or at one of them when they are the same. */
export interface Corner {
  readonly from: number;
  readonly to: number;
  readonly tip: Vec;
  readonly arriving: Vec;
  readonly leaving: Vec;
}

/** Where the two sides meet when continued; nothing when that is far off, as in a fold. */
function meetingPoint(start: Vec, arriving: Vec, end: Vec, leaving: Vec): Vec | undefined {
  const [chord, cosine] = [subtract(end, start), dot(arriving, leaving)];
  const ahead = (dot(chord, arriving) - cosine * dot(chord, leaving)) / (1 - cosine * cosine);
  const behind = dot(chord, leaving) - cosine * ahead;
  return Math.min(ahead, behind) >= 0 && ahead + behind < 4 * norm(chord)
    ? combine(1, start, ahead, arriving)
    : undefined;
}

/** The points of a run of groups, averaged down to a few dozen when they are more, and the noise that is then left. */
function pointsOfGroups(coords: Float64Array, { starts }: Groups, from: number, to: number, sigma: number) {
  const [groups, total] = [starts.length - 1, starts[starts.length - 1]];
  const startOf = (g: number) => starts[(g + groups) % groups] + total * Math.floor(g / groups);
  const [first, count] = [startOf(from), startOf(to + 1) - startOf(from)];
  const size = Math.ceil(count / 150);
  const points = Array.from({ length: Math.floor(count / size) }, (_, k) => {
    let sum: Vec = [0, 0, 0];
    for (let i = first + k * size; i < first + (k + 1) * size; i++)
      sum = add(sum, vectorAt(coords, (i + total) % total));
    return scale(sum, 1 / size);
  });
  return { points, sigma: sigma / Math.sqrt(Math.min(size, 9)) };
}

/** The places where the polyline through the groups' means turns at once by more than `least` radians. */
export function detectCorners(
  coords: Float64Array,
  groups: Groups,
  closed: boolean,
  sigma: number,
  least: number,
): Corner[] {
  const { means } = groups;
  const count = means.length / 3;
  const mean = (g: number) => vectorAt(means, g + 4 * count);
  const leg = (g: number) => subtract(mean(g + 1), mean(g));
  const exists = (g: number) => closed || (g > 0 && g < count - 1);
  const turns = Float64Array.from({ length: count }, (_, g) => (exists(g) ? angleBetween(leg(g - 1), leg(g)) : 0));
  const turn = (g: number) => (exists(g) ? turns[(g + 4 * count) % count] : 0);

  function cornerOver(from: number, to: number, peak: number): Corner | undefined {
    if (!exists(from) || !exists(to)) return undefined;
    const [arriving, leaving] = [normalize(leg(from - 1)), normalize(leg(to))];
    const flanked = exists(from - 1) && exists(to + 1);
    const contrasting = flanked ? CONTRAST * Math.max(turn(from - 1), turn(to + 1)) : 2.6;
    const doubt = (8 * sigma) / Math.min(norm(leg(from - 1)), norm(leg(to)));
    const needed = Math.max(least, Math.min(contrasting, from === to ? REVERSAL : Infinity), Math.min(doubt, 1.2));
    if (angleBetween(arriving, leaving) <= needed) return undefined;
    const tip = from < to && meetingPoint(mean(from), arriving, mean(to), leaving);
    return tip ? { from, to, tip, arriving, leaving } : { from: peak, to: peak, tip: mean(peak), arriving, leaving };
  }

  /** A corner that stands out in the polyline itself. */
  function plainCorner(g: number): Corner | undefined {
    if (turns[g] < least / 3 || (turns[g] < REVERSAL && (turns[g] <= turn(g - 1) || turns[g] < turn(g + 1))))
      return undefined;
    if (Math.min(norm(leg(g - 1)), norm(leg(g))) < 20 * sigma) {
      const fold = cornerOver(g - 1, g + 1, g);
      return fold && dot(fold.arriving, fold.leaving) <= -0.9 ? fold : undefined;
    }
    // A corner inside a group, or between two samples, shares its turning with a neighbour.
    const other = turn(g - 1) > turn(g + 1) ? g - 1 : g + 1;
    const beyond = Math.max(turn(2 * other - g), turn(2 * g - other));
    const shared = turn(other) > 1e-6 + 2 * CONTRAST * beyond;
    return (shared ? cornerOver(Math.min(g, other), Math.max(g, other), g) : undefined) ?? cornerOver(g, g, g);
  }

  const turnOver = (from: number, g: number, to: number) =>
    angleBetween(subtract(mean(g), mean(from)), subtract(mean(to), mean(g)));
  const wideTurns = turns.map((_, g) =>
    sigma > 0 && count > 12 && exists(g - 3) && exists(g + 3) ? turnOver(g - 3, g, g + 3) : 0,
  );

  /** A corner as a fit to the noisy points round it shows it. */
  function fittedCorner(g: number): Corner | undefined {
    const step = (distance(mean(g - 3), mean(g)) + distance(mean(g), mean(g + 3))) / 6;
    for (const reach of [18, 10, 6, 4]) {
      const [from, to] = closed ? [g - reach, g + reach] : [Math.max(g - reach, 0), Math.min(g + reach, count - 1)];
      // Flanks that curl round are no heights over a line.
      if (to - from >= count || turnOver(from, g, to) > wideTurns[g] + 0.7) continue;
      const near = pointsOfGroups(coords, groups, from, to, sigma);
      const found = noisyCorner(near.points, [mean(from), mean(g), mean(to)], step, near.sigma);
      if (found === 'unclear') continue;
      const sharp = found !== 'smooth' && angleBetween(found.arriving, found.leaving) > least;
      return sharp ? { from: g - 1, to: g + 1, ...found } : undefined;
    }
    return undefined;
  }

  const plain = Array.from(turns, (_, g) => plainCorner(g));
  const corners: Corner[] = [];
  for (let g = 0; g < count; g++) {
    const near = (k: number) => (g + k + count) % count;
    const stands = (k: number) =>
      !plain[near(k)] &&
      !plain[near(-k)] &&
      (plain[g] || (wideTurns[g] > wideTurns[near(-k)] && wideTurns[g] >= wideTurns[near(k)]));
    const worthFitting = wideTurns[g] > 0.6 * least && [1, 2, 3].every(stands);
    const corner = (worthFitting ? fittedCorner(g) : undefined) ?? plain[g];
    if (corner && !(corner.from <= (corners.at(-1)?.to ?? -2))) corners.push(corner);
  }
  return corners;
}
