/** Sparse linear conditions `a·x ≥ bound` or `a·x = bound`, each scaled so that `a` has length 1. */
export class Conditions {
  /** Condition `i` has the terms from `starts[i]` up to `starts[i + 1]`, in ascending columns. */
  readonly starts: number[] = [0];
  readonly columns: number[] = [];
  readonly coefficients: number[] = [];
  readonly bounds: number[] = [];
  readonly equal: boolean[] = [];
  /** 0 for a hard condition. Otherwise missing it by `v` is allowed, and costs `v² / (2·softness)`. */
  readonly softness: number[] = [];

  get count(): number {
    return this.bounds.length;
  }

  /** Adds a term to the condition being written. */
  term(column: number, coefficient: number): void {
    if (coefficient === 0) return;
    const { columns, coefficients } = this;
    const start = this.starts[this.count];
    let place = columns.length;
    while (place > start && columns[place - 1] > column) place--;
    if (place > start && columns[place - 1] === column) coefficients[place - 1] += coefficient;
    else if (place === columns.length) {
      columns.push(column);
      coefficients.push(coefficient);
    } else {
      columns.splice(place, 0, column);
      coefficients.splice(place, 0, coefficient);
    }
  }

  atLeast(bound: number, softness = 0): void {
    this.finish(bound, false, softness);
  }

  equalTo(bound: number, softness = 0): void {
    this.finish(bound, true, softness);
  }

  /** Repeats the terms of a condition of another set. */
  termsOf(other: Conditions, index: number): void {
    for (let k = other.starts[index]; k < other.starts[index + 1]; k++) {
      this.term(other.columns[k], other.coefficients[k]);
    }
  }

  /** By how much `x` misses a condition; not positive where it meets it. */
  violation(index: number, x: Float64Array): number {
    let gap = this.bounds[index];
    for (let k = this.starts[index]; k < this.starts[index + 1]; k++) gap -= this.coefficients[k] * x[this.columns[k]];
    return this.equal[index] ? Math.abs(gap) : gap;
  }

  private finish(bound: number, equal: boolean, softness: number): void {
    const { coefficients } = this;
    const start = this.starts[this.count];
    let largest = 0;
    for (let k = start; k < coefficients.length; k++) largest = Math.max(largest, Math.abs(coefficients[k]));
    let squares = 0;
    for (let k = start; k < coefficients.length; k++) squares += (coefficients[k] / largest) ** 2;
    const length = largest > 0 ? largest * Math.sqrt(squares) : 1;
    for (let k = start; k < coefficients.length; k++) coefficients[k] /= length;
    this.starts.push(coefficients.length);
    this.bounds.push(bound / length);
    this.equal.push(equal);
    this.softness.push(softness);
  }
}
