import { Conditions } from './conditions.ts';
import { type Envelope, zeroEnvelope } from './envelope.ts';
import { type BandedProgram, interiorPoint, largestMagnitude } from './interior-point.ts';

function diagonalMatrix(size: number, entry: number): Envelope {
  const matrix = zeroEnvelope(Int32Array.from({ length: size }, (_, i) => i));
  matrix.values.fill(entry);
  return matrix;
}

/**
 * The condition that is missed most where the squared violations are least, and by how much. Each pass starts from
 * the last one's point and magnifies what is left, so that a tiny conflict shows as clearly as a large one.
 */
export function leastViolation(conditions: Conditions, size: number): { index: number; violation: number } {
  const x = new Float64Array(size);
  let worst = { index: 0, violation: 1 };
  for (let pass = 0; pass < 3 && worst.violation > 1e-13; pass++) {
    const unit = worst.violation;
    const relaxed = new Conditions();
    for (let i = 0; i < conditions.count; i++) {
      relaxed.termsOf(conditions, i);
      let bound = conditions.bounds[i];
      for (let k = conditions.starts[i]; k < conditions.starts[i + 1]; k++) {
        bound -= conditions.coefficients[k] * x[conditions.columns[k]];
      }
      if (conditions.equal[i]) relaxed.equalTo(bound / unit, 1);
      else relaxed.atLeast(bound / unit, 1);
    }
    const program = { hessian: diagonalMatrix(size, 1e-12), gradient: new Float64Array(size), conditions: relaxed };
    const step = interiorPoint(program, 1e-12).x;
    for (let j = 0; j < size; j++) x[j] += unit * step[j];
    worst = { index: 0, violation: 0 };
    for (let index = 0; index < conditions.count; index++) {
      const violation = conditions.violation(index, x);
      if (violation > worst.violation) worst = { index, violation };
    }
  }
  return worst;
}

/** A direction in which the objective falls for ever within the conditions: Hd = 0, Ad ≥ 0 and gᵀd < 0. */
export function endlessDescent({ hessian, gradient, conditions }: BandedProgram): Float64Array | undefined {
  const size = gradient.length;
  const steepest = largestMagnitude(gradient);
  if (steepest === 0) return undefined;
  const cone = new Conditions();
  for (let i = 0; i < conditions.count; i++) {
    cone.termsOf(conditions, i);
    if (conditions.equal[i]) cone.equalTo(0);
    else cone.atLeast(0);
  }
  const { first, origin, values } = hessian;
  const last = Int32Array.from(first, (_, i) => i);
  for (let i = 0; i < size; i++) for (let j = first[i]; j < i; j++) last[j] = i;
  for (let i = 0; i < size; i++) {
    for (let j = first[i]; j <= i; j++) cone.term(j, values[origin[i] + j]);
    for (let j = i + 1; j <= last[i]; j++) if (first[j] <= i) cone.term(j, values[origin[j] + i]);
    cone.equalTo(0);
  }
  const downhill = { hessian: diagonalMatrix(size, 1), gradient: gradient.map((g) => g / steepest), conditions: cone };
  const { x } = interiorPoint(downhill, 1e-15);
  const length = largestMagnitude(x);
  const inside = cone.bounds.every((_, i) => cone.violation(i, x) <= 1e-9 * length);
  // The projection of −g onto a cone has g·x = −x·x, which tells a faint descent from what the iteration left over.
  const falls = x.reduce((sum, entry, j) => sum + entry * (downhill.gradient[j] + entry / 2), 0) < 0;
  return inside && (length > 1e-7 || (falls && length > 1e-11)) ? x.map((entry) => entry / length) : undefined;
}
