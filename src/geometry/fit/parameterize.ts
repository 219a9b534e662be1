import { angleBetween, distance, dot, normalize, subtract, type Vec } from '../algebra/vector.ts';
import type { Corner } from './corners.ts';
import { median } from './noise.ts';
import { vectorAt } from './spline.ts';

/** Runs of consecutive points, each long enough for the step to the next to be motion and not noise. */
export interface Groups {
  readonly means: Float64Array;
  /** The first point of each group, and the number of points at the end. */
  readonly starts: readonly number[];
}

export function groupPoints(coords: Float64Array, sigma: number): Groups {
  const count = coords.length / 3;
  const [means, starts] = [[] as number[], [0]];
  const reach = (5 * sigma) ** 2;
  const away = (i: number, x: number, y: number, z: number) =>
    (coords[3 * i] - x) ** 2 + (coords[3 * i + 1] - y) ** 2 + (coords[3 * i + 2] - z) ** 2;
  let x = coords[0];
  let y = coords[1];
  let z = coords[2];
  let members = 1;
  for (let i = 1; i <= count; i++) {
    // One stray point does not end a group.
    if (i === count || (away(i, x, y, z) > reach && (i + 1 === count || away(i + 1, x, y, z) > reach))) {
      means.push(x, y, z);
      starts.push(i);
      members = 0;
      if (i === count) break;
    }
    members++;
    x += (coords[3 * i] - x) / members;
    y += (coords[3 * i + 1] - y) / members;
    z += (coords[3 * i + 2] - z) / members;
  }
  return means.length < 9 && sigma > 0
    ? groupPoints(coords, sigma > 1e-6 ? sigma / 2 : 0)
    : { means: new Float64Array(means), starts };
}

/** Whether the gap from the last point to the first is one more step of the same path. */
export function looksClosed(coords: Float64Array, { means }: Groups, sigma: number): boolean {
  const [count, groups] = [coords.length / 3, means.length / 3];
  if (groups < 8) return false;
  const step = (i: number) => distance(vectorAt(coords, i), vectorAt(coords, i + 1));
  const nearby = Array.from({ length: Math.min(12, count >> 2) }, (_, i) => [step(i), step(count - 2 - i)]).flat();
  const gap = step(count - 1);
  if (gap > Math.max(2.5 * median(nearby), 1.8 * Math.max(...nearby), 6 * sigma)) return false;
  const leg = (i: number) => subtract(vectorAt(means, i + 1), vectorAt(means, i));
  const length = Array.from({ length: groups - 1 }, (_, i) => Math.hypot(...leg(i))).reduce((a, b) => a + b);
  const [arriving, leaving] = [normalize(leg(groups - 2)), normalize(leg(0))];
  const across = subtract(vectorAt(coords, 0), vectorAt(coords, count - 1));
  const onward = gap <= 6 * sigma || Math.min(dot(across, arriving), dot(across, leaving)) > -0.3 * gap;
  return onward && gap < 0.15 * length && angleBetween(arriving, leaving) < (2 * Math.PI) / 3;
}

/**
 * Chord length along the groups' means and round the corners, carried over to each point by its offset along the path.
 * `tips` are the corners' parameters.
 */
export function parameterize(
  coords: Float64Array,
  { means, starts }: Groups,
  closed: boolean,
  corners: readonly Corner[],
) {
  const groups = means.length / 3;
  const parameters = new Float64Array(coords.length / 3);
  const mean = (g: number): Vec => vectorAt(means, closed ? g + groups : Math.min(Math.max(g, 0), groups - 1));
  const wrap = (g: number) => (g + groups) % groups;
  const steps = Float64Array.from({ length: groups }, (_, g) => distance(mean(g), mean(g + 1)));
  const nearCorner = new Map<number, { corner: Corner; offset: number }>();
  for (const corner of corners) {
    const { from, to, tip } = corner;
    const [before, after] = [distance(mean(from), tip), distance(tip, mean(to))];
    const step = from < to ? (before + after) / (to - from) : 0;
    for (let g = from; g <= to; g++) nearCorner.set(wrap(g), { corner, offset: (g - from) * step - before });
    for (let g = from; g < to; g++) steps[wrap(g)] = step;
  }
  const tips = new Map<Corner, number>();
  let length = 0;
  for (let g = 0; g < groups; length += steps[g++]) {
    const near = nearCorner.get(g);
    if (near) tips.set(near.corner, length - near.offset);
    const [x, y, z] = mean(g);
    const [tx, ty, tz] = starts[g + 1] - starts[g] > 1 ? normalize(subtract(mean(g + 1), mean(g - 1))) : [0, 0, 0];
    for (let i = starts[g]; i < starts[g + 1]; i++) {
      const along = (coords[3 * i] - x) * tx + (coords[3 * i + 1] - y) * ty + (coords[3 * i + 2] - z) * tz;
      parameters[i] =
        length +
        (near && near.corner.from < near.corner.to
          ? pastCorner(vectorAt(coords, i), near.corner) - near.offset
          : along);
    }
  }
  // The ends are means of a few points, so that noise does not lengthen the curve.
  const average = (from: number, to: number) => parameters.subarray(from, to).reduce((a, b) => a + b) / (to - from);
  const start = average(0, Math.ceil(starts[1] / 16));
  const end = average(starts[groups] - Math.ceil((starts[groups] - starts[groups - 1]) / 16), starts[groups]);
  for (let i = 0; i < parameters.length; i++) parameters[i] -= start;
  return {
    parameters,
    length: closed ? length : Math.max(end - start, length / 2),
    tips: [...tips.values()].map((u) => u - start),
  };
}

/** How far a point is past a corner, along the nearer side. */
function pastCorner(point: Vec, { tip, arriving, leaving }: Corner): number {
  const offset = subtract(point, tip);
  const [before, after] = [dot(offset, arriving), dot(offset, leaving)];
  return after > -before ? after : before;
}
