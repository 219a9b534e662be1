import type { Points } from '../algebra/points.ts';
import { checkOutputSize, GeometryError } from '../errors.ts';
import {
  arcAcceleration,
  arcPosition,
  arcVelocity,
  type ConicArc,
  sine,
  singleConicArc,
  stiffness,
} from './conic-arc.ts';
import type { Run } from './conic-steps.ts';
import type { Curve } from './curve.ts';
import { curveExtent, roundingOf } from './pieces.ts';
import { segmentEnd, segmentStart } from './segment.ts';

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
  const step = (to - from) / chords;
  const span = 2 * sine(arc, step / 2);
  const dim = arc.shoulder.length;
  state[9] = stiffness(arc) * span * span;
  // On a hyperbola errors grow as e to the angle. Short blocks also stay in the cache from one coordinate to the next.
  const block = Math.max(1, Math.floor(Math.min(2048, arc.hyperbolic ? 1 / (arc.rate * step) : Infinity)));
  for (let done = 0; done < chords; done += block) {
    const u = from + done * step;
    // D and E in closed form: subtracting points would lose their digits.
    const [point, velocity, acceleration] = [
      arcPosition(arc, u),
      arcVelocity(arc, u + step / 2),
      arcAcceleration(arc, u + step),
    ];
    const end = offset + Math.min(done + block, chords) * dim;
    for (let k = 0; k < dim; k += 3) {
      const spare = dim - 1 - k;
      for (let lane = 0; lane < 3; lane++) {
        const axis = k + Math.min(lane, spare);
        state[3 * lane] = point[axis];
        state[3 * lane + 1] = velocity[axis] * span;
        state[3 * lane + 2] = acceleration[axis] * span * span;
      }
      runDifferences(out, offset + done * dim + k, end, dim, Math.min(1, spare), Math.min(2, spare));
    }
  }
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
  const extent = curveExtent(curve);
  const arc = singleConicArc(curve, 1e-9 * extent.radius + 64 * roundingOf(extent));
  if (!arc)
    throw new GeometryError('the curve is not one conic arc: it needs quadratic segments of one conic', 'curve');
  if (into && into.length !== count * dim)
    throw new GeometryError(`has room for ${into.length} numbers, where ${count * dim} are needed`, 'into');
  const coords = into ?? new Float64Array(count * dim);
  writeRun(arc, { from: arc.from, to: arc.to, chords: count - 1 }, coords, 0);
  coords.set(segmentStart(segments[0], dim));
  coords.set(segmentEnd(segments[segments.length - 1], dim), (count - 1) * dim);
  return { dim, coords };
}
