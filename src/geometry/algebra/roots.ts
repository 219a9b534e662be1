import { type Bernstein, differentiateBernstein, evaluateBernstein, splitBernstein } from './bernstein.ts';

/** Horner's rule in Bernstein form: linear in the degree, and free of allocation. */
function valueAt(polynomial: Bernstein, t: number): number {
  const degree = polynomial.length - 1;
  let factor = 1;
  let sum = polynomial[0];
  for (let i = 1; i <= degree; i++) {
    factor *= (t * (degree - i + 1)) / i;
    sum = sum * (1 - t) + factor * polynomial[i];
  }
  return sum;
}

const END_MARGIN = 1e-6;

/** The one root inside (0, 1), by false position with the Anderson–Björck correction. */
function onlyRoot(polynomial: Bernstein, startSign: number): number {
  let low = 0;
  let high = 1;
  let atLow = polynomial[0];
  let atHigh = polynomial[polynomial.length - 1];
  let t = -1;
  for (let step = 0; step < 120; step++) {
    const secant = low + ((high - low) * atLow) / (atLow - atHigh);
    // Beside an end value that is zero but for rounding, as at a cusp, the secant stalls where there is no root.
    const inside = secant > Math.max(low, END_MARGIN) && secant < Math.min(high, 1 - END_MARGIN);
    const settled = Math.abs(secant - t) <= 2e-16 * t && t > END_MARGIN && t < 1 - END_MARGIN;
    if (settled && atLow !== 0 && atHigh !== 0) break;
    t = step % 8 < 7 && inside ? secant : (low + high) / 2;
    const value = valueAt(polynomial, t);
    if (value === 0 || high - low <= 4e-16 * high) break;
    if (value * startSign > 0) {
      const damping = 1 - value / atLow;
      if (step > 0) atHigh *= damping > 0.1 && damping < 1 ? damping : 0.5;
      low = t;
      atLow = value;
    } else {
      const damping = 1 - value / atHigh;
      if (step > 0) atLow *= damping > 0.1 && damping < 1 ? damping : 0.5;
      high = t;
      atHigh = value;
    }
  }
  return t;
}

function isolate(polynomial: Bernstein, from: number, to: number, roots: number[]): void {
  let first = 0;
  let last = 0;
  let changes = 0;
  for (const coefficient of polynomial) {
    const sign = coefficient > 0 ? 1 : coefficient < 0 ? -1 : 0;
    if (sign === 0) continue;
    if (first === 0) first = sign;
    else if (sign !== last) changes++;
    last = sign;
  }
  if (changes === 0) return;
  const middle = (from + to) / 2;
  if (changes === 1) roots.push(from + (to - from) * onlyRoot(polynomial, first));
  else if (to - from < 1e-15) roots.push(middle);
  else {
    const [before, after] = splitBernstein(polynomial, 0.5);
    isolate(before, from, middle, roots);
    if (after[0] === 0) roots.push(middle);
    isolate(after, middle, to, roots);
  }
}

/**
 * Every parameter inside (0, 1) where the polynomial changes sign, ascending; a multiple root may be listed too.
 * Descartes' rule of signs isolates them.
 */
export function interiorRoots(polynomial: Bernstein): number[] {
  const roots: number[] = [];
  isolate(polynomial, 0, 1, roots);
  return roots;
}

/** Rounding spreads a double root over about this much. */
const DOUBLE_ROOT_BLUR = 1e-7;

/** The parameters in [0, 1] where the polynomial changes sign or is exactly zero, ascending. The zero polynomial has none. */
export function bernsteinRoots(polynomial: Bernstein): number[] {
  if (polynomial.every((c) => c > 0) || polynomial.every((c) => c < 0) || polynomial.every((c) => c === 0)) return [];
  if (!polynomial.every(Number.isFinite)) return [];
  const turns = interiorRoots(differentiateBernstein(polynomial));
  const touches = turns.filter((t) => evaluateBernstein(polynomial, t) === 0);
  const crossings = interiorRoots(polynomial).filter((t) => touches.every((at) => Math.abs(t - at) > DOUBLE_ROOT_BLUR));
  const ends = [0, 1].filter((t) => polynomial.at(-t) === 0);
  return [...new Set([...ends, ...touches, ...crossings])].sort((a, b) => a - b);
}

/** A root, to rounding, of a continuous function whose signs at `low` and `high` differ (the Illinois method). */
export function bracketedRoot(f: (t: number) => number, low: number, high: number): number {
  let [a, b, fa, fb] = [low, high, f(low), f(high)];
  if (fa === 0) return a;
  for (let step = 0; step < 200 && fb !== 0 && Math.abs(b - a) > Number.EPSILON * Math.abs(b); step++) {
    const secant = b - (fb * (b - a)) / (fb - fa);
    const t = step % 4 < 3 && (secant - a) * (secant - b) < 0 ? secant : (a + b) / 2;
    const ft = f(t);
    if (Math.sign(ft) === Math.sign(fb)) fa /= 2;
    else [a, fa] = [b, fb];
    [b, fb] = [t, ft];
  }
  return b;
}
