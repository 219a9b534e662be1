import { cross, norm, normalize, subtract, type Vec } from '../algebra/vector.ts';
import type { KnotKind } from './knots.ts';
import type { Run } from './runs.ts';
import type { Trace } from './trace.ts';

/** The most that the curve turns along one leg of the skeleton, in radians. */
const MOST_TURNING = 1.3;

export const NO_BINORMAL: Vec = [0, 0, 0];

/** A skeleton in the making: points of the trace, by their index. */
export class Outline {
  readonly kinds = new Map<number, KnotKind>();
  readonly straights: Run[] = [];
  readonly trace: Trace;
  readonly closed: boolean;

  constructor(trace: Trace, closed: boolean) {
    this.trace = trace;
    this.closed = closed;
  }

  get indices(): number[] {
    return [...this.kinds.keys()].sort((a, b) => a - b);
  }

  /** The legs that are not straight. */
  get bentLegs(): Run[] {
    const { indices } = this;
    const straight = new Set(this.straights.map(({ from }) => from));
    return indices.slice(1).flatMap((to, k) => (straight.has(indices[k]) ? [] : [{ from: indices[k], to }]));
  }

  /** Adds a vertex, unless there is one already or it would lie inside a straight run. */
  add(index: number, kind: KnotKind): void {
    if (this.kinds.has(index) || this.straights.some(({ from, to }) => from < index && index < to)) return;
    this.kinds.set(index, kind);
  }

  /** Cuts a leg into at least `least` parts of equal and bounded turning. */
  divide({ from, to }: Run, least: number): void {
    const { turning } = this.trace;
    const total = turning[to - 1] - turning[from];
    const parts = Math.max(least, Math.ceil(total / MOST_TURNING));
    for (let part = 1, j = from + 1; part < parts && j < to; part++) {
      while (j < to - 1 && turning[j] < turning[from] + (total * part) / parts) j++;
      this.add(j, 'convex');
    }
  }

  /** The cross product of the legs at each vertex, in the order of `indices`. */
  binormals(): Vec[] {
    const { indices, closed } = this;
    const { points } = this.trace;
    const last = indices.length - 1;
    return indices.map((index, k) => {
      if (this.kinds.get(index) === 'corner' || (!closed && (k === 0 || k === last))) return NO_BINORMAL;
      const [before, after] = [indices[k > 0 ? k - 1 : last - 1], indices[k < last ? k + 1 : 1]];
      const turn = cross(
        normalize(subtract(points[index], points[before])),
        normalize(subtract(points[after], points[index])),
      );
      return norm(turn) > 1e-12 ? normalize(turn) : NO_BINORMAL;
    });
  }
}
