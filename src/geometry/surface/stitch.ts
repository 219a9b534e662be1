import { norm, type Vec } from '../algebra/vector.ts';
import { findInterval } from '../curve/curve.ts';
import { type Layout, layOut } from './layout.ts';
import { apart, type Side } from './side.ts';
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

/** Merges points within `gap`, in cells so that the cost stays linear. */
export function welder(gap: number): (point: Vec) => Vec {
  const cells = new Map<number, Vec[]>();
  return (point) => {
    const key = Math.floor((0.4817 * point[0] + 0.5923 * point[1] + 0.6458 * point[2]) / gap);
    for (let i = -1; i <= 1; i++) {
      const near = cells.get(key + i)?.find((other) => apart(other, point) <= gap);
      if (near) return near;
    }
    const fresh = [point[0], point[1], point[2]];
    cells.set(key, [...(cells.get(key) ?? []), fresh]);
    return fresh;
  };
}

/** Finds the points near a place: they are sorted along a direction in which few models have rows of corners. */
function searcher(points: readonly Vec[]) {
  const key = (p: Vec) => 0.4817 * p[0] + 0.5923 * p[1] + 0.6458 * p[2];
  const sorted = points.toSorted((p, q) => key(p) - key(q));
  const keys = sorted.map(key);
  return (center: Vec, radius: number): Vec[] => {
    const found: Vec[] = [];
    for (let i = findInterval(keys, key(center) - radius); keys[i] <= key(center) + radius; i++) {
      if (apart(sorted[i], center) <= radius) found.push(sorted[i]);
    }
    return found;
  };
}

/** The loops of each face as stretches: every side is cut at the corners that lie on it, and equal parts are paired. */
export function stitch({ faces, gap }: Layout): Stretch[][][] {
  const weld = welder(gap);
  const edgesAt = new Map<Vec, Stretch[][]>();
  const starts = faces.map(({ loops }) => loops.map((loop) => loop.map((side) => weld(side.point(0)))));
  for (const loops of starts) for (const loop of loops) for (const corner of loop) edgesAt.set(corner, []);
  const cornersNear = searcher([...edgesAt.keys()]);

  function stretchOf(side: Side, from: number, start: Vec, to: number, end: Vec): Stretch {
    const middle = side.point((from + to) / 2);
    const collapsed = start === end && apart(middle, start) <= gap;
    const same = (edge: Stretch[]) => {
      const { ends, side, from, to } = edge[0];
      return ends.includes(end) && apart(side.point(side.nearest(middle, from, to)), middle) <= 4 * gap;
    };
    const known = start === end ? undefined : edgesAt.get(start)?.find(same);
    const stretch: Stretch = { side, from, to, ends: [start, end], edge: known ?? [], collapsed };
    stretch.edge.push(stretch);
    if (!known && start !== end) for (const at of stretch.ends) edgesAt.get(at)?.push(stretch.edge);
    return stretch;
  }

  function cut(side: Side, start: Vec, end: Vec, stretches: Stretch[]): void {
    const probes = side.marks.map(({ point }) => point);
    const center = probes[probes.length >> 1];
    const reach = 1.3 * probes.reduce((most, probe) => Math.max(most, apart(probe, center)), 0);
    const stops: { t: number; corner: Vec }[] = [];
    for (const corner of cornersNear(center, reach)) {
      if (corner === start || corner === end || norm(corner) > 1e9) continue;
      const beside = (probe: Vec, i: number) =>
        i > 0 && apart(corner, probe) + apart(corner, probes[i - 1]) < 1.2 * apart(probe, probes[i - 1]);
      if (!probes.some(beside)) continue;
      const t = side.nearest(corner, 0, 1);
      if (apart(side.point(t), corner) <= gap) stops.push({ t, corner });
    }
    stops.sort((a, b) => a.t - b.t).push({ t: 1, corner: end });
    let last = { t: 0, corner: start };
    for (const stop of stops) {
      stretches.push(stretchOf(side, last.t, last.corner, stop.t, stop.corner));
      last = stop;
    }
  }
  return faces.map(({ loops }, f) =>
    loops.map((loop, l) => {
      const stretches: Stretch[] = [];
      for (let i = 0; i < loop.length; i++)
        cut(loop[i], starts[f][l][i], starts[f][l][(i + 1) % loop.length], stretches);
      return stretches;
    }),
  );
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
  let [shared, free, chord] = [0, 0, 0];
  for (const stretch of stitch(layOut(surface)).flat(2)) {
    const [first, ...others] = stretch.edge;
    if (stretch !== first || stretch.collapsed) continue;
    if (others.length === 0) free++;
    else shared++;
    for (const { side, from, to } of others) {
      for (const share of [0.13, 0.5, 0.81]) {
        const t = first.from + share * (first.to - first.from);
        const across = side.normal(side.nearest(first.side.point(t), from, to, to + share * (from - to)));
        chord = Math.max(chord, apart(first.side.normal(t), across));
      }
    }
  }
  return { shared, free, kink: 2 * Math.asin(Math.min(1, chord / 2)) };
}
