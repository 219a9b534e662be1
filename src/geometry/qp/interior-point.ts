import type { Conditions } from './conditions.ts';
import { type Envelope, multiplyEnvelope } from './envelope.ts';
import { NewtonSystem } from './newton-system.ts';

/** Minimize ½·xᵀHx + gᵀx under the conditions, with H positive semidefinite. */
export interface BandedProgram {
  readonly hessian: Envelope;
  readonly gradient: Float64Array;
  readonly conditions: Conditions;
}

export interface Iterate {
  readonly x: Float64Array;
  /** The largest relative residual of the optimality conditions. */
  readonly error: number;
  readonly iterations: number;
}

const MAX_ITERATIONS = 120;
/** Iterations without a better point after which the search ends. */
const PATIENCE = 20;
/** Bounds the weight of a condition in the Newton system, so that equalities may be redundant. */
const DUAL_DAMPING = 1e-10;

export function largestMagnitude(values: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

/**
 * Mehrotra's predictor-corrector method, for a program scaled so that its Hessian and its solution are of order 1.
 * It returns its best point, whose `error` stays above `accuracy` when the program has no solution.
 */
export function interiorPoint({ hessian, gradient, conditions }: BandedProgram, accuracy: number): Iterate {
  const { count, bounds, equal, softness } = conditions;
  const size = gradient.length;
  const system = new NewtonSystem(hessian, conditions);
  const [x, dx, descent, best] = Array.from({ length: 4 }, () => new Float64Array(size));
  const [slack, dual, dSlack, dDual, shortfall, weights, pull, work] = Array.from(
    { length: 8 },
    () => new Float64Array(count),
  );
  let inequalities = 0;
  for (let i = 0; i < count; i++) {
    if (equal[i]) continue;
    slack[i] = Math.max(1, Math.abs(bounds[i]));
    dual[i] = bounds[i] > 0 ? slack[i] : 1 / slack[i];
    inequalities++;
  }

  function residuals(): number {
    multiplyEnvelope(hessian, x, descent);
    const force = 1 + Math.max(largestMagnitude(descent), largestMagnitude(gradient));
    for (let j = 0; j < size; j++) descent[j] = -descent[j] - gradient[j];
    system.addTransposed(dual, descent);
    system.multiply(x, work);
    let error = largestMagnitude(descent) / force;
    for (let i = 0; i < count; i++) {
      shortfall[i] = bounds[i] + slack[i] - softness[i] * dual[i] - work[i];
      const primal = Math.abs(shortfall[i]) / (1 + Math.abs(bounds[i]) + slack[i]);
      error = Math.max(error, primal, (slack[i] * dual[i]) / (force + dual[i]));
    }
    return error;
  }

  /** Newton's direction towards slack·dual = target, corrected by the last one. Returns the longest step along it. */
  function direction(target: number): number {
    for (let i = 0; i < count; i++) {
      work[i] = equal[i] ? 0 : (target - dSlack[i] * dDual[i]) / dual[i] - slack[i];
      dSlack[i] = work[i];
      pull[i] = weights[i] * (shortfall[i] + work[i]);
    }
    dx.set(descent);
    system.addTransposed(pull, dx);
    system.solve(dx);
    system.multiply(dx, work);
    let step = 2;
    for (let i = 0; i < count; i++) {
      dDual[i] = pull[i] - weights[i] * work[i];
      if (equal[i]) continue;
      dSlack[i] -= (slack[i] / dual[i]) * dDual[i];
      if (slack[i] + step * dSlack[i] < 0) step = -slack[i] / dSlack[i];
      if (dual[i] + step * dDual[i] < 0) step = -dual[i] / dDual[i];
    }
    return step;
  }

  function meanGap(step: number): number {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += (slack[i] + step * dSlack[i]) * (dual[i] + step * dDual[i]);
    return sum / Math.max(1, inequalities);
  }

  let [least, bestAt, iterations] = [Infinity, 0, 0];
  for (; iterations < MAX_ITERATIONS && iterations - bestAt < PATIENCE; iterations++) {
    const error = residuals();
    if (error < least) {
      [least, bestAt] = [error, iterations];
      best.set(x);
    }
    if (!(error > accuracy)) break;
    for (let i = 0; i < count; i++) weights[i] = 1 / (softness[i] + DUAL_DAMPING + (equal[i] ? 0 : slack[i] / dual[i]));
    system.factor(weights);
    dSlack.fill(0);
    let step = Math.min(1, direction(0));
    const gap = meanGap(0);
    if (gap > 0) {
      const target = Math.max(gap * (meanGap(step) / gap) ** 3, 1e-3 * accuracy);
      // After a short predictor step its second-order term misleads, and can make the iteration cycle.
      if (step < 0.5) for (let i = 0; i < count; i++) dSlack[i] *= step;
      step = Math.min(1, 0.99 * direction(target));
    }
    for (let j = 0; j < size; j++) x[j] += step * dx[j];
    for (let i = 0; i < count; i++) {
      slack[i] += step * dSlack[i];
      dual[i] += step * dDual[i];
    }
  }
  return { x: best, error: least, iterations };
}
