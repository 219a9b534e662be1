import { dot, type Vec } from './vector.ts';

/** Solves a small positive definite system, whose right side is the last column, in place. */
function solveDefinite(rows: number[][]): number[] {
  const size = rows.length;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      const factor = j === i ? 0 : rows[j][i] / rows[i][i];
      for (let k = i; k <= size; k++) rows[j][k] -= factor * rows[i][k];
    }
  }
  return rows.map((row, i) => row[size] / row[i]);
}

const NUDGE = 1e-7;

/**
 * Lessens a sum of squares by at most `steps` Levenberg–Marquardt steps from zero, with a numerical Jacobian.
 * @param size the number of unknowns: a few, each of a scale near 1
 */
export function lessenSquares(residuals: (x: Vec) => number[], size: number, steps: number): Vec {
  let x: number[] = new Array(size).fill(0);
  let current = residuals(x);
  let damping = 1e-5;
  for (let step = 0; step < steps; step++) {
    const columns = x.map((value, k) => {
      const column = residuals(x.with(k, value + NUDGE));
      for (let i = 0; i < column.length; i++) column[i] = (column[i] - current[i]) / NUDGE;
      return column;
    });
    const normal = columns.map(() => new Array<number>(size + 1).fill(0));
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) normal[i][j] = normal[j][i] = dot(columns[i], columns[j]);
      normal[i][size] = dot(columns[i], current);
    }
    const trace = normal.reduce((sum, row, i) => sum + row[i], 0);
    if (!(trace > 0 && trace < Infinity)) break;
    const before = dot(current, current);
    for (let attempt = 0; attempt < 5; attempt++) {
      const change = solveDefinite(normal.map((row, i) => row.with(i, row[i] + damping * trace)));
      const trial = x.map((value, k) => value - change[k]);
      const next = residuals(trial);
      if (dot(next, next) < before) {
        [x, current, damping] = [trial, next, damping / 30];
        break;
      }
      damping *= 30;
    }
    if (!(dot(current, current) < 0.8 * before)) break;
  }
  return x;
}
