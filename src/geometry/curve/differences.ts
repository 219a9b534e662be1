import type { Points } from '../algebra/points.ts';
import { checkOutputSize, GeometryError } from '../errors.ts';
import { type ConicArc, cosine, sine, singleConicArc, stiffness, versine } from './conic-arc.ts';
import type { Run } from './conic-steps.ts';
import type { Curve } from './curve.ts';
import { curveExtent, roundingOf } from './pieces.ts';
import { checkFiniteCurve } from './positive.ts';

/** The point P, D = P₁ − P₀ and E = P₂ − 2P₁ + P₀ for three coordinates, then the factor h. */
const state = new Float64Array(10);

/**
 * The recurrence `P += D; D += E; E −= h·D`: Wang 1992, eq. 2.12, in a form that keeps its digits. For steps of θ, h is
 * 4 sin²(θ/2) on an ellipse, −4 sinh²(θ/2) on a hyperbola, and 0 on a parabola.
 *
 * Each step waits for the last, so three coordinates together take no longer than one. They go to `first` and to the
 * offsets `second` and `third` from it; where there are fewer, the last is repeated.
 */
function runDifferences(
  out: Float64Array,
  first: number,
  end: number,
  stride: number,
  second: number,
  third: number,
): void {
  const x = state[0];
  const y = state[3];
  const z = state[6];
  const factor = state[9];
  let movedX = 0;
  let movedY = 0;
  let movedZ = 0;
  let stepX = state[1];
  let stepY = state[4];
  let stepZ = state[7];
  let changeX = state[2];
  let changeY = state[5];
  let changeZ = state[8];
  for (let i = first; i < end; i += stride) {
    out[i] = x + movedX;
    out[i + second] = y + movedY;
    out[i + third] = z + movedZ;
    movedX += stepX;
    movedY += stepY;
    movedZ += stepZ;
    stepX += changeX;
    stepY += changeY;
    stepZ += changeZ;
    changeX -= factor * stepX;
    changeY -= factor * stepY;
    changeZ -= factor * stepZ;
  }
}

/** Writes the start of each chord of a run. */
export function writeRun(arc: ConicArc, { from, to, chords }: Run, out: Float64Array, offset: number): void {
  const { shoulder, velocity, acceleration } = arc;
  const dim = shoulder.length;
  const step = (to - from) / chords;
  const span = 2 * sine(arc, step / 2);
  const stiff = stiffness(arc);
  state[9] = stiff * span * span;
  // On a hyperbola errors grow as e to the angle. Short blocks also stay in the cache from one coordinate to the next.
  const block = Math.max(1, Math.floor(Math.min(2048, arc.hyperbolic ? 1 / (arc.rate * step) : Infinity)));
  for (let done = 0; done < chords; done += block) {
    // D and E come from the velocity half a step on and the acceleration a step on: subtraction would lose their digits.
    const u = from + done * step;
    const along = sine(arc, u);
    const across = versine(arc, u);
    const halfSine = sine(arc, u + step / 2);
    const halfCosine = cosine(arc, u + step / 2);
    const nextSine = sine(arc, u + step);
    const nextCosine = cosine(arc, u + step);
    const end = offset + Math.min(done + block, chords) * dim;
    for (let first = 0; first < dim; first += 3) {
      const spare = dim - 1 - first;
      for (let lane = 0; lane < 3; lane++) {
        const k = first + Math.min(lane, spare);
        state[3 * lane] = shoulder[k] + (along * velocity[k] + across * acceleration[k]);
        state[3 * lane + 1] = (halfCosine * velocity[k] + halfSine * acceleration[k]) * span;
        state[3 * lane + 2] = (nextCosine * acceleration[k] - stiff * nextSine * velocity[k]) * span * span;
      }
      runDifferences(out, offset + done * dim + first, end, dim, Math.min(1, spare), Math.min(2, spare));
    }
  }
}

/** @throws GeometryError when the curve runs through infinity */
function finiteConicArc(curve: Curve): ConicArc | undefined {
  // One segment has nothing to be compared with, and finding its extent would cost as much as a thousand points.
  if (curve.segments.length === 1) {
    checkFiniteCurve(curve);
    return singleConicArc(curve, 0);
  }
  const extent = curveExtent(curve);
  return singleConicArc(curve, 1e-9 * extent.radius + 64 * roundingOf(extent));
}

/**
 * `count` points of a conic arc by the difference method, its ends among them. Their chords cut off equal areas.
 * @param into an array to write into, of just the right length, which saves an animation from making one each frame
 * @throws GeometryError unless the curve is one finite conic arc, in any number of segments
 */
export function conicArcPoints(curve: Curve, count: number, into?: Float64Array): Points {
  if (!Number.isInteger(count) || count < 2) throw new GeometryError(`needs at least 2 points, not ${count}`, 'count');
  checkOutputSize(count, 'points', 'count');
  const { dim, segments } = curve;
  const arc = finiteConicArc(curve);
  if (!arc)
    throw new GeometryError('the curve is not one conic arc: it needs quadratic segments of one conic', 'curve');
  if (into && into.length !== count * dim)
    throw new GeometryError(`has room for ${into.length} numbers, where ${count * dim} are needed`, 'into');
  const coords = into ?? new Float64Array(count * dim);
  writeRun(arc, { from: arc.from, to: arc.to, chords: count - 1 }, coords, 0);
  const [first, last] = [segments[0], segments[segments.length - 1]];
  for (let k = 0; k < dim; k++) {
    coords[k] = first[k] / first[dim];
    coords[(count - 1) * dim + k] = last[2 * dim + 2 + k] / last[3 * dim + 2];
  }
  return { dim, coords };
}
