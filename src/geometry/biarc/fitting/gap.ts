import { findInterval } from '../../curve/curve.ts';
import { type Arc, tangentOnArc } from '../arc.ts';
import { type Run, writeRunPoint } from './runs.ts';

/** How closely to look: the samples on an arc, the least on a stretch for each degree, and the steps towards each peak. */
export interface Scrutiny {
  readonly samples: number;
  readonly perDegree: number;
  readonly steps: number;
}

export const GLANCE: Scrutiny = { samples: 8, perDegree: 1, steps: 3 };
export const THOROUGH: Scrutiny = { samples: 31, perDegree: 3, steps: 12 };

/** The distance from a point to an arc of at most a half circle. It never refers to the centre, and allocates nothing. */
function distanceFrom(arc: Arc): (point: Float64Array) => number {
  const { start, end, tangent, inward, length } = arc;
  const onward = tangentOnArc(arc, length);
  const turn = arc.curvature * length;
  return (point) => {
    let [along, across, past, fromStart, fromEnd] = [0, 0, 0, 0, 0];
    for (let k = 0; k < point.length; k++) {
      const offset = (point[k] - start[k]) / length;
      const beyond = (point[k] - end[k]) / length;
      along += offset * tangent[k];
      across += offset * inward[k];
      past += beyond * onward[k];
      fromStart += offset * offset;
      fromEnd += beyond * beyond;
    }
    if (along < 0 || past > 0) return length * Math.sqrt(Math.min(fromStart, fromEnd));
    const power = turn * (along * along + across * across) - 2 * across;
    let squared = (power / (1 + Math.sqrt(Math.max(0, 1 + turn * power)))) ** 2;
    for (let k = 0; k < point.length; k++)
      squared += ((point[k] - start[k]) / length - along * tangent[k] - across * inward[k]) ** 2;
    return length * Math.sqrt(squared);
  };
}

/**
 * The largest distance between an arc and the part of a run that goes from its start to its end. It is measured from
 * the run, and holds the other way too: nearer to the arc than its radius, the run cannot pass without its foot point
 * sweeping all of it.
 */
export function largestGap(run: Run, from: number, to: number, arc: Arc, scrutiny: Scrutiny): number {
  const { breaks, stretches } = run;
  const distance = distanceFrom(arc);
  const point = new Float64Array(arc.start.length);
  let largest = 0;
  for (let index = findInterval(breaks, from); index < stretches.length && breaks[index] < to; index++) {
    const [low, high] = [Math.max(from, breaks[index]), Math.min(to, breaks[index + 1])];
    const gapAt = (at: number) => {
      writeRunPoint(run, index, Math.min(high, Math.max(low, at)), point);
      return distance(point);
    };
    const least =
      1 + (scrutiny.perDegree * stretches[index].degree * (high - low)) / (breaks[index + 1] - breaks[index]);
    const count = Math.ceil(Math.max(least, (scrutiny.samples * (high - low)) / (to - from)));
    const width = (high - low) / count;
    let [before, gap] = [0, gapAt(low)];
    for (let i = 0; i <= count; i++) {
      const after = i < count ? gapAt(low + (i + 1) * width) : 0;
      if (gap >= before && gap >= after && gap > 0.6 * largest)
        largest = Math.max(largest, climb(gapAt, low + i * width, gap, width, scrutiny.steps));
      before = gap;
      gap = after;
    }
  }
  return largest * arc.curvature < 1 ? largest : largest + arc.length;
}

/** The top of the peak within `width` of a place. */
function climb(heightAt: (at: number) => number, place: number, height: number, width: number, steps: number): number {
  let at = place;
  let top = height;
  for (let step = 0, reach = width / 2; step < steps; step++, reach /= 2) {
    const left = heightAt(at - reach);
    const other = left > top ? left : heightAt(at + reach);
    if (other <= top) continue;
    at += left > top ? -reach : reach;
    top = other;
  }
  return top;
}
