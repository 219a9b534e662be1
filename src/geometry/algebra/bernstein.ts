/** A polynomial on [0, 1] by its Bernstein coefficients. */
export type Bernstein = readonly number[];

export function binomial(n: number, k: number): number {
  let result = 1;
  for (let i = 1; i <= k; i++) result = (result * (n - k + i)) / i;
  return result;
}

export function evaluateBernstein(polynomial: Bernstein, t: number): number {
  const work = [...polynomial];
  for (let n = work.length - 1; n > 0; n--) for (let i = 0; i < n; i++) work[i] = (1 - t) * work[i] + t * work[i + 1];
  return work[0];
}

export function differentiateBernstein(polynomial: Bernstein): number[] {
  const degree = polynomial.length - 1;
  return degree === 0 ? [0] : polynomial.slice(1).map((next, i) => degree * (next - polynomial[i]));
}

export function multiplyBernstein(a: Bernstein, b: Bernstein): number[] {
  const [m, n] = [a.length - 1, b.length - 1];
  const product = new Array<number>(m + n + 1).fill(0);
  for (let i = 0; i <= m; i++) {
    for (let j = 0; j <= n; j++) product[i + j] += binomial(m, i) * binomial(n, j) * a[i] * b[j];
  }
  return product.map((sum, k) => sum / binomial(m + n, k));
}

/**
 * The parameters in [0, 1] where the polynomial changes sign or is exactly zero, ascending. It is monotonic between
 * the roots of its derivative, so no crossing is missed. The zero polynomial has none.
 */
export function bernsteinRoots(polynomial: Bernstein): number[] {
  if (polynomial.every((c) => c > 0) || polynomial.every((c) => c < 0) || polynomial.every((c) => c === 0)) return [];
  if (!polynomial.every(Number.isFinite)) return [];
  const stops = [0, ...bernsteinRoots(differentiateBernstein(polynomial)).filter((t) => t > 0 && t < 1), 1];
  const values = stops.map((t) => evaluateBernstein(polynomial, t));
  const roots: number[] = [];
  for (let i = 0; i < stops.length; i++) {
    if (values[i] === 0) roots.push(stops[i]);
    else if (Math.sign(values[i]) === -Math.sign(values[i + 1])) {
      roots.push(bracketedRoot((t) => evaluateBernstein(polynomial, t), stops[i], stops[i + 1]));
    }
  }
  return roots;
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
