import type { Vec } from '../algebra/vector.ts';

/** The knots of a cubic B-spline, from its start to its end. A corner is a knot given three times. */
export interface SplineSpace {
  readonly dim: number;
  readonly closed: boolean;
  readonly breaks: Float64Array;
  /** For each span, 4 × 4 numbers: each B-spline's coefficients of 1, t, t², t³, for t from 0 to 1. */
  readonly basis: Float64Array;
}

/** Span `i` depends on the control points `i` to `i + 3`, cyclically when closed. Every point has three coordinates. */
export interface Spline extends SplineSpace {
  readonly control: Float64Array;
  /** For each span, the vector coefficients of 1, t, t², t³. */
  readonly powers: Float64Array;
}

type Knotted = Pick<SplineSpace, 'closed' | 'breaks'>;

export const spanCount = ({ breaks }: Knotted): number => breaks.length - 1;
export const controlCount = (space: Knotted): number => spanCount(space) + (space.closed ? 0 : 3);

/** Knot `i`, continued past the ends by repetition or by the period. */
export function knotAt({ closed, breaks }: Knotted, i: number): number {
  const spans = breaks.length - 1;
  if (i >= 0 && i <= spans) return breaks[i];
  if (!closed) return breaks[i < 0 ? 0 : spans];
  const turns = Math.floor(i / spans);
  return breaks[i - turns * spans] + turns * breaks[spans];
}

export function splineSpace(dim: number, closed: boolean, breaks: Float64Array): SplineSpace {
  const basis = new Float64Array(16 * (breaks.length - 1));
  const [near, knotted] = [new Float64Array(6), { closed, breaks }];
  for (let span = 0; span < breaks.length - 1; span++) {
    const length = breaks[span + 1] - breaks[span];
    if (length === 0) continue;
    for (let k = 0; k < 6; k++) near[k] = (knotAt(knotted, span + k - 2) - breaks[span]) / length;
    // The recurrence of Cox and de Boor, on polynomials in t.
    basis[16 * span] = 1;
    for (let degree = 1; degree <= 3; degree++) {
      for (let j = degree - 1; j >= 0; j--) {
        const [low, high, at] = [near[3 + j - degree], near[3 + j], 16 * span + 4 * j];
        for (let power = degree; power >= 0; power--) {
          const rising = ((power > 0 ? basis[at + power - 1] : 0) - low * basis[at + power]) / (high - low);
          basis[at + 4 + power] += rising;
          basis[at + power] -= rising;
        }
      }
    }
  }
  return { dim, closed, breaks, basis };
}

export function makeSpline({ dim, closed, breaks, basis }: SplineSpace, control: Float64Array): Spline {
  const powers = new Float64Array(12 * (breaks.length - 1));
  for (let span = 0; span < breaks.length - 1; span++) {
    for (let j = 0; j < 4; j++) {
      const point = (3 * (span + j)) % control.length;
      for (let power = 0; power < 4; power++) {
        const share = basis[16 * span + 4 * j + power];
        for (let k = 0; k < dim; k++) powers[12 * span + 3 * power + k] += share * control[point + k];
      }
    }
  }
  return { dim, closed, breaks, basis, control, powers };
}

export function vectorAt(coords: Float64Array, index: number): Vec {
  const at = (3 * index) % coords.length;
  return [coords[at], coords[at + 1], coords[at + 2]];
}

/** A place on a spline. Moving it allocates nothing, and is quickest to a place nearby. */
export class Cursor {
  span = 0;
  /** From 0 to 1 within the span. */
  t = 0.5;
  x = 0.5;
  y = 0.5;
  z = 0.5;
  dx = 0.5;
  dy = 0.5;
  dz = 0.5;
  private parameter = 0.5;
  private readonly spline: Spline;

  constructor(spline: Spline) {
    this.spline = spline;
  }

  // Small enough to be inlined, so that the parameter is not boxed on its way in.
  moveTo(parameter: number): this {
    this.parameter = parameter;
    return this.evaluate();
  }

  private evaluate(): this {
    const { breaks, powers: c, closed } = this.spline;
    const last = breaks.length - 2;
    const end = breaks[last + 1];
    let u = this.parameter;
    if (u < 0 || u >= end) u = closed ? u - end * Math.floor(u / end) : Math.min(Math.max(u, 0), end);
    let span = this.span;
    while (span > 0 && u < breaks[span]) span--;
    while (span < last && u >= breaks[span + 1]) span++;
    const rate = 1 / (breaks[span + 1] - breaks[span]);
    const t = (u - breaks[span]) * rate;
    const at = 12 * span;
    this.span = span;
    this.t = t;
    this.x = c[at] + t * (c[at + 3] + t * (c[at + 6] + t * c[at + 9]));
    this.y = c[at + 1] + t * (c[at + 4] + t * (c[at + 7] + t * c[at + 10]));
    this.z = c[at + 2] + t * (c[at + 5] + t * (c[at + 8] + t * c[at + 11]));
    this.dx = rate * (c[at + 3] + t * (2 * c[at + 6] + 3 * t * c[at + 9]));
    this.dy = rate * (c[at + 4] + t * (2 * c[at + 7] + 3 * t * c[at + 10]));
    this.dz = rate * (c[at + 5] + t * (2 * c[at + 8] + 3 * t * c[at + 11]));
    return this;
  }

  get point(): Vec {
    return [this.x, this.y, this.z];
  }

  get velocity(): Vec {
    return [this.dx, this.dy, this.dz];
  }
}

/** The knots with the chosen spans halved. */
export function halveSpans(breaks: Float64Array, chosen: (span: number) => boolean): Float64Array {
  const finer = [breaks[0]];
  for (let span = 0; span < breaks.length - 1; span++) {
    const [from, to] = [breaks[span], breaks[span + 1]];
    if (to - from > 1e-9 && chosen(span)) finer.push((from + to) / 2);
    finer.push(to);
  }
  return Float64Array.from(finer);
}
