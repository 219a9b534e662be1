import { add, angleBetween, combine, dot, norm, normalize, subtract, type Vec } from '../algebra/vector.ts';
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

/** Whether the noisy points near a tip reach into it, where a tight but smooth bend would pass inside. */
function reachesTip(
  coords: Float64Array,
  { starts }: Groups,
  { from, to, tip, arriving, leaving }: Corner,
  sigma: number,
): boolean {
  const [across, outward] = [normalize(add(arriving, leaving)), normalize(subtract(arriving, leaving))];
  const half = angleBetween(arriving, leaving) / 2;
  let [inset, count] = [0, 0];
  for (let g = from; g <= to; g++) {
    const group = (g + starts.length - 1) % (starts.length - 1);
    for (let i = starts[group]; i < starts[group + 1]; i++) {
      const offset = subtract(vectorAt(coords, i), tip);
      const aside = Math.abs(dot(offset, across));
      if (aside > 3 * sigma) continue;
      inset -= dot(offset, outward) * Math.cos(half) + aside * Math.sin(half);
      count++;
    }
  }
  return count > 0 && Math.max(inset / count, 0) + (2 * sigma) / Math.sqrt(count) < 5 * sigma * (1 - Math.cos(half));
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

  const corners: Corner[] = [];
  for (let g = 0; g < count; g++) {
    if (turns[g] < least / 3 || (turns[g] < REVERSAL && (turns[g] <= turn(g - 1) || turns[g] < turn(g + 1)))) continue;
    // A corner inside a group, or between two samples, shares its turning with a neighbour.
    const other = turn(g - 1) > turn(g + 1) ? g - 1 : g + 1;
    const beyond = Math.max(turn(2 * other - g), turn(2 * g - other));
    const shared = turn(other) > 1e-6 + 2 * CONTRAST * beyond;
    const blurred = Math.min(norm(leg(g - 1)), norm(leg(g))) < 20 * sigma;
    const corner = blurred
      ? cornerOver(g - 1, g + 1, g)
      : ((shared ? cornerOver(Math.min(g, other), Math.max(g, other), g) : undefined) ?? cornerOver(g, g, g));
    if (corner && blurred && dot(corner.arriving, corner.leaving) > -0.9 && !reachesTip(coords, groups, corner, sigma))
      continue;
    if (corner && !(corner.from <= (corners.at(-1)?.to ?? -2))) corners.push(corner);
  }
  return corners;
}
