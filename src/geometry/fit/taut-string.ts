import { cross, dot, normalize, perpendicular, type Vec } from '../algebra/vector.ts';
import type { Trace } from './trace.ts';

/** A stretch of the trace that bends one way. */
export interface Bend {
  readonly from: number;
  readonly to: number;
  readonly sign: number;
}

interface Tube {
  readonly length: Float64Array;
  readonly middle: Float64Array;
  readonly radius: Float64Array;
}

/** The runs of contacts with one wall of a string pulled taut through the tube, its ends at the given heights. */
function contacts({ length, middle, radius }: Tube, startAt: number, endAt: number): Bend[] {
  const last = length.length - 1;
  const runs: { from: number; to: number; sign: number }[] = [];
  let [anchor, height] = [0, middle[0] + startAt * radius[0]];
  while (anchor < last) {
    let [least, most, floor, ceiling, sign] = [-Infinity, Infinity, anchor, anchor, 0];
    for (let j = anchor + 1; j <= last && sign === 0; j++) {
      const run = length[j] - length[anchor];
      const low = (middle[j] + (j < last ? -1 : endAt) * radius[j] - height) / run;
      const high = (middle[j] + (j < last ? 1 : endAt) * radius[j] - height) / run;
      if (low > most) sign = 1;
      else if (high < least) sign = -1;
      else {
        if (low >= least) [least, floor] = [low, j];
        if (high <= most) [most, ceiling] = [high, j];
      }
    }
    if (sign === 0) break;
    anchor = sign > 0 ? ceiling : floor;
    height = middle[anchor] + sign * radius[anchor];
    if (runs.at(-1)?.sign === sign) runs[runs.length - 1].to = anchor;
    else runs.push({ from: anchor, to: anchor, sign });
  }
  return runs;
}

/**
 * The fewest bends that a curve within `tube` of the trace must have, seen along `normal`. Moving a curve sideways by
 * d changes the integral of its heading by d, and of all functions in a tube round that integral the taut string
 * has the fewest inflections. The bends meet where the heading is extreme. A loop is followed three times round.
 */
export function findBends(
  trace: Trace,
  from: number,
  to: number,
  normal: Vec,
  tube: (j: number) => number,
  loop = false,
): Bend[] {
  const east = normalize(perpendicular(normal));
  const north = cross(normal, east);
  const period = to - from;
  const steps = loop ? 3 * period : period;
  const [length, middle, radius, angles] = Array.from({ length: 4 }, () => new Float64Array(steps + 1));
  radius[0] = tube(from);
  for (let k = 0; k < steps; k++) {
    const j = from + (k % period);
    const [x, y] = [dot(trace.headings[j], east), dot(trace.headings[j], north)];
    const angle = Math.atan2(y, x);
    angles[k] = k === 0 ? angle : angle + 2 * Math.PI * Math.round((angles[k - 1] - angle) / (2 * Math.PI));
    const step = (trace.parameters[j + 1] - trace.parameters[j]) * Math.max(1e-3, Math.sqrt(x * x + y * y));
    length[k + 1] = length[k] + step;
    middle[k + 1] = middle[k] + step * (angles[k] - angles[0]);
    radius[k + 1] = tube(j + 1);
  }
  let runs = contacts({ length, middle, radius }, 0, 0);
  for (const [startAt, endAt] of loop || runs.length < 2
    ? []
    : [
        [1, 1],
        [1, -1],
        [-1, 1],
        [-1, -1],
      ]) {
    const other = contacts({ length, middle, radius }, startAt, endAt);
    if (other.length > 0 && other.length < runs.length) runs = other;
  }
  const bends: Bend[] = [];
  let start = 0;
  for (const [r, { to: lastContact, sign }] of runs.entries()) {
    let end = r + 1 < runs.length ? lastContact : steps;
    for (let k = end; k < runs[r + 1]?.from; k++) if (sign * (angles[k] - angles[end]) > 0) end = k;
    const shift = loop ? period : 0;
    const [low, high] = [Math.max(start - shift, 0), Math.min(end - shift, period)];
    if (high > low) bends.push({ from: from + low, to: from + high, sign });
    start = end;
  }
  return bends;
}
