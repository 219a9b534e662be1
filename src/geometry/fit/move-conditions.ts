import type { Vec } from '../algebra/vector.ts';
import { Conditions } from '../qp/conditions.ts';
import { controlCount, type Spline } from './spline.ts';

/** Writes conditions on a spline's control points as conditions on their moves, in units of `unit`. */
export class MoveConditions {
  readonly conditions = new Conditions();
  readonly spline: Spline;
  readonly unit: number;
  private value = 0;

  constructor(spline: Spline, unit: number) {
    this.spline = spline;
    this.unit = unit;
  }

  /** Adds `factor` times the component of a control point along `direction`. */
  control(index: number, direction: Vec, factor = 1): this {
    const { dim, control } = this.spline;
    const point = index % controlCount(this.spline);
    for (let k = 0; k < dim; k++) {
      this.conditions.term(point * dim + k, factor * direction[k]);
      this.value += factor * direction[k] * control[3 * point + k];
    }
    return this;
  }

  /** The same for the leg from a control point to the next. */
  leg(index: number, direction: Vec, factor = 1): this {
    return this.control(index, direction, -factor).control(index + 1, direction, factor);
  }

  /** The same for a span's blossom: its point where r = s = t, and otherwise a Bézier point of a part of it. */
  blossom(span: number, direction: Vec, r: number, s = r, t = r): this {
    const { basis } = this.spline;
    for (let j = 0, at = 16 * span; j < 4; j++, at += 4) {
      const share =
        basis[at] +
        (basis[at + 1] * (r + s + t) + basis[at + 2] * (r * s + s * t + t * r)) / 3 +
        basis[at + 3] * r * s * t;
      this.control(span + j, direction, Math.abs(share) < 1e-14 ? 0 : share);
    }
    return this;
  }

  atLeast(bound: number, softness = 0): void {
    this.conditions.atLeast((bound - this.value) / this.unit, softness);
    this.value = 0;
  }

  equalTo(bound: number, softness = 0): void {
    this.conditions.equalTo((bound - this.value) / this.unit, softness);
    this.value = 0;
  }
}

export const AXES: readonly Vec[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
