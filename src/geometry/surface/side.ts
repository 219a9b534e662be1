import type { Vec } from '../algebra/vector.ts';
import type { Segment } from '../curve/segment.ts';
import type { PatchEvaluator } from './evaluator.ts';

/** The distance between points in space, for inner loops. */
export const apart = (p: Vec, q: Vec): number =>
  Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 + (p[2] - q[2]) ** 2);

/** One segment of a face's boundary, from 0 to 1. */
export class Side {
  readonly evaluator: PatchEvaluator;
  /** Whether it is a line in the domain. */
  readonly straight: boolean;
  private readonly segment: Segment;
  private readonly dim: number;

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
    const step = (to - from) / 4;
    let t = from;
    for (let i = 0, least = Number.POSITIVE_INFINITY; i <= 4; i++) {
      const miss = apart(this.point(from + i * step), target);
      if (!(miss < least)) continue;
      least = miss;
      t = from + i * step;
    }
    let low = Math.max(from, t - step);
    let high = Math.min(to, t + step);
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
