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

const pascalRows: number[][] = [];

function pascalRow(n: number): readonly number[] {
  pascalRows[n] ??= Array.from({ length: n + 1 }, (_, k) => binomial(n, k));
  return pascalRows[n];
}

export function multiplyBernstein(a: Bernstein, b: Bernstein): number[] {
  const [first, second, both] = [pascalRow(a.length - 1), pascalRow(b.length - 1), pascalRow(a.length + b.length - 2)];
  const product: number[] = [];
  for (let k = 0; k < both.length; k++) {
    let sum = 0;
    for (let i = Math.max(0, k - b.length + 1); i <= k && i < a.length; i++)
      sum += first[i] * second[k - i] * a[i] * b[k - i];
    product.push(sum / both[k]);
  }
  return product;
}

/** The Bernstein coefficients of the parts before and after `t`. */
export function splitBernstein(polynomial: Bernstein, t: number): [number[], number[]] {
  const after = polynomial.slice();
  const before = [after[0]];
  for (let n = after.length - 1; n > 0; n--) {
    for (let i = 0; i < n; i++) after[i] = (1 - t) * after[i] + t * after[i + 1];
    before.push(after[0]);
  }
  return [before, after];
}

/** f′g − fg′, the numerator of the derivative of f / g. */
export function quotientSlope(f: Bernstein, g: Bernstein): number[] {
  const second = multiplyBernstein(f, differentiateBernstein(g));
  return multiplyBernstein(differentiateBernstein(f), g).map((first, i) => first - second[i]);
}

/** The dot product of two vectors of polynomials. */
export function dotBernstein(a: readonly Bernstein[], b: readonly Bernstein[]): number[] {
  const sum = multiplyBernstein(a[0], b[0]);
  for (let k = 1; k < a.length; k++) {
    const term = multiplyBernstein(a[k], b[k]);
    for (let i = 0; i < sum.length; i++) sum[i] += term[i];
  }
  return sum;
}
