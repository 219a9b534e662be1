import type { Vec } from '../algebra/vector.ts';

/** The homogeneous control points of a rational Bézier segment, packed: `dim + 1` numbers each, weight last. */
export type Segment = Float64Array;

export const makeSegment = (controls: readonly Vec[]): Segment => Float64Array.from(controls.flat());

export const segmentDegree = (segment: Segment, dim: number): number => segment.length / (dim + 1) - 1;

export function segmentControls(segment: Segment, dim: number): number[][] {
  const controls: number[][] = [];
  for (let i = 0; i < segment.length; i += dim + 1) controls.push(Array.from(segment.subarray(i, i + dim + 1)));
  return controls;
}

/** The Bernstein coefficients of one homogeneous coordinate; `axis = dim` gives the weights. */
export function segmentCoordinate(segment: Segment, dim: number, axis: number): number[] {
  const coefficients: number[] = [];
  for (let i = axis; i < segment.length; i += dim + 1) coefficients.push(segment[i]);
  return coefficients;
}

/** The parts before and after `t`, by de Casteljau's algorithm. */
export function splitSegment(segment: Segment, dim: number, t: number): [Segment, Segment] {
  const stride = dim + 1;
  const before = segment.slice();
  const after = segment.slice();
  for (let offset = stride; offset < segment.length; offset += stride) {
    for (let i = 0; i < segment.length - offset; i++) after[i] = (1 - t) * after[i] + t * after[i + stride];
    for (let k = 0; k < stride; k++) before[offset + k] = after[k];
  }
  return [before, after];
}

/** The homogeneous point at `t`. */
export function evaluateSegment(segment: Segment, dim: number, t: number): number[] {
  const stride = dim + 1;
  const work: number[] = [];
  for (let i = 0; i < segment.length; i++) work.push(segment[i]);
  for (let end = work.length - stride; end > 0; end -= stride) {
    for (let i = 0; i < end; i++) work[i] = (1 - t) * work[i] + t * work[i + stride];
  }
  return work.slice(0, stride);
}
