import { angleBetween, distance, dot, norm, subtract, type Vec } from '../algebra/vector.ts';
import { type Layout, layOut, type Side } from './layout.ts';
import type { Surface } from './surface.ts';

/** A stretch of a side between two corners. Stretches that are the same curve in space share their `edge`. */
export interface Stretch {
  readonly side: Side;
  readonly from: number;
  readonly to: number;
  readonly ends: readonly [Vec, Vec];
  readonly edge: Stretch[];
  /** The whole stretch is one point, such as a pole. */
  readonly collapsed: boolean;
}

/** The parameter from `from` to `to` where a side is nearest to a point. */
export function nearestOnSide(side: Side, target: Vec, from: number, to: number): number {
  const step = (to - from) / 6;
  const misses = [0, 1, 2, 3, 4, 5, 6].map((i) => distance(side.site(from + i * step).point, target));
  let t = from + step * Math.max(0, misses.indexOf(Math.min(...misses)));
  let [low, high] = [Math.max(from, t - step), Math.min(to, t + step)];
  for (let i = 0; i < 30; i++) {
    const { point } = side.site(t);
    const tangent = subtract(side.site(t + 1e-7).point, point);
    const move = (1e-7 * dot(subtract(target, point), tangent)) / dot(tangent, tangent);
    if (Math.abs(move) < 1e-13 || high - low < 1e-13) break;
    if (move > 0) low = t;
    else high = t;
    t = t + move > low && t + move < high ? t + move : (low + high) / 2;
  }
  return t;
}

/** Merges points within `gap`, in cells so that the cost stays linear. */
function welder(gap: number) {
  const cells = new Map<number, Vec[]>();
  return (point: Vec): Vec => {
    const key = Math.floor(dot(point, [0.48, 0.6, 0.64]) / gap);
    const near = [-1, 0, 1].flatMap((i) => cells.get(key + i) ?? []).find((other) => distance(other, point) <= gap);
    if (!near) cells.set(key, [...(cells.get(key) ?? []), point]);
    return near ?? point;
  };
}

/** The loops of each face as stretches: every side is cut at the corners that lie on it, and equal parts are paired. */
export function stitch({ faces, gap }: Layout): Stretch[][][] {
  const weld = welder(gap);
  const ends = (side: Side) => [0, 1].map((t) => weld(side.site(t).point));
  const corners = [...new Set(faces.flatMap(({ loops }) => loops.flat().flatMap(ends)))].sort((a, b) => a[0] - b[0]);
  const firstBeyond = (x: number) => {
    let [low, high] = [0, corners.length];
    while (low < high) {
      if (corners[(low + high) >> 1][0] < x) low = ((low + high) >> 1) + 1;
      else high = (low + high) >> 1;
    }
    return low;
  };
  const edgesAt = new Map<Vec, Stretch[][]>();

  function stretchOf(side: Side, [from, start]: [number, Vec], [to, end]: [number, Vec]): Stretch {
    const middle = side.site((from + to) / 2).point;
    const collapsed = start === end && distance(middle, start) <= gap;
    const same = ([other]: Stretch[]) =>
      other.ends.includes(end) &&
      distance(other.side.site(nearestOnSide(other.side, middle, other.from, other.to)).point, middle) <= 4 * gap;
    const known = start === end ? undefined : edgesAt.get(start)?.find(same);
    const stretch: Stretch = { side, from, to, ends: [start, end], edge: known ?? [], collapsed };
    stretch.edge.push(stretch);
    if (!known && start !== end)
      for (const at of [start, end]) edgesAt.set(at, [...(edgesAt.get(at) ?? []), stretch.edge]);
    return stretch;
  }

  function cut(side: Side): Stretch[] {
    const [start, end] = ends(side);
    const probes = [0, 0.25, 0.5, 0.75, 1].map((t) => side.site(t).point);
    const lengths = probes.slice(1).map((point, i) => distance(point, probes[i]));
    const reach = Math.max(...lengths);
    const xs = probes.map(([x]) => x);
    const stops: [number, Vec][] = [];
    for (const corner of corners.slice(firstBeyond(Math.min(...xs) - reach), firstBeyond(Math.max(...xs) + reach))) {
      if (corner === start || corner === end || norm(corner) > 1e9) continue;
      const beside = (length: number, i: number) =>
        distance(corner, probes[i]) + distance(corner, probes[i + 1]) < 1.2 * length;
      if (!lengths.some(beside)) continue;
      const t = nearestOnSide(side, corner, 0, 1);
      if (distance(side.site(t).point, corner) <= gap) stops.push([t, corner]);
    }
    const all: [number, Vec][] = [[0, start], ...stops.sort((a, b) => a[0] - b[0]), [1, end]];
    return all.slice(1).map((stop, i) => stretchOf(side, all[i], stop));
  }
  return faces.map(({ loops }) => loops.map((loop) => loop.flatMap(cut)));
}

export interface Seams {
  /** How many edges are shared by faces, and how many are not. */
  readonly shared: number;
  readonly free: number;
  /** The largest angle between the normals on the two sides of a shared edge, in radians: 0 for a G¹ surface. */
  readonly kink: number;
}

/** Finds the edges that faces share, and compares their normals at three places along each. */
export function measureSeams(surface: Surface): Seams {
  let [shared, free, kink] = [0, 0, 0];
  for (const stretch of stitch(layOut(surface)).flat(2)) {
    const [first, ...others] = stretch.edge;
    if (stretch !== first || stretch.collapsed) continue;
    if (others.length === 0) free++;
    else shared++;
    for (const { side, from, to } of others) {
      for (const share of [0.13, 0.5, 0.81]) {
        const t = first.from + share * (first.to - first.from);
        const across = side.normal(nearestOnSide(side, first.side.site(t).point, from, to));
        kink = Math.max(kink, angleBetween(first.side.normal(t), across));
      }
    }
  }
  return { shared, free, kink };
}
