import type { Rows } from '../algebra/vector.ts';
import { formatNumber, formatPoint, GeometryError, plural } from '../errors.ts';
import { Conditions } from './conditions.ts';
import { endlessDescent, leastViolation } from './diagnose.ts';
import { type Envelope, factorEnvelope, multiplyEnvelope, zeroEnvelope } from './envelope.ts';
import { interiorPoint, largestMagnitude } from './interior-point.ts';

/** Minimize ½·xᵀHx + gᵀx. A row `[a₁, …, aₙ, b]` stands for a·x + b ≥ 0 or = 0, as a half-space or a plane does. */
export interface QuadraticProgram {
  /** Symmetric and positive semidefinite. */
  readonly hessian: Rows;
  readonly gradient: ArrayLike<number>;
  readonly inequalities?: Rows;
  readonly equalities?: Rows;
}

export interface QuadraticSolution {
  readonly solution: Float64Array;
  readonly objective: number;
  /** The most by which the solution misses a row. */
  readonly violation: number;
  readonly iterations: number;
}

/** The relative residual up to which a point counts as the solution, and a condition as met. */
const ACCEPTED = 1e-11;

function checkShapes({ hessian, gradient, inequalities = [], equalities = [] }: QuadraticProgram): void {
  const size = hessian.length;
  if (size === 0) throw new GeometryError('needs at least one row, but has none', 'hessian');
  if (gradient.length !== size) {
    throw new GeometryError(
      `has ${plural(gradient.length, 'number')}, but the Hessian has ${plural(size, 'row')}`,
      'gradient',
    );
  }
  for (const [input, rows] of Object.entries({ hessian, inequalities, equalities })) {
    const width = input === 'hessian' ? size : size + 1;
    const odd = rows.findIndex((row) => row.length !== width);
    if (odd < 0) continue;
    const reason = input === 'hessian' ? 'the matrix must be square' : 'one for each unknown, then the constant';
    throw new GeometryError(
      `row ${odd} has ${plural(rows[odd].length, 'entry', 'entries')}, not ${width}: ${reason}`,
      input,
    );
  }
}

/** The Hessian for unknowns measured in `units`. */
function scaledHessian(hessian: Rows, units: Float64Array): Envelope {
  const matrix = zeroEnvelope(
    Int32Array.from(hessian, (row, i) => row.findIndex((entry, j) => entry !== 0 || j === i)),
  );
  for (const [i, row] of hessian.entries()) {
    for (let j = 0; j <= i; j++) {
      if (Math.abs(row[j] - hessian[j][i]) * units[i] * units[j] > 1e-10) {
        throw new GeometryError(
          `is not symmetric: [${i}][${j}] is ${row[j]}, [${j}][${i}] is ${hessian[j][i]}`,
          'hessian',
        );
      }
      if (j >= matrix.first[i]) matrix.values[matrix.origin[i] + j] = row[j] * units[i] * units[j];
    }
  }
  const shifted = { ...matrix, values: matrix.values.slice() };
  for (let i = 0; i < units.length; i++) shifted.values[matrix.origin[i] + i] += 1e-10;
  if (factorEnvelope(shifted)) return matrix;
  throw new GeometryError('has a negative eigenvalue: only convex programs can be solved', 'hessian');
}

/** A guess at the size of the solution: what the conditions force, else the nearer of the free minimum and them. */
function likelySize(gradient: Float64Array, curved: boolean, { bounds, equal }: Conditions): number {
  const forced = largestMagnitude(bounds.filter((bound, i) => bound > 0 || equal[i]));
  const distances = Float64Array.from(
    bounds.filter((bound) => bound !== 0),
    Math.abs,
  ).sort();
  const free = Math.min(curved ? largestMagnitude(gradient) : Infinity, distances[distances.length >> 2] ?? Infinity);
  return Math.max(forced, Number.isFinite(free) ? free : 0) || 1;
}

const rowValue = (row: readonly number[], x: Float64Array) =>
  x.reduce((sum, xj, j) => sum + row[j] * xj, row[x.length]);

/**
 * Solves a convex quadratic program by a primal-dual interior-point method. A step takes time linear in the number
 * of unknowns when the Hessian and the rows are banded, cyclically or not.
 * @throws GeometryError when the program is infeasible, unbounded or not convex
 */
export function solveQuadraticProgram(program: QuadraticProgram): QuadraticSolution {
  checkShapes(program);
  const { inequalities = [], equalities = [] } = program;
  const rows = [...inequalities, ...equalities];
  const diagonal = program.hessian.map((row, i) => Math.abs(row[i]));
  const stiffest = largestMagnitude(diagonal);
  const units = Float64Array.from(diagonal, (entry) => 1 / Math.sqrt(Math.max(entry, 1e-8 * stiffest) || 1));
  for (const [i, entry] of diagonal.entries()) if (entry === 0) units[i] = 1 / Math.sqrt(stiffest || 1);
  const hessian = scaledHessian(program.hessian, units);
  const gradient = units.map((unit, j) => unit * program.gradient[j]);
  const conditions = new Conditions();
  for (const [i, row] of rows.entries()) {
    for (let j = 0; j < units.length; j++) conditions.term(j, row[j] * units[j]);
    if (i < inequalities.length) conditions.atLeast(-row[units.length]);
    else conditions.equalTo(-row[units.length]);
  }

  const size = likelySize(gradient, stiffest > 0, conditions);
  const force = Math.max(stiffest > 0 ? size : 0, largestMagnitude(gradient)) || 1;
  for (let i = 0; i < rows.length; i++) conditions.bounds[i] /= size;
  const scaled = {
    hessian: { ...hessian, values: hessian.values.map((entry) => entry * (size / force)) },
    gradient: gradient.map((entry) => entry / force),
    conditions,
  };
  const { x, error, iterations } = interiorPoint(scaled, 1e-14);
  if (!(error <= ACCEPTED)) {
    const { index, violation } = leastViolation(conditions, units.length);
    if (violation > ACCEPTED) {
      const [input, row] =
        index < inequalities.length ? ['inequalities', index] : ['equalities', index - inequalities.length];
      const miss = violation * size * (Math.hypot(...units.map((unit, j) => unit * rows[index][j])) || 1);
      throw new GeometryError(
        `the program is infeasible: the best compromise misses row ${row} by ${formatNumber(miss, 2)}`,
        input,
      );
    }
    const ray = endlessDescent(scaled)?.map((entry, j) => entry * units[j]);
    if (ray) {
      const along =
        ray.length > 6
          ? ''
          : ` along ${formatPoint(ray.map((entry) => Math.round((1e4 * entry) / largestMagnitude(ray)) / 1e4))}`;
      throw new GeometryError(`the program is unbounded: the objective falls without end${along}`);
    }
    if (!(error <= 1e-7)) {
      throw new GeometryError(
        `the program is too badly scaled to solve: the residual stays at ${formatNumber(error, 2)}`,
      );
    }
  }

  const product = new Float64Array(x.length);
  multiplyEnvelope(hessian, x, product);
  const objective = x.reduce((sum, xj, j) => sum + size * xj * ((size * product[j]) / 2 + gradient[j]), 0);
  const solution = x.map((xj, j) => xj * size * units[j]);
  const violation = rows.reduce((most, row, i) => {
    const value = rowValue(row, solution);
    return Math.max(most, i < inequalities.length ? -value : Math.abs(value));
  }, 0);
  if (!Number.isFinite(objective + violation + largestMagnitude(solution))) {
    throw new GeometryError('the solution is too large for floating-point numbers');
  }
  return { solution, objective, violation, iterations };
}
