/**
 * A symmetric matrix that stores each row from its first non-zero entry to the diagonal. Cholesky's method fills in
 * nothing outside this envelope, so a band costs time linear in its size, and so does a cyclic band, whose last few
 * rows are long.
 */
export interface Envelope {
  /** The first column stored in each row. */
  readonly first: Int32Array;
  /** Entry (i, j), for `first[i] ≤ j ≤ i`, is `values[origin[i] + j]`. */
  readonly origin: Int32Array;
  readonly values: Float64Array;
}

export function zeroEnvelope(first: Int32Array): Envelope {
  const origin = new Int32Array(first.length);
  let stored = 0;
  for (let i = 0; i < first.length; i++) {
    origin[i] = stored - first[i];
    stored += i - first[i] + 1;
  }
  return { first, origin, values: new Float64Array(stored) };
}

/** The same matrix in an envelope that contains its own. */
export function widenEnvelope(matrix: Envelope, first: Int32Array): Envelope {
  const wide = zeroEnvelope(first);
  for (let i = 0; i < first.length; i++) {
    for (let j = matrix.first[i]; j <= i; j++) wide.values[wide.origin[i] + j] = matrix.values[matrix.origin[i] + j];
  }
  return wide;
}

/** Sets `product` to the matrix times `x`. */
export function multiplyEnvelope({ first, origin, values }: Envelope, x: Float64Array, product: Float64Array): void {
  for (let i = 0; i < first.length; i++) {
    const row = origin[i];
    const xi = x[i];
    let sum = values[row + i] * xi;
    for (let j = first[i]; j < i; j++) {
      sum += values[row + j] * x[j];
      product[j] += values[row + j] * xi;
    }
    product[i] = sum;
  }
}

/**
 * Overwrites the matrix with its Cholesky factor, whose diagonal is stored inverted. A pivot lost to rounding is
 * raised, which damps the solution in that direction.
 * @returns whether every pivot was positive
 */
export function factorEnvelope({ first, origin, values }: Envelope): boolean {
  let definite = true;
  for (let i = 0; i < first.length; i++) {
    const row = origin[i];
    const start = first[i];
    const diagonal = values[row + i];
    let pivot = diagonal;
    for (let j = start; j < i; j++) {
      const other = origin[j];
      let sum = values[row + j];
      for (let k = Math.max(start, first[j]); k < j; k++) sum -= values[row + k] * values[other + k];
      sum *= values[other + j];
      // The long rows of a cyclic band decay into subnormal numbers, which are very slow.
      if (sum < 1e-100 && sum > -1e-100) sum = 0;
      values[row + j] = sum;
      pivot -= sum * sum;
    }
    if (!(pivot > 0)) definite = false;
    const least = 1e-15 * Math.abs(diagonal) + 1e-100;
    values[row + i] = 1 / Math.sqrt(pivot > least ? pivot : 1e3 * least);
  }
  return definite;
}

/** Overwrites `x` with the solution of the factored system. */
export function solveFactored({ first, origin, values }: Envelope, x: Float64Array): void {
  for (let i = 0; i < first.length; i++) {
    const row = origin[i];
    let sum = x[i];
    for (let j = first[i]; j < i; j++) sum -= values[row + j] * x[j];
    x[i] = sum * values[row + i];
  }
  for (let i = first.length - 1; i >= 0; i--) {
    const row = origin[i];
    const xi = x[i] * values[row + i];
    x[i] = xi;
    for (let j = first[i]; j < i; j++) x[j] -= values[row + j] * xi;
  }
}
