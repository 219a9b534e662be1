import { type Envelope, factorEnvelope, solveFactored, zeroEnvelope } from '../qp/envelope.ts';
import { type Fit, projectSamples, type Samples, sampleSpline } from './samples.ts';
import { Cursor, controlCount, makeSpline, type Spline, type SplineSpace, spanCount, splineSpace } from './spline.ts';

export interface Objective {
  /** The weight of an offset along the curve, where one across it has weight 1. */
  readonly sliding: number;
  /** The distance that matters. It scales a faint bending energy, which decides the curve where no points do. */
  readonly resolution: number;
}

/** Low, so that the parameterization is free to help the fit, and high enough to keep it regular. */
export const SLIDING = 0.02;

export interface NormalEquations {
  readonly hessian: Envelope;
  readonly gradient: Float64Array;
}

/** The six entries of a symmetric 3 × 3 matrix, the planar ones first. */
const ENTRY = [0, 1, 3, 1, 2, 4, 3, 4, 5];
/** For each span: the moments t⁰…t⁶ of each entry of the metric, then t⁰…t³ of each coordinate of the pull. */
const [PULLS, STRIDE] = [42, 54];

function sumMoments({ coords, parameters, weights }: Samples, spline: Spline, feet: Float64Array, sliding: number) {
  const sums = new Float64Array(STRIDE * spanCount(spline));
  const { breaks, closed, dim } = spline;
  const cursor = new Cursor(spline);
  for (let i = 0; i < feet.length; i++) {
    const { x, y, z, dx, dy, dz, span, t } = cursor.moveTo(feet[i]);
    const ex = x - coords[3 * i];
    const ey = y - coords[3 * i + 1];
    const ez = z - coords[3 * i + 2];
    const speed = Math.sqrt(dx * dx + dy * dy + dz * dz) + 1e-100;
    const tx = dx / speed;
    const ty = dy / speed;
    const tz = dz / speed;
    const along = ex * tx + ey * ty + ez * tz;
    const squared = ex * ex + ey * ey + ez * ez;
    // A point beyond an end or a corner has no foot to slide, and far from the curve its tangent is a poor guide.
    const held = (!closed && (i === 0 || i === feet.length - 1)) || along * along > 0.05 * squared + 1e-26;
    const grip = held ? 1 : Math.min(1, sliding + Math.sqrt(squared) / (breaks[span + 1] - breaks[span]));
    const free = 1 - grip;
    const pull = free * along + sliding * speed * (feet[i] - parameters[i]);
    const xx = 1 - free * tx * tx;
    const xy = -free * tx * ty;
    const yy = 1 - free * ty * ty;
    for (let power = 0, at = STRIDE * span, w = weights[i]; power < 7; power++, at += 6, w *= t) {
      sums[at] += w * xx;
      sums[at + 1] += w * xy;
      sums[at + 2] += w * yy;
      if (dim < 3) continue;
      sums[at + 3] -= w * free * tx * tz;
      sums[at + 4] -= w * free * ty * tz;
      sums[at + 5] += w * (1 - free * tz * tz);
    }
    for (let power = 0, at = STRIDE * span + PULLS, w = weights[i]; power < 4; power++, at += 3, w *= t) {
      sums[at] += w * (ex - pull * tx);
      sums[at + 1] += w * (ey - pull * ty);
      sums[at + 2] += w * (ez - pull * tz);
    }
  }
  return sums;
}

/** ∫ (tᵖ)″ (tᑫ)″ dt over a span, at 4p + q. */
const BENDING = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 6, 0, 0, 6, 12];

/** The Gauss-Newton model of the squared distances, in the moves of the control points. */
export function normalEquations(
  samples: Samples,
  spline: Spline,
  feet: Float64Array,
  objective: Objective,
): NormalEquations {
  const { dim, closed, breaks, basis, powers } = spline;
  const count = controlCount(spline);
  const first = new Int32Array(count * dim);
  for (let j = 0; j < count; j++) {
    first.fill(closed && j >= count - 3 ? 0 : Math.max(0, j - 3) * dim, j * dim, (j + 1) * dim);
  }
  const hessian = zeroEnvelope(first);
  const { origin, values } = hessian;
  const gradient = new Float64Array(count * dim);
  const sums = sumMoments(samples, spline, feet, objective.sliding);
  const half = new Float64Array(4);
  for (let span = 0; span < spanCount(spline); span++) {
    const length = breaks[span + 1] - breaks[span];
    if (length === 0) continue;
    const stiffness = Math.min(1e-3, 10 * (objective.resolution / length) ** 2 + 1e-13);
    const at = STRIDE * span;
    for (let j = 0; j < 4; j++) {
      const own = 16 * span + 4 * j;
      for (let a = 0; a < dim; a++) {
        const row = ((span + j) % count) * dim + a;
        for (let p = 0; p < 4; p++) {
          const bent = BENDING[4 * p + 2] * powers[12 * span + 6 + a] + BENDING[4 * p + 3] * powers[12 * span + 9 + a];
          gradient[row] += basis[own + p] * (sums[at + PULLS + 3 * p + a] + stiffness * bent);
        }
        for (let b = 0; b < dim; b++) {
          const entry = at + ENTRY[3 * a + b];
          for (let q = 0; q < 4; q++) {
            let sum = a === b ? stiffness * (basis[own + 2] * BENDING[8 + q] + basis[own + 3] * BENDING[12 + q]) : 0;
            for (let p = 0; p < 4; p++) sum += basis[own + p] * sums[entry + 6 * (p + q)];
            half[q] = sum;
          }
          for (let k = 0, other = 16 * span; k < 4; k++, other += 4) {
            const column = ((span + k) % count) * dim + b;
            if (column > row) continue;
            values[origin[row] + column] +=
              half[0] * basis[other] +
              half[1] * basis[other + 1] +
              half[2] * basis[other + 2] +
              half[3] * basis[other + 3];
          }
        }
      }
    }
  }
  return { hessian, gradient };
}

/** The spline with its control points moved by `unit` times `moves`. */
export function moveSpline(spline: Spline, moves: Float64Array, unit: number): Spline {
  const { dim } = spline;
  const control = spline.control.slice();
  for (let j = 0; j < control.length / 3; j++)
    for (let k = 0; k < dim; k++) control[3 * j + k] += unit * moves[j * dim + k];
  return makeSpline(spline, control);
}

function solveFreely(samples: Samples, spline: Spline, feet: Float64Array, objective: Objective): Spline {
  const { hessian, gradient } = normalEquations(samples, spline, feet, objective);
  factorEnvelope(hessian);
  solveFactored(hessian, gradient);
  return moveSpline(spline, gradient, -1);
}

/** One round without constraints: solve, then move the parameters to their foot points. */
export function improveFit(
  samples: Samples,
  { spline, feet }: Pick<Fit, 'spline' | 'feet'>,
  objective: Objective,
): Fit {
  return projectSamples(samples, solveFreely(samples, spline, feet, objective), feet);
}

/** The least-squares spline for the samples' own parameters. */
export function fitAtParameters(samples: Samples, space: SplineSpace, resolution: number): Spline {
  const zero = makeSpline(space, new Float64Array(3 * controlCount(space)));
  return solveFreely(samples, zero, samples.parameters, { sliding: 1, resolution });
}

/** The nearest spline on other knots: the same curve when they include its own. */
export function withKnots(spline: Spline, breaks: Float64Array): Spline {
  return fitAtParameters(sampleSpline(spline, breaks, 3), splineSpace(spline.dim, spline.closed, breaks), 0);
}
