/** The positive half of the eight-point Gauss–Legendre rule. */
const NODES = [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];
const WEIGHTS = [0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626];

export type Integrand = (t: number) => number;

/** An interval that one application of the rule integrates, and the integral over it. */
export interface Cell {
  readonly from: number;
  readonly to: number;
  readonly integral: number;
}

export function gaussIntegral(f: Integrand, from: number, to: number): number {
  const middle = (from + to) / 2;
  const half = (to - from) / 2;
  let sum = 0;
  for (let i = 0; i < NODES.length; i++) {
    const offset = half * NODES[i];
    sum += WEIGHTS[i] * (f(middle - offset) + f(middle + offset));
  }
  return sum * half;
}

/** Halves a part of [0, 1] until the rule is good to 1e-13 on each cell, for a function of size about 1 or less. */
export function integralCells(f: Integrand, start: number, end: number): Cell[] {
  const cells: Cell[] = [];
  function refine(from: number, to: number, estimate: number): void {
    const middle = (from + to) / 2;
    const [before, after] = [gaussIntegral(f, from, middle), gaussIntegral(f, middle, to)];
    if (Math.abs(before + after - estimate) > 1e-13 * (1 + estimate) && to - from > 1e-9) {
      refine(from, middle, before);
      refine(middle, to, after);
    } else cells.push({ from, to, integral: before + after });
  }
  refine(start, end, gaussIntegral(f, start, end));
  return cells;
}

/** Where in a cell the integral of a positive function reaches `wanted`, by Newton's method within a bracket. */
export function invertIntegral(f: Integrand, { from, to, integral }: Cell, wanted: number): number {
  if (!(wanted > 0)) return from;
  if (wanted >= integral) return to;
  let [low, high] = [from, to];
  let t = from + ((to - from) * wanted) / integral;
  for (let step = 0; step < 60; step++) {
    const excess = gaussIntegral(f, from, t) - wanted;
    if (Math.abs(excess) < 1e-14 * Math.min(1, integral)) break;
    if (excess > 0) high = t;
    else low = t;
    const change = excess / f(t);
    const settled = Math.abs(change) < 1e-8 * (to - from);
    if (t - change > low && t - change < high) t -= change;
    else if (!settled) t = (low + high) / 2;
    if (settled) break;
  }
  return t;
}
