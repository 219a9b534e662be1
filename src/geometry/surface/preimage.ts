import { combine, dot, lerp, norm, subtract, type Vec } from '../algebra/vector.ts';
import type { Chart } from './charts.ts';
import type { NormalForm } from './normal-form.ts';
import { type Arc, arcMiddle, halveArc } from './sections.ts';

/** A line in a domain, or a conic arc whose ends have the weight 1. */
export interface DomainArc {
  readonly from: Vec;
  readonly to: Vec;
  /** Where the tangents at the ends meet. */
  readonly pole?: Vec;
  readonly weight: number;
}

export const wedge = (u: Vec, v: Vec): number => u[0] * v[1] - u[1] * v[0];

/** Adds the preimage of an arc to `arcs`. Its conic is the arc's plane applied to the chart. */
export function addPreimage(arcs: DomainArc[], form: NormalForm, chart: Chart, arc: Arc, depth = 0): void {
  const halfway = arcMiddle(form, arc);
  const [from, to, onArc] = [arc.from, arc.to, halfway].map(chart.invert);
  const [middle, half] = [lerp(from, to, 0.5), combine(0.5, to, -0.5, from)];
  const step = norm(middle) + norm(half);
  const sag = wedge(half, subtract(onArc, middle));
  if (!(Math.abs(sag) > 1e-11 * step * norm(half)) || depth >= 16 || norm(half) < 1e-7 * step) {
    arcs.push({ from, to, weight: 1 });
    return;
  }
  const value = (s: number, t: number) => dot(arc.plane, chart.at(middle[0] + step * s, middle[1] + step * t));
  const [center, east, west, north, south] = [value(0, 0), value(1, 0), value(-1, 0), value(0, 1), value(0, -1)];
  const gradient = [(east - west) / (4 * step), (north - south) / (4 * step)];
  const [a, c] = [east + west, north + south].map((sum) => (sum / 2 - center) / step ** 2);
  const b = (value(1, 1) - east - north + center) / (2 * step ** 2);
  // The pole of the chord lies along the conjugate direction; neither formula divides by the arc's curvature.
  const conjugate = [-(b * half[0] + c * half[1]), a * half[0] + b * half[1]];
  const pole = combine(1, middle, dot(half, half) / wedge(half, gradient), conjugate);
  const weight = 1 / Math.sqrt(1 + ((a * c - b * b) * dot(half, half)) / dot(gradient, gradient));
  const minor = wedge(half, subtract(pole, middle)) * sag > 0;
  if (minor && weight > 0.6 && weight < 1.6) arcs.push({ from, to, pole, weight });
  // Where a plane all but touches, its conic is mostly rounding, and a line is as near to the plane as any curve.
  else if (Math.abs(center) < 1e-13 * norm(chart.at(middle[0], middle[1]))) arcs.push({ from, to, weight: 1 });
  else for (const part of halveArc(form, arc, halfway)) addPreimage(arcs, form, chart, part, depth + 1);
}

/** The area between an arc and its chord: positive when the arc is on the chord's right. */
export function lensArea({ from, to, pole, weight: w }: DomainArc): number {
  if (!pole) return 0;
  const triangle = wedge(subtract(pole, from), subtract(to, from)) / 2;
  if (Math.abs(w - 1) < 1e-4) return triangle * (2 / 3 + (4 / 15) * (w - 1) - (6 / 35) * (w - 1) ** 2);
  const angle = w < 1 ? Math.acos(w) : Math.acosh(w);
  return (triangle * w * (angle / Math.sqrt(Math.abs(1 - w * w)) - w)) / (1 - w * w);
}

/** Whether a point is between an arc and its chord, by the conic's equation in barycentric coordinates. */
export function inLens({ from, to, pole, weight }: DomainArc, point: Vec): boolean {
  if (!pole) return false;
  const [p, q, r] = [from, pole, to].map((corner) => subtract(corner, point));
  const [u, v, w] = [wedge(q, r), wedge(r, p), wedge(p, q)];
  return u * v > 0 && v * v < 4 * weight * weight * u * w;
}

export function pointOnDomainArc({ from, to, pole, weight }: DomainArc, t: number): Vec {
  const [u, v, w] = [(1 - t) ** 2, 2 * t * (1 - t) * weight, t * t];
  return pole ? [0, 1].map((k) => (u * from[k] + v * pole[k] + w * to[k]) / (u + v + w)) : lerp(from, to, t);
}
