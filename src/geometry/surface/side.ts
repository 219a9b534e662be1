import type { Vec } from '../algebra/vector.ts';
import type { Segment } from '../curve/segment.ts';
import type { PatchEvaluator } from './evaluator.ts';

/** The distance between points in space, for inner loops. */
export const apart = (p: Vec, q: Vec): number =>
  Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 + (p[2] - q[2]) ** 2);

export function distanceToChord(p: Vec, a: Vec, b: Vec): number {
  const x = b[0] - a[0];
  const y = b[1] - a[1];
  const z = b[2] - a[2];
  const along = (p[0] - a[0]) * x + (p[1] - a[1]) * y + (p[2] - a[2]) * z;
  const share = along > 0 ? Math.min(1, along / (x * x + y * y + z * z)) : 0;
  return Math.sqrt((p[0] - a[0] - share * x) ** 2 + (p[1] - a[1] - share * y) ** 2 + (p[2] - a[2] - share * z) ** 2);
}

/** Whether weights at the ends and the middle of a step leave room for a dip, where the point would race away. */
export const isUneven = (first: number, middle: number, last: number): boolean =>
  Math.abs(first - 2 * middle + last) + 0.25 * Math.abs(first - last) >
  Math.min(Math.abs(first), Math.abs(middle), Math.abs(last));

interface Mark {
  readonly t: number;
  readonly point: Vec;
}

/** One segment of a face's boundary, from 0 to 1. */
export class Side {
  readonly evaluator: PatchEvaluator;
  /** Whether it is a line in the domain. */
  readonly straight: boolean;
  private readonly segment: Segment;
  private readonly dim: number;
  private known: Mark[] | undefined = undefined;

  constructor(evaluator: PatchEvaluator, segment: Segment, dim: number) {
    this.evaluator = evaluator;
    this.segment = segment;
    this.dim = dim;
    this.straight = segment.length <= 2 * (dim + 1);
  }

  /** The place in the domain. */
  place(t: number): Vec {
    const { segment, dim } = this;
    const degree = segment.length / (dim + 1) - 1;
    let x = 0;
    let y = 0;
    let w = 0;
    for (let i = 0, at = 0, factor = 1; i <= degree; i++, at += dim + 1) {
      x = x * (1 - t) + factor * segment[at];
      y = y * (1 - t) + factor * segment[at + 1];
      w = w * (1 - t) + factor * segment[at + dim];
      factor *= (t * (degree - i)) / (i + 1);
    }
    return [x / w, y / w];
  }

  /** The point in space, and after it its weight. */
  point(t: number): Vec {
    const place = this.place(t);
    const jet = this.evaluator.at(place[0], place[1]);
    return [jet[0], jet[1], jet[2], jet[3]];
  }

  /** Places from end to end, so close that the side is almost straight and evenly run between them. */
  get marks(): readonly Mark[] {
    if (this.known) return this.known;
    const mark = (t: number) => ({ t, point: this.point(t) });
    const marks = [mark(0)];
    const reach = (last: Mark, depth: number) => {
      const first = marks[marks.length - 1];
      const middle = mark((first.t + last.t) / 2);
      const [p, m, q] = [first.point, middle.point, last.point];
      const bent = depth < 5 && apart(p, m) + apart(m, q) > 1.04 * apart(p, q) + 1e-7;
      if (depth < 1 || bent || (depth < 16 && marks.length < 200 && isUneven(p[3], m[3], q[3]))) {
        reach(middle, depth + 1);
        reach(last, depth + 1);
      } else marks.push(middle, last);
    };
    reach(mark(1), 0);
    this.known = marks;
    return marks;
  }

  /** A direction in the domain that leads into the face. */
  inward(t: number): Vec {
    const [before, after] = [this.place(t - 1e-3), this.place(t + 1e-3)];
    const [ds, dt] = [after[0] - before[0], after[1] - before[1]];
    const along = t === 0 ? 0.1 : t === 1 ? -0.1 : 0;
    const length = Math.hypot(ds, dt) || 1;
    return [(along * ds - dt) / length, (along * dt + ds) / length];
  }

  normal(t: number): Vec {
    const { evaluator } = this;
    const place = this.place(t);
    evaluator.at(place[0], place[1]);
    if (!evaluator.orient()) evaluator.limitNormal(place[0], place[1], ...(this.inward(t) as [number, number]));
    return [evaluator.normal[0], evaluator.normal[1], evaluator.normal[2]];
  }

  /** The parameter from `from` to `to` that is nearest to a point. A right `guess` saves the search. */
  nearest(target: Vec, from: number, to: number, guess = (from + to) / 2): number {
    if (apart(this.point(guess), target) < 1e-13) return guess;
    let [low, high, least] = [from, to, Number.POSITIVE_INFINITY];
    const { marks } = this;
    for (let i = 1; i < marks.length; i++) {
      if (marks[i].t <= from || marks[i - 1].t >= to) continue;
      const miss = distanceToChord(target, marks[i - 1].point, marks[i].point);
      if (!(miss < least)) continue;
      least = miss;
      low = Math.max(from, marks[i - 1].t - 0.3 * (marks[i].t - marks[i - 1].t));
      high = Math.min(to, marks[i].t + 0.3 * (marks[i].t - marks[i - 1].t));
    }
    let t = (low + high) / 2;
    for (let i = 0; i < 50 && high - low > 1e-13; i++) {
      const [point, ahead] = [this.point(t), this.point(t + 1e-7)];
      let along = 0;
      for (let k = 0; k < 3; k++) along += (target[k] - point[k]) * (ahead[k] - point[k]);
      const move = (1e-7 * along) / apart(point, ahead) ** 2;
      if (Math.abs(move) < 1e-8) return Math.min(to, Math.max(from, t + move));
      if (move > 0) low = t;
      else high = t;
      t = t + move > low && t + move < high ? t + move : (low + high) / 2;
    }
    return t;
  }
}
