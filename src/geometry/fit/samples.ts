import { Cursor, type Spline } from './spline.ts';

/** What a spline is fitted to: points of three coordinates, or the means of bins of them. */
export interface Samples {
  readonly coords: Float64Array;
  /** About the arc length at each. Foot points are tied to these loosely, which keeps the spline's speed even. */
  readonly parameters: Float64Array;
  readonly weights: Float64Array;
}

/** A spline with the samples' foot points on it. */
export interface Fit {
  readonly spline: Spline;
  readonly feet: Float64Array;
  readonly spans: Int32Array;
  readonly distances: Float64Array;
  readonly deviation: number;
}

/** Above this many points, fitting works on bins. */
export const MANY_POINTS = 4000;

/**
 * Moves each parameter downhill to its foot point, so a point never jumps to another branch of the curve.
 * @param spent a fit that is no longer needed, whose arrays are used again
 */
export function projectSamples({ coords }: Samples, spline: Spline, start: Float64Array, spent?: Fit): Fit {
  const count = start.length;
  const { feet, distances, spans } = spent ?? {
    feet: new Float64Array(count),
    distances: new Float64Array(count),
    spans: new Int32Array(count),
  };
  const { closed, breaks } = spline;
  const end = breaks[breaks.length - 1];
  const cursor = new Cursor(spline);
  let deviation = 0;
  for (let i = 0; i < count; i++) {
    let foot = start[i];
    let least = Infinity;
    let step = 0;
    for (let round = 0; round < 12; round++) {
      const u = closed ? foot + step : Math.min(Math.max(foot + step, 0), end);
      const { x, y, z, dx, dy, dz, span } = cursor.moveTo(u);
      const ex = coords[3 * i] - x;
      const ey = coords[3 * i + 1] - y;
      const ez = coords[3 * i + 2] - z;
      const squared = ex * ex + ey * ey + ez * ez;
      if (squared >= least) {
        step /= 2;
        continue;
      }
      foot = u;
      least = squared;
      spans[i] = span;
      const along = ex * dx + ey * dy + ez * dz;
      step = along / (dx * dx + dy * dy + dz * dz + 1e-12);
      if (along * step <= 1e-3 * squared + 1e-30) break;
      const reach = Math.max(breaks[span + 1] - breaks[span], Math.sqrt(squared));
      step = Math.min(Math.max(step, -reach), reach);
    }
    feet[i] = foot;
    distances[i] = Math.sqrt(least);
    if (!(distances[i] <= deviation)) deviation = distances[i];
  }
  return { spline, feet, spans, distances, deviation };
}

/** The largest value in each span. */
export function spanMaxima({ spline, spans }: Fit, value: (sample: number) => number): Float64Array {
  const maxima = new Float64Array(spline.breaks.length - 1);
  for (let i = 0; i < spans.length; i++) maxima[spans[i]] = Math.max(maxima[spans[i]], value(i));
  return maxima;
}

export function spanSums({ spline, spans }: Fit, value: (sample: number) => number): Float64Array {
  const sums = new Float64Array(spline.breaks.length - 1);
  for (let i = 0; i < spans.length; i++) sums[spans[i]] += value(i);
  return sums;
}

/**
 * Averages many points into a few bins for each span. What is averaged is the offset from the spline, since a plain
 * mean lies inside a bend. Points farther off than `outlying` stay single, the farthest of each bin.
 */
export function binSamples({ coords, weights }: Samples, fit: Fit, outlying = Infinity): Samples {
  const { spline, feet, distances } = fit;
  const spans = spline.breaks.length - 1;
  const perSpan = Math.max(12, Math.ceil(1000 / spans));
  const sums = new Float64Array(5 * spans * perSpan);
  const farthest = new Int32Array(spans * perSpan).fill(-1);
  const cursor = new Cursor(spline);
  const end = spline.breaks[spans];
  for (let i = 0; i < feet.length; i++) {
    const { x, y, z, span, t } = cursor.moveTo(feet[i]);
    const bin = span * perSpan + Math.min(perSpan - 1, Math.floor(t * perSpan));
    const weight = weights[i];
    sums[5 * bin] += weight * (coords[3 * i] - x);
    sums[5 * bin + 1] += weight * (coords[3 * i + 1] - y);
    sums[5 * bin + 2] += weight * (coords[3 * i + 2] - z);
    sums[5 * bin + 3] += weight * (spline.closed ? feet[i] - end * Math.floor(feet[i] / end) : feet[i]);
    sums[5 * bin + 4] += weight;
    if (distances[i] > (farthest[bin] < 0 ? outlying : distances[farthest[bin]])) farthest[bin] = i;
  }
  const binned = { coords: [] as number[], parameters: [] as number[], weights: [] as number[] };
  for (const [bin, i] of farthest.entries()) {
    const weight = sums[5 * bin + 4];
    if (weight === 0) continue;
    const u = sums[5 * bin + 3] / weight;
    binned.coords.push(...cursor.moveTo(u).point.map((x, k) => x + sums[5 * bin + k] / weight));
    binned.parameters.push(u);
    binned.weights.push(weight);
    if (i < 0) continue;
    binned.coords.push(coords[3 * i], coords[3 * i + 1], coords[3 * i + 2]);
    binned.parameters.push(feet[i]);
    binned.weights.push(1e-3 * weights[i]);
  }
  return packSamples(binned);
}

export function packSamples(lists: Record<keyof Samples, readonly number[]>): Samples {
  return {
    coords: new Float64Array(lists.coords),
    parameters: new Float64Array(lists.parameters),
    weights: new Float64Array(lists.weights),
  };
}

/** Points of a spline, evenly spaced within each of the given spans. */
export function sampleSpline(spline: Spline, breaks: Float64Array, perSpan: number): Samples {
  const lists = { coords: [] as number[], parameters: [] as number[], weights: [] as number[] };
  const cursor = new Cursor(spline);
  const take = (u: number) => {
    const { x, y, z } = cursor.moveTo(u);
    lists.coords.push(x, y, z);
    lists.parameters.push(u);
    lists.weights.push(1);
  };
  for (let span = 0; span < breaks.length - 1; span++) {
    const length = breaks[span + 1] - breaks[span];
    for (let k = 0; k < perSpan && length > 0; k++) take(breaks[span] + (length * k) / perSpan);
  }
  take(breaks[breaks.length - 1]);
  return packSamples(lists);
}
