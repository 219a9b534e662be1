import { angleBetween, type Vec } from '../algebra/vector.ts';
import { type Curve, curveFromSegments } from '../curve/curve.ts';
import { writeSegmentPoint } from '../curve/evaluate.ts';
import { curveLength } from '../curve/length.ts';
import { makeSegment, type Segment } from '../curve/segment.ts';
import { type Carrier, distanceOff } from './carrier.ts';
import { accurateParts, circularLength, type Section, sectionControls } from './section.ts';

/** Parameters that advance by the steps, and still do where a step is lost to rounding. */
export function breaksFrom(steps: readonly number[]): number[] {
  const breaks = [0];
  for (const [i, step] of steps.entries()) breaks.push(breaks[i] + Math.max(step, 2 * Number.EPSILON * breaks[i]));
  return breaks;
}

interface ChainOptions {
  readonly closed?: boolean;
  /** How far the parameter advances along an arc. Default: by its chord, which makes a smooth chain C¹. */
  step?(arc: Section): number;
}

/** Arcs, each starting where the last ends, as a curve. None is kept, so a long chain needs little memory. */
export function chainOf(
  carrier: Carrier,
  arcs: Iterable<Section>,
  options: ChainOptions,
): { curve: Curve; length: number } {
  const { closed, step = ({ chord }) => chord } = options;
  const segments: Segment[] = [];
  const steps: number[] = [];
  let circular = 0;
  for (const arc of arcs) {
    const parts = accurateParts(arc, carrier);
    for (const part of parts) {
      segments.push(makeSegment(sectionControls(part)));
      steps.push(step(arc) / parts.length);
    }
    circular += circularLength(arc);
  }
  const curve = curveFromSegments(carrier.dim, segments, { closed, breaks: breaksFrom(steps) });
  return { curve, length: carrier.round ? circular : curveLength(curve) };
}

/** The direction from an end of a line or conic segment towards its neighbouring control point, or the reverse. */
function headingOf(segment: Segment, dim: number, atEnd: boolean): Vec {
  const [own, next] = atEnd ? [segment.length - dim - 1, segment.length - 2 * dim - 2] : [0, dim + 1];
  const heading: number[] = [];
  for (let k = 0; k < dim; k++)
    heading.push((atEnd ? -1 : 1) * (segment[next + k] - segment[next + dim] * segment[own + k]));
  return heading;
}

/** The largest angle, in radians, at the joins of lines and conics. `isCorner` leaves out the join before a segment. */
export function largestKink({ segments, dim, closed }: Curve, isCorner = (_segment: number) => false): number {
  let largest = 0;
  for (let i = closed ? 0 : 1; i < segments.length; i++) {
    if (isCorner(i)) continue;
    const before = segments[(i + segments.length - 1) % segments.length];
    largest = Math.max(largest, angleBetween(headingOf(before, dim, true), headingOf(segments[i], dim, false)));
  }
  return largest;
}

/** The largest distance from the carrier at five points of each conic, which fix the quartic that measures it. */
function largestOffset(carrier: Carrier, { segments, dim }: Curve): number {
  const point = new Float64Array(dim);
  let largest = 0;
  for (const segment of carrier.surface ? segments : []) {
    for (let t = 0; t <= 1; t += 0.25) {
      writeSegmentPoint(segment, dim, t, point, 0);
      const at: number[] = [];
      for (let k = 0; k < dim; k++) at.push(point[k]);
      // The apex of a cone has no gradient to measure by.
      largest = Math.max(largest, distanceOff(carrier, at) || 0);
    }
  }
  return largest;
}

/** A smooth curve of arcs, with what was measured on its control points. */
export interface ArcSpline {
  readonly curve: Curve;
  readonly length: number;
  /** The largest angle between tangents at a join, in radians. */
  readonly kink: number;
  /** The largest distance from the sphere or quadric. */
  readonly deviation: number;
}

export const evidenceOf = (carrier: Carrier, curve: Curve): Pick<ArcSpline, 'kink' | 'deviation'> => ({
  kink: largestKink(curve),
  deviation: largestOffset(carrier, curve),
});

export function measuredChain(carrier: Carrier, arcs: Iterable<Section>, options: ChainOptions): ArcSpline {
  const chain = chainOf(carrier, arcs, options);
  return { ...chain, ...evidenceOf(carrier, chain.curve) };
}
