import { combine, distance, dot, lerp, norm, type Vec } from '../algebra/vector.ts';
import type { Curve } from './curve.ts';
import { makeSegment, type Segment } from './segment.ts';

/**
 * A conic as P(u) = shoulder + velocity·sin(au)/a + acceleration·(1 − cos(au))/a², with sinh and cosh for a hyperbola.
 * The parameter is affine arc length but for a factor. The form never refers to the centre, so a parabola (a = 0)
 * and its neighbours are ordinary cases.
 */
export interface ConicArc {
  readonly shoulder: Vec;
  readonly velocity: Vec;
  readonly acceleration: Vec;
  /** The eccentric angle a that one unit of u stands for. */
  readonly rate: number;
  readonly hyperbolic: boolean;
  readonly from: number;
  readonly to: number;
}

export const sine = ({ rate, hyperbolic }: Pick<ConicArc, 'rate' | 'hyperbolic'>, u: number): number =>
  rate === 0 ? u : (hyperbolic ? Math.sinh(rate * u) : Math.sin(rate * u)) / rate;

export const versine = (arc: Pick<ConicArc, 'rate' | 'hyperbolic'>, u: number): number => 2 * sine(arc, u / 2) ** 2;

export const cosine = ({ rate, hyperbolic }: ConicArc, u: number) =>
  hyperbolic ? Math.cosh(rate * u) : Math.cos(rate * u);

/** The κ of P‴ = −κP′. */
export const stiffness = ({ rate, hyperbolic }: ConicArc): number => (hyperbolic ? -rate * rate : rate * rate);

export const arcPosition = (arc: ConicArc, u: number): number[] =>
  combine(1, arc.shoulder, 1, combine(sine(arc, u), arc.velocity, versine(arc, u), arc.acceleration));

export const arcVelocity = (arc: ConicArc, u: number): number[] =>
  combine(cosine(arc, u), arc.velocity, sine(arc, u), arc.acceleration);

/** The part of the acceleration at right angles to the curve. Times a², it is the distance from centre to tangent. */
export function normalAcceleration(arc: ConicArc, u: number): number {
  const { velocity, acceleration } = arc;
  const pace = norm(velocity);
  const size = Math.max(pace, norm(acceleration));
  if (pace === 0) return 0;
  const along = cosine(arc, u);
  const across = sine(arc, u);
  let lean = 0;
  for (let k = 0; k < velocity.length; k++) lean += (velocity[k] / pace) * (acceleration[k] / size);
  let aside = 0;
  let speed = 0;
  for (let k = 0; k < velocity.length; k++) {
    aside += (acceleration[k] / size - lean * (velocity[k] / pace)) ** 2;
    speed += ((along * velocity[k] + across * acceleration[k]) / size) ** 2;
  }
  return speed === 0 ? 0 : pace * Math.sqrt(aside / speed);
}

/** The parameters strictly between `from` and `to` where the speed is least and the curvature greatest. */
export function arcApices(arc: ConicArc, from: number, to: number): number[] {
  const { rate, hyperbolic } = arc;
  const size = Math.max(norm(arc.velocity), norm(arc.acceleration));
  const [velocity, acceleration] = [arc.velocity, arc.acceleration].map((v) => v.map((x) => x / size));
  const lean = -dot(velocity, acceleration);
  const excess = dot(acceleration, acceleration) - stiffness(arc) * dot(velocity, velocity);
  let apices = [lean / excess];
  if (rate > 0 && hyperbolic) apices = [Math.atanh((2 * rate * lean) / excess) / (2 * rate)];
  else if (rate > 0) apices = [-1, 0, 1, 2].map((k) => (Math.atan2(2 * rate * lean, excess) / 2 + k * Math.PI) / rate);
  return apices.filter((u) => u > from && u < to);
}

/** A finite quadratic segment as an arc from −1 to 1. */
export function conicArcOf(segment: Segment, dim: number): ConicArc {
  const [first, last] = [segment[dim], segment[3 * dim + 2]];
  const unit = Math.sign(first) * Math.sqrt(Math.abs(first)) * Math.sqrt(Math.abs(last));
  const weight = segment[2 * dim + 1] / unit;
  const hyperbolic = weight > 1;
  const rate = hyperbolic ? Math.acosh(weight) : Math.acos(weight);
  // The sine and the versine at u = 1, from the weight, which is the cosine there.
  const along = rate === 0 ? 1 : (Math.sqrt(Math.abs(1 - weight)) * Math.sqrt(1 + weight)) / rate;
  const across = rate === 0 ? 0.5 : Math.abs(1 - weight) / rate / rate;
  const shoulder: number[] = [];
  const velocity: number[] = [];
  const acceleration: number[] = [];
  for (let k = 0; k < dim; k++) {
    const start = segment[k] / first;
    const end = segment[2 * dim + 2 + k] / last;
    const middle = start / 2 + end / 2;
    const bulge = (segment[dim + 1 + k] - segment[2 * dim + 1] * middle) / unit / (1 + weight);
    shoulder.push(middle + bulge);
    velocity.push((end - start) / 2 / along);
    acceleration.push(-bulge / across);
  }
  return { shoulder, velocity, acceleration, rate, hyperbolic, from: -1, to: 1 };
}

/** Less than a whole conic as one quadratic segment in standard form, with the given ends. */
export function segmentOfArc(arc: ConicArc, start: Vec, end: Vec): Segment {
  const weight = cosine(arc, (arc.to - arc.from) / 2);
  const pull = combine(1 + weight, arcPosition(arc, (arc.from + arc.to) / 2), -1, lerp(start, end, 0.5));
  return makeSegment([
    [...start, 1],
    [...pull, weight],
    [...end, 1],
  ]);
}

/** The arc that a finite curve is, when its segments continue one conic to within `slack`, once round at most. */
export function singleConicArc({ segments, dim }: Curve, slack: number): ConicArc | undefined {
  if (segments.some((segment) => segment.length !== 3 * (dim + 1))) return undefined;
  const first = conicArcOf(segments[0], dim);
  if (segments.length === 1) return first;
  let to = 1;
  for (let index = 1; index < segments.length; index++) {
    const next = conicArcOf(segments[index], dim);
    const pace = norm(arcVelocity(next, -1)) / norm(arcVelocity(first, to));
    // Five common points, with their parameters, fix a conic.
    for (const u of [-1, -0.5, 0, 0.5, 1]) {
      if (!(distance(arcPosition(next, u), arcPosition(first, to + pace * (u + 1))) <= slack)) return undefined;
    }
    to += 2 * pace;
  }
  return first.hyperbolic || first.rate * (to + 1) < 2 * Math.PI + 1e-6 ? { ...first, to } : undefined;
}
