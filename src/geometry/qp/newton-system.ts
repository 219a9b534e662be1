import type { Conditions } from './conditions.ts';
import { type Envelope, factorEnvelope, solveFactored, widenEnvelope } from './envelope.ts';

/** Keeps the system definite where the Hessian is singular. It damps the step and leaves the solution as it is. */
const DAMPING = 1e-11;

/** The matrix H + AᵀWA of an interior-point step, and products with the conditions' matrix A. */
export class NewtonSystem {
  private readonly starts: Int32Array;
  private readonly columns: Int32Array;
  private readonly coefficients: Float64Array;
  private readonly hessian: Float64Array;
  private readonly matrix: Envelope;

  constructor(hessian: Envelope, conditions: Conditions) {
    const starts = new Int32Array(conditions.starts);
    const columns = new Int32Array(conditions.columns);
    const first = hessian.first.slice();
    for (let i = 0; i < conditions.count; i++) {
      for (let k = starts[i]; k < starts[i + 1]; k++)
        first[columns[k]] = Math.min(first[columns[k]], columns[starts[i]]);
    }
    this.starts = starts;
    this.columns = columns;
    this.coefficients = new Float64Array(conditions.coefficients);
    this.matrix = widenEnvelope(hessian, first);
    this.hessian = this.matrix.values.slice();
    for (let i = 0; i < first.length; i++) this.hessian[this.matrix.origin[i] + i] += DAMPING;
  }

  factor(weights: Float64Array): void {
    const { starts, columns, coefficients } = this;
    const { origin, values } = this.matrix;
    values.set(this.hessian);
    for (let i = 0; i < weights.length; i++) {
      const start = starts[i];
      for (let k = start, end = starts[i + 1]; k < end; k++) {
        const row = origin[columns[k]];
        const weighted = weights[i] * coefficients[k];
        for (let l = start; l <= k; l++) values[row + columns[l]] += weighted * coefficients[l];
      }
    }
    factorEnvelope(this.matrix);
  }

  solve(x: Float64Array): void {
    solveFactored(this.matrix, x);
  }

  /** Sets `product` to A·x. */
  multiply(x: Float64Array, product: Float64Array): void {
    const { starts, columns, coefficients } = this;
    for (let i = 0; i < product.length; i++) {
      let sum = 0;
      for (let k = starts[i], end = starts[i + 1]; k < end; k++) sum += coefficients[k] * x[columns[k]];
      product[i] = sum;
    }
  }

  /** Adds Aᵀ·y to `sum`. */
  addTransposed(y: Float64Array, sum: Float64Array): void {
    const { starts, columns, coefficients } = this;
    for (let i = 0; i < y.length; i++) {
      const yi = y[i];
      for (let k = starts[i], end = starts[i + 1]; k < end; k++) sum[columns[k]] += coefficients[k] * yi;
    }
  }
}
