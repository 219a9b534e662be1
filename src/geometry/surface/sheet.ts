import { binomial } from '../algebra/bernstein.ts';
import { cross, dot, norm, normalize, type Vec } from '../algebra/vector.ts';
import type { Patch } from '../patch/patch.ts';

/** A place on a patch, with the first derivatives there. */
export interface Site {
  readonly s: number;
  readonly t: number;
  readonly weight: number;
  readonly point: Vec;
  readonly ds: Vec;
  readonly dt: Vec;
}

export type Sheet = (s: number, t: number) => Site;

/** For each control point, the powers of s, t, and of 1 − s and 1 − t (square) or 1 − s − t (triangle). */
function exponents(patch: Patch): number[][] {
  if (patch.domain === 'square') {
    const [m, n] = patch.degree;
    return patch.control.map((_, k) => {
      const [i, j] = [Math.floor(k / (n + 1)), k % (n + 1)];
      return [i, j, m - i, n - j, binomial(m, i) * binomial(n, j)];
    });
  }
  const terms: number[][] = [];
  for (let row = 0; row <= patch.degree; row++) {
    for (let j = 0; j <= row; j++) {
      terms.push([row - j, j, patch.degree - row, 0, binomial(patch.degree, row) * binomial(row, j)]);
    }
  }
  return terms;
}

/** Evaluates a patch anywhere in its plane, with points given as (point − origin) / unit. */
export function sheetOf(patch: Patch, origin: Vec, unit: number): Sheet {
  const terms = exponents(patch);
  const heaviest = patch.control.reduce((most, c) => Math.max(most, Math.abs(c[3])), 0) || 1;
  const control = patch.control.map((c, i) =>
    c.map((x, k) => (terms[i][4] * (k < 3 ? (x - origin[k] * c[3]) / unit : x)) / heaviest),
  );
  const triangle = patch.domain === 'triangle';
  const top = triangle ? patch.degree : Math.max(...patch.degree);
  // Entry i + 1 holds the power i, so that entry 0 serves the derivative of a constant.
  const [S, T, U, V] = [0, 1, 2, 3].map(() => new Float64Array(top + 2).fill(1));
  const sum = new Float64Array(12);
  return (s, t) => {
    for (let i = 2; i < top + 2; i++) {
      S[i] = S[i - 1] * s;
      T[i] = T[i - 1] * t;
      U[i] = U[i - 1] * (triangle ? 1 - s - t : 1 - s);
      V[i] = V[i - 1] * (1 - t);
    }
    sum.fill(0);
    for (let n = 0; n < terms.length; n++) {
      const [i, j, k, l] = terms[n];
      const inner = S[i + 1] * T[j + 1];
      const outer = U[k + 1] * V[l + 1];
      const falling = inner * k * U[k] * V[l + 1];
      const bs = i * S[i] * T[j + 1] * outer - falling;
      const bt = j * S[i + 1] * T[j] * outer - (triangle ? falling : inner * l * U[k + 1] * V[l]);
      for (let a = 0; a < 4; a++) {
        sum[a] += inner * outer * control[n][a];
        sum[a + 4] += bs * control[n][a];
        sum[a + 8] += bt * control[n][a];
      }
    }
    const weight = sum[3] || 1e-60;
    const point = [sum[0] / weight, sum[1] / weight, sum[2] / weight];
    const slope = (at: number) => point.map((x, a) => (sum[at + a] - x * sum[at + 3]) / weight);
    return { s, t, weight, point, ds: slope(4), dt: slope(8) };
  };
}

/** The unit normal. Where the patch is singular, as at a pole, it is the limit along the domain direction `inward`. */
export function normalAt(sheet: Sheet, { s, t, ds, dt }: Site, inward: Vec = [0.6, 0.8]): Vec {
  const normal = cross(ds, dt);
  const speed = dot(ds, ds) + dot(dt, dt);
  if (speed > 1e-16 && norm(normal) > 1e-7 * speed) return normalize(normal);
  const [near, far] = [1e-5, 2e-5].map((step) => {
    const site = sheet(s + step * inward[0], t + step * inward[1]);
    return normalize(cross(site.ds, site.dt));
  });
  return normalize(near.map((x, k) => 2 * x - far[k]));
}

/** The distance from a point to the patch near (s, t), by Gauss–Newton steps towards its foot. */
export function distanceToSheet(sheet: Sheet, target: Vec, s: number, t: number, enough: number): number {
  let least = Number.POSITIVE_INFINITY;
  for (let step = 0; step < 6; step++) {
    const { point, ds, dt } = sheet(s, t);
    const offset = [target[0] - point[0], target[1] - point[1], target[2] - point[2]];
    const squared = dot(offset, offset);
    if (squared < least) least = squared;
    const [e, f, g, p, q] = [dot(ds, ds), dot(ds, dt), dot(dt, dt), dot(offset, ds), dot(offset, dt)];
    const [a, b] = [(g * p - f * q) / (e * g - f * f), (e * q - f * p) / (e * g - f * f)];
    if (least < enough * enough || !(a * p + b * q > 0.02 * squared)) break;
    s += a;
    t += b;
  }
  return Math.sqrt(least);
}
