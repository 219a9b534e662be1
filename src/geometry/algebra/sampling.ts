import { checkOutputSize, formatNumber, GeometryError } from '../errors.ts';
import { parseFormula } from './formula.ts';
import type { Points } from './points.ts';
import { seededRandom } from './random.ts';

/** `count` evenly spaced numbers, both ends included. */
export function evenlySpaced(from: number, to: number, count: number): Float64Array {
  checkOutputSize(count, 'numbers', 'count');
  const numbers = new Float64Array(count);
  for (let i = 0; i < count; i++)
    numbers[i] = i === 0 ? from : i === count - 1 ? to : from + ((to - from) * i) / (count - 1);
  return numbers;
}

/**
 * The points whose coordinates are formulas in `t`, keyed by axis, and in the named constants.
 * @throws GeometryError for a formula that cannot be read, or has no value at a parameter
 */
export function sampleFormulas(
  formulas: Record<string, string>,
  parameters: Float64Array,
  constants: Record<string, number> = {},
): Points {
  const axes = Object.entries(formulas);
  const dim = axes.length;
  const coords = new Float64Array(parameters.length * dim);
  const values = Float64Array.of(0, ...Object.values(constants));
  for (const [k, [axis, text]] of axes.entries()) {
    const formula = parseFormula(text, ['t', ...Object.keys(constants)], axis);
    for (let i = 0; i < parameters.length; i++) {
      values[0] = parameters[i];
      const value = formula(values);
      if (!Number.isFinite(value))
        throw new GeometryError(`has no finite value at t = ${formatNumber(values[0])}`, axis);
      coords[i * dim + k] = value;
    }
  }
  return { dim, coords };
}

/** The points with independent normal noise on every coordinate. */
export function addNoise({ dim, coords }: Points, sigma: number, seed: number): Points {
  const { normal } = seededRandom(seed);
  return { dim, coords: coords.map((x) => x + sigma * normal()) };
}
