import { angleBetween, distance, dot, normalize, subtract } from '../algebra/vector.ts';
import type { Groups } from './parameterize.ts';
import { vectorAt } from './spline.ts';

/** How many times sharper than its neighbours a corner is. A smooth bend spreads its turning. */
const CONTRAST = 5;

/** The indices of points where the path turns at once by more than `least` radians. */
export function detectCorners(
  coords: Float64Array,
  { means, starts }: Groups,
  closed: boolean,
  sigma: number,
  least: number,
): number[] {
  const groups = means.length / 3;
  const mean = (g: number) => vectorAt(means, g + 4 * groups);
  const leg = (g: number) => subtract(mean(g + 1), mean(g));
  const exists = (g: number) => closed || (g > 0 && g < groups - 1);
  const turns = Float64Array.from({ length: groups }, (_, g) => (exists(g) ? angleBetween(leg(g - 1), leg(g)) : 0));
  const turn = (g: number) => (exists(g) ? turns[(g + 4 * groups) % groups] : 0);
  const corners: number[] = [];
  for (let g = 0; g < groups; g++) {
    if (turns[g] < least / 3 || turns[g] <= turn(g - 1) || turns[g] < turn(g + 1)) continue;
    // A corner that lies between samples, or inside a group, shares its turning with a neighbour.
    const blurred = starts[g + 1] - starts[g] > 1 || distance(mean(g), mean(g + 1)) < 20 * sigma;
    const [from, to] = blurred ? [g - 1, g + 1] : [g, g];
    if (!exists(from) || !exists(to)) continue;
    const [arriving, leaving] = [normalize(leg(from - 1)), normalize(leg(to))];
    const angle = angleBetween(arriving, leaving);
    const flanked = exists(from - 1) && exists(to + 1);
    const beside = Math.max(turn(from - 1), turn(to + 1));
    const doubt = (8 * sigma) / Math.min(Math.hypot(...leg(from - 1)), Math.hypot(...leg(to)));
    if (angle <= Math.max(least, flanked ? CONTRAST * beside : 2.6, Math.min(doubt, 1.2))) continue;
    const outward = subtract(arriving, leaving);
    let tip = starts[g];
    for (let i = tip; i < starts[g + 1]; i++) {
      if (dot(vectorAt(coords, i), outward) > dot(vectorAt(coords, tip), outward)) tip = i;
    }
    corners.push(tip);
  }
  return corners;
}
