import { distance } from '../algebra/vector.ts';
import { vectorAt } from './spline.ts';

export interface Noise {
  /** The standard deviation of each coordinate. */
  readonly sigma: number;
  /** Whether it is the same at twice the stride, as noise is and the fine detail of a smooth curve is not. */
  readonly white: boolean;
}

const PROBES = 2000;

export const median = (values: readonly number[]): number => new Float64Array(values).sort()[values.length >> 1] ?? 0;

/** The median fourth divided difference across the chord, scaled to the noise that would cause it. */
function roughness(coords: Float64Array, dim: number, stride: number): { sigma: number; chord: number } {
  const places = coords.length / 3 - 4 * stride;
  const [offsets, chords, along] = [[] as number[], [] as number[], new Float64Array(5)];
  for (let i = 0; i < places; i += Math.ceil(places / PROBES)) {
    const [start, end] = [3 * i, 3 * (i + 4 * stride)];
    const ax = coords[end] - coords[start];
    const ay = coords[end + 1] - coords[start + 1];
    const az = coords[end + 2] - coords[start + 2];
    const squared = ax * ax + ay * ay + az * az;
    for (let j = 0, at = start; j < 5; j++, at += 3 * stride) {
      along[j] = (coords[at] * ax + coords[at + 1] * ay + coords[at + 2] * az) / squared;
    }
    let x = 0;
    let y = 0;
    let z = 0;
    let gain = 0;
    for (let j = 0, at = start; j < 5; j++, at += 3 * stride) {
      let product = 1;
      for (let k = 0; k < 5; k++) if (k !== j) product *= along[j] - along[k];
      x += (coords[at] - coords[start]) / product;
      y += (coords[at + 1] - coords[start + 1]) / product;
      z += (coords[at + 2] - coords[start + 2]) / product;
      gain += 1 / (product * product);
    }
    const offset = Math.sqrt((x * x + y * y + z * z) / gain);
    if (Number.isFinite(offset)) offsets.push(offset);
    chords.push(Math.sqrt(squared) / 4);
  }
  // The medians of the chi distributions with one and two degrees of freedom.
  return { sigma: median(offsets) / (dim === 2 ? 0.6745 : 1.1774), chord: median(chords) };
}

/** Noise would make the steps uneven. Where they are even, as along a protein, a zigzag is shape. */
function explainedBySteps(coords: Float64Array): number {
  const count = Math.min(coords.length / 3, 200);
  const steps = Array.from({ length: count - 1 }, (_, i) => distance(vectorAt(coords, i), vectorAt(coords, i + 1)));
  return Math.sqrt(median(steps) * median(steps.slice(1).map((step, i) => Math.abs(step - steps[i]))));
}

/** Estimates the noise from points far enough apart for their chord to show the curve's direction. */
export function estimateNoise(coords: Float64Array, dim: number): Noise {
  const count = coords.length / 3;
  if (count < 16) return { sigma: 0, white: false };
  let stride = 1;
  let here = roughness(coords, dim, 1);
  let wider = roughness(coords, dim, 2);
  const explained = explainedBySteps(coords);
  if (explained < here.sigma / 2) return { sigma: 0, white: false };
  while (here.chord < 5 * here.sigma && wider.sigma < 1.5 * here.sigma && 32 * stride < count) {
    stride *= 2;
    [here, wider] = [wider, roughness(coords, dim, 2 * stride)];
  }
  return { sigma: here.sigma, white: wider.sigma < 1.5 * here.sigma };
}

/** The distance from the curve that the farthest of so many noisy points seldom exceeds. */
export const noiseBand = (sigma: number, count: number, dim: number): number =>
  sigma * (Math.sqrt(2 * Math.log(count)) + (dim === 2 ? 0.6 : 1.1));
