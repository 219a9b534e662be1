import { angleBetween, norm, type Vec } from '../algebra/vector.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import { writeSegmentPoint } from '../curve/evaluate.ts';
import { curveLength } from '../curve/length.ts';
import type { Segment } from '../curve/segment.ts';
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

/** Arcs, each starting where the last ends, as a curve. */
export function chainCurve(carrier: Carrier, arcs: readonly Section[], options: ChainOptions = {}): Curve {
  const { closed, step = ({ chord }) => chord } = options;
  const parts = arcs.map((arc) => accurateParts(arc, carrier));
  const steps = parts.flatMap((own, i) => own.map(() => step(arcs[i]) / own.length));
  return makeCurve(parts.flat().map(sectionControls), { closed, breaks: breaksFrom(steps) });
}

export const chainLength = ({ round }: Carrier, arcs: readonly Section[], curve: Curve): number =>
  round ? arcs.reduce((sum, arc) => sum + circularLength(arc), 0) : curveLength(curve);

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
      const at = [...point];
      if (norm(at) < Infinity) largest = Math.max(largest, distanceOff(carrier, at) || 0);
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

export function measuredChain(carrier: Carrier, arcs: readonly Section[], options: ChainOptions): ArcSpline {
  const curve = chainCurve(carrier, arcs, options);
  const length = chainLength(carrier, arcs, curve);
  return { curve, length, kink: largestKink(curve), deviation: largestOffset(carrier, curve) };
}
