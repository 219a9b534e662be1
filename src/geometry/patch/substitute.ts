import type { Vec } from '../algebra/vector.ts';
import { netDegrees, netFactor, netIndex, netPowers, type Shape } from './net.ts';
import type { Patch } from './patch.ts';

/**
 * A polynomial over a triangle, square or interval: `[i][j]` is its Bernstein coefficient of the powers i of s and j of
 * t, times that polynomial's numerical factor. Products are then convolutions, whatever the domain.
 */
export type Form = readonly (readonly number[])[];

/** The form of degree `shape` with these Bernstein coefficients, in the order of control points. */
function formOf(shape: Shape, coefficients: Vec): Form {
  const [m, n] = netDegrees(shape);
  const form = Array.from({ length: m + 1 }, () => new Array<number>(n + 1).fill(0));
  for (const [k, [i, j]] of netPowers(shape).entries()) form[i][j] = netFactor(shape, i, j) * coefficients[k];
  return form;
}

/** One form for each homogeneous coordinate. */
export const coordinateForms = (shape: Shape, control: readonly Vec[]): Form[] =>
  control[0].map((_, k) =>
    formOf(
      shape,
      control.map((point) => point[k]),
    ),
  );

/** The control points whose coordinates are the forms: the inverse of {@link coordinateForms}. */
export const controlOf = (shape: Shape, forms: readonly Form[]): number[][] =>
  netPowers(shape).map(([i, j]) => {
    const factor = netFactor(shape, i, j);
    return forms.map((form) => form[i][j] / factor);
  });

/** Σ a·b over pairs whose products all have one degree. */
export function sumOfProducts(...pairs: readonly (readonly [Form, Form])[]): Form {
  const [first, second] = pairs[0];
  const sum = Array.from({ length: first.length + second.length - 1 }, () =>
    new Array<number>(first[0].length + second[0].length - 1).fill(0),
  );
  for (const [a, b] of pairs) {
    for (let i = 0; i < a.length; i++) {
      for (let j = 0; j < a[i].length; j++) {
        const x = a[i][j];
        if (x === 0) continue;
        for (let k = 0; k < b.length; k++) for (let l = 0; l < b[k].length; l++) sum[i + k][j + l] += x * b[k][l];
      }
    }
  }
  return sum;
}

/** Σ coefficients[k]·forms[k], for forms of one degree. */
export const mixForms = (coefficients: Vec, forms: readonly Form[]): Form =>
  sumOfProducts(...forms.map((form, k): [Form, Form] => [[[coefficients[k]]], form]));

function powersOf(form: Form, highest: number): Form[] {
  const powers: Form[] = [[[1]]];
  for (let i = 0; i < highest; i++) powers.push(sumOfProducts([form, powers[i]]));
  return powers;
}

/** Σ term(i)·powers[i]·restⁿ⁻ⁱ for i up to n, by Horner's rule. */
function horner(n: number, term: (i: number) => Form, powers: readonly Form[], rest: Form): Form {
  let sum = term(0);
  for (let i = 1; i <= n; i++) sum = sumOfProducts([rest, sum], [term(i), powers[i]]);
  return sum;
}

/** A parameter as a quotient of two forms of one degree. */
export type Quotient = readonly [numerator: Form, denominator: Form];

/** The homogeneous coordinates of a patch at (s, t). For a triangle the two denominators must be the same. */
export function substitute(patch: Patch, [s, sWeight]: Quotient, [t, tWeight]: Quotient): Form[] {
  const coefficient = (i: number, j: number, k: number) => [
    [netFactor(patch, i, j) * patch.control[netIndex(patch, i, j)][k]],
  ];
  if (patch.domain === 'square') {
    const [m, n] = patch.degree;
    const [sPowers, tPowers] = [powersOf(s, m), powersOf(t, n)];
    const [sRest, tRest] = [mixForms([1, -1], [sWeight, s]), mixForms([1, -1], [tWeight, t])];
    return [0, 1, 2, 3].map((k) =>
      horner(m, (i) => horner(n, (j) => coefficient(i, j, k), tPowers, tRest), sPowers, sRest),
    );
  }
  const [tPowers, u] = [powersOf(t, patch.degree), mixForms([1, -1, -1], [sWeight, s, t])];
  const ones = tPowers.map(() => [[1]]);
  return [0, 1, 2, 3].map((k) =>
    horner(patch.degree, (row) => horner(row, (j) => coefficient(row - j, j, k), tPowers, s), ones, u),
  );
}
