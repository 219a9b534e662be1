import { angleBetween, normalize, type Vec } from '../algebra/vector.ts';
import { findInterval } from '../curve/curve.ts';
import { type Fit, type Samples, sampleSpline, spanMaxima, spanSums } from './samples.ts';
import { Cursor, vectorAt } from './spline.ts';

/** The pilot fit as a fine polyline, with what is known of its accuracy at each point. */
export interface Trace extends Samples {
  readonly points: readonly Vec[];
  /** The unit direction from each point to the next. */
  readonly headings: readonly Vec[];
  /** The turning before each point, in radians. */
  readonly turning: Float64Array;
  /** The standard error that the noise leaves in the pilot. */
  readonly doubt: Float64Array;
  /** How far a curve may stray from the pilot and keep the tolerance. */
  readonly room: Float64Array;
}

export function tracePilot(pilot: Fit, sigma: number, tolerance: number): Trace {
  const { spline, distances } = pilot;
  const samples = sampleSpline(spline, spline.breaks, spline.breaks.length < 12 ? 16 : 8);
  const { parameters, coords } = samples;
  const points = Array.from(parameters, (_, j) => vectorAt(coords, j));
  const cursor = new Cursor(spline);
  const headings = points
    .slice(1)
    .map((_, j) => normalize(cursor.moveTo((parameters[j] + parameters[j + 1]) / 2).velocity));
  const turning = new Float64Array(points.length);
  for (let j = 1; j < points.length; j++) {
    turning[j] = turning[j - 1] + (j < headings.length ? angleBetween(headings[j - 1], headings[j]) : 0);
  }
  const counts = spanSums(pilot, () => 1);
  const farthest = spanMaxima(pilot, (i) => distances[i]);
  const spans = Array.from(parameters, (u) => findInterval(spline.breaks, u));
  // Near a free end the points hold the pilot from one side only.
  const { breaks, closed } = spline;
  const [first, last, end] = [breaks[1], breaks[breaks.length - 2], breaks[breaks.length - 1]];
  const looseness = (u: number) => (closed ? 1 : 1 + 1.5 * Math.max(0, 1 - u / first, (u - last) / (end - last)));
  return {
    ...samples,
    points,
    headings,
    turning,
    doubt: Float64Array.from(
      spans,
      (span, j) => (looseness(parameters[j]) * sigma) / Math.sqrt(Math.max(1, counts[span])),
    ),
    room: Float64Array.from(spans, (span) => tolerance - farthest[span]),
  };
}
