import {
  add,
  combine,
  cross,
  distance,
  dot,
  norm,
  normalize,
  perpendicular,
  reject,
  scale,
  subtract,
  type Vec,
} from '../algebra/vector.ts';
import type { Trace } from './trace.ts';

export interface Run {
  readonly from: number;
  readonly to: number;
}

/** How far a stretch of the trace is from a line or a plane, in units of `limit`. */
export type Unevenness = (trace: Trace, from: number, to: number, limit: Float64Array) => number;

/** The point farthest from the line through `origin` along the unit vector `axis`, in units of `limit`. */
function farthestFromLine({ coords }: Trace, from: number, to: number, origin: Vec, axis: Vec, limit?: Float64Array) {
  let [index, most] = [from, 0];
  for (let j = from; j <= to; j++) {
    const x = coords[3 * j] - origin[0];
    const y = coords[3 * j + 1] - origin[1];
    const z = coords[3 * j + 2] - origin[2];
    const along = x * axis[0] + y * axis[1] + z * axis[2];
    const squared =
      ((x - along * axis[0]) ** 2 + (y - along * axis[1]) ** 2 + (z - along * axis[2]) ** 2) /
      (limit ? limit[j] ** 2 : 1);
    if (squared > most) [index, most] = [j, squared];
  }
  return { index, distance: Math.sqrt(most) };
}

export function farthestFromChord(trace: Trace, from: number, to: number, limit?: Float64Array) {
  const { points } = trace;
  return farthestFromLine(trace, from, to, points[from], normalize(subtract(points[to], points[from])), limit);
}

export const offLine: Unevenness = (trace, from, to, limit) =>
  trace.turning[to - 1] - trace.turning[from] > 3 ? Infinity : farthestFromChord(trace, from, to, limit).distance;

/** The plane through three points of a stretch that are far apart. */
function spanningPlane(trace: Trace, from: number, to: number) {
  const origin = trace.points[from];
  const axis = normalize(subtract(trace.points[farthestFromLine(trace, from, to, origin, [0, 0, 0]).index], origin));
  const normal = cross(axis, subtract(trace.points[farthestFromLine(trace, from, to, origin, axis).index], origin));
  return { origin, axis, normal: norm(normal) > 1e-12 ? normalize(normal) : perpendicular(axis) };
}

export const offPlane: Unevenness = (trace, from, to, limit) => {
  const { origin, normal } = spanningPlane(trace, from, to);
  const level = dot(origin, normal);
  let most = 0;
  for (let j = from; j <= to; j++) most = Math.max(most, Math.abs(dot(trace.points[j], normal) - level) / limit[j]);
  return most / 1.5;
};

/** The least-squares plane of a nearly flat stretch. */
export function bestPlane(trace: Trace, { from, to }: Run): { point: Vec; normal: Vec } {
  const { axis, normal } = spanningPlane(trace, from, to);
  const points = trace.points.slice(from, to + 1);
  const point = scale(points.reduce(add), 1 / points.length);
  const offsets = points.map((p) => subtract(p, point));
  const scatter = (v: Vec) => offsets.reduce((sum, offset) => combine(1, sum, dot(offset, v), offset), [0, 0, 0]);
  const first = normalize(scatter(axis));
  const second = reject(scatter(cross(normal, first)), first);
  const flat = norm(second) > 1e-12 * distance(scatter(axis), [0, 0, 0]);
  return { point, normal: flat ? normalize(cross(first, second)) : normal };
}

/** The ends of a chord err too, so a run may stray from it by more than the limit. */
const TIGHT = 1.6;

/** The farthest index from `start` towards `bound` that passes, by galloping and bisection. */
function reach(start: number, bound: number, passes: (index: number) => boolean): number {
  const way = Math.sign(bound - start);
  let [good, bad] = [0, Math.abs(bound - start) + 1];
  for (let stride = 2; bad - good > 1; stride *= 2) {
    const next = Math.min(good + stride, (good + bad) >> 1);
    if (passes(start + way * next)) good = next;
    else bad = next;
  }
  return start + way * good;
}

/**
 * The stretches that are truly straight or flat. Any smooth curve is nearly so for a while, but that stretch grows
 * by half or more when the limit is raised twelvefold, and a true run hardly at all.
 */
export function findRuns(trace: Trace, piece: Run, limit: Float64Array, unevenness: Unevenness): Run[] {
  if (unevenness(trace, piece.from, piece.to, limit) <= TIGHT) return [piece];
  const u = trace.parameters;
  const runs: Run[] = [];
  for (let start = piece.from; start < piece.to - 3; ) {
    const inside = start;
    const end = reach(inside + 1, piece.to, (j) => unevenness(trace, inside, j, limit) <= TIGHT);
    start = end;
    if (end - inside < 3) continue;
    // A stretch overshoots the run by less than the looser stretch overshoots it in turn.
    const after = u[reach(end, piece.to, (j) => unevenness(trace, inside, j, limit) <= 12 * TIGHT)] - u[end];
    if (after > 0.6 * (u[end] - u[inside])) continue;
    const to = end === piece.to ? end : reach(end, inside, (j) => u[j + 1] >= u[end] - after / 2);
    const first = reach(Math.min(inside, to - 1), piece.from, (j) => unevenness(trace, j, to, limit) <= TIGHT);
    const before = u[first] - u[reach(first, piece.from, (j) => unevenness(trace, j, to, limit) <= 12 * TIGHT)];
    if (before + after > 0.3 * (u[end] - u[first]) || end - first < 6) continue;
    const run = { from: first === piece.from ? first : reach(first, to, (j) => u[j - 1] <= u[first] + before / 2), to };
    const previous = runs.at(-1);
    if (run.to - run.from < 3) continue;
    if (!previous || run.from > previous.to + 1) runs.push(run);
    else if (u[run.to] - u[run.from] > u[previous.to] - u[previous.from]) runs[runs.length - 1] = run;
  }
  return runs;
}
