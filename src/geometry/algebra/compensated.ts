import { dot, type Vec } from './vector.ts';

/** The leading 26 bits of a number, so that products of such halves are exact (Dekker 1971). */
function upperHalf(x: number): number {
  const spread = 134217729 * x;
  return spread - (spread - x);
}

/** A dot product in twice the usual precision: its rounded value, and what the rounding left out. */
export function compensatedDot(u: Vec, v: Vec): [value: number, rest: number] {
  let sum = 0;
  let rest = 0;
  for (let i = 0; i < u.length; i++) {
    const product = u[i] * v[i];
    const a = upperHalf(u[i]);
    const b = upperHalf(v[i]);
    rest += a * b - product + a * (v[i] - b) + (u[i] - a) * b + (u[i] - a) * (v[i] - b);
    const next = sum + product;
    const taken = next - sum;
    rest += sum - (next - taken) + (product - taken);
    sum = next;
  }
  const value = sum + rest;
  return Number.isFinite(value) ? [value, rest - (value - sum)] : [dot(u, v), 0];
}
