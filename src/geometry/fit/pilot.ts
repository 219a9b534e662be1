import type { Reporter } from '../errors.ts';
import { fitAtParameters } from './normal-equations.ts';
import { binSamples, type Fit, MANY_POINTS, projectSamples, type Samples, spanMaxima, spanSums } from './samples.ts';
import { Cursor, halveSpans, spanCount, splineSpace } from './spline.ts';

export interface PilotPlan extends Reporter {
  readonly dim: number;
  readonly closed: boolean;
  /** The start, the corners and the end. */
  readonly stops: readonly number[];
  /** Whether a closed curve starts at a corner. */
  readonly sharpSeam: boolean;
  readonly sigma: number;
  /** The distance up to which a point may be noise. */
  readonly band: number;
  /** The distance that is good enough in any case. */
  readonly enough: number;
}

/** The most spans that a fit may have. */
export const MAX_SPANS = 20_000;

function firstKnots({ stops, closed, sharpSeam }: PilotPlan, count: number): Float64Array {
  const breaks = sharpSeam ? [0, 0, 0] : [0];
  const spans = count < 8 && !closed ? 1 : 4;
  for (let k = 1; k < stops.length; k++) {
    for (let j = 1; j < spans; j++) breaks.push(stops[k - 1] + ((stops[k] - stops[k - 1]) * j) / spans);
    breaks.push(stops[k]);
    if (k < stops.length - 1) breaks.push(stops[k], stops[k]);
  }
  return Float64Array.from(breaks);
}

/** The parameters stay as they are: foot points on a spline that is still too coarse would scramble them. */
function fitOn(samples: Samples, breaks: Float64Array, { dim, closed, enough, band }: PilotPlan): Fit {
  const spline = fitAtParameters(samples, splineSpace(dim, closed, breaks), Math.max(4 * enough, band) / 2);
  return projectSamples(samples, spline, samples.parameters);
}

/**
 * Which spans gain more from the finer fit than fitting noise would explain: Akaike's criterion, locally, made
 * stricter by `caution`.
 */
export function gainsMoreThanChance(samples: Samples, fit: Fit, finer: Fit, plan: PilotPlan, caution = 1) {
  const counts = spanSums(fit, () => 1);
  const [coarse, fine] = [new Cursor(fit.spline), new Cursor(finer.spline)];
  const gains = spanSums(fit, (i) => {
    coarse.moveTo(fit.feet[i]);
    fine.moveTo(finer.feet[i]);
    return samples.weights[i] * ((coarse.x - fine.x) ** 2 + (coarse.y - fine.y) ** 2 + (coarse.z - fine.z) ** 2);
  });
  const weights = spanSums(fit, (i) => samples.weights[i]);
  const chance = caution * (plan.dim === 2 ? 3.5 : 5) * plan.sigma ** 2;
  return (span: number): boolean => {
    const pooled = gains[span] / 2 + ((gains[span - 1] ?? gains[span]) + (gains[span + 1] ?? gains[span])) / 4;
    const gain = Math.min(pooled, 1.5 * gains[span]);
    return counts[span] >= 4 && gain > chance && gain > weights[span] * (plan.enough / 2) ** 2;
  };
}

function worthHalving(samples: Samples, fit: Fit, plan: PilotPlan): (span: number) => boolean {
  const counts = spanSums(fit, () => 1);
  const breaks = halveSpans(fit.spline.breaks, (span) => counts[span] >= 4);
  return gainsMoreThanChance(samples, fit, fitOn(samples, breaks, plan), plan);
}

function grow(samples: Samples, start: Fit, plan: PilotPlan, rounds: number): Fit {
  const { weights } = samples;
  const most = Math.min(MAX_SPANS, 3 * weights.length + 4 * plan.stops.length);
  let fit = start;
  for (let round = 0; round < rounds && spanCount(fit.spline) < most; round++) {
    plan.progress?.(0.4 * (1 - 0.8 ** round));
    const { distances, spline } = fit;
    const misses = spanMaxima(fit, (i) => distances[i] / Math.max(plan.enough, plan.band / Math.sqrt(weights[i])));
    // A bad span spoils its neighbours, which may need no knot once it has one.
    const worst = (span: number) => Math.max(1, (misses[span - 1] ?? 0) / 3, (misses[span + 1] ?? 0) / 3);
    let room = most - spanCount(spline);
    let breaks = halveSpans(spline.breaks, (span) => misses[span] > worst(span) && room-- > 0);
    if (breaks.length === spline.breaks.length && plan.band > plan.enough) {
      breaks = halveSpans(spline.breaks, worthHalving(samples, fit, plan));
    }
    if (breaks.length === spline.breaks.length) break;
    fit = fitOn(samples, breaks, plan);
  }
  return fit;
}

function everyNth({ coords, parameters, weights }: Samples, stride: number): Samples {
  const count = Math.ceil(weights.length / stride);
  const index = (i: number) => Math.round((i * (weights.length - 1)) / (count - 1));
  return {
    coords: Float64Array.from({ length: 3 * count }, (_, k) => coords[3 * index(Math.floor(k / 3)) + (k % 3)]),
    parameters: Float64Array.from({ length: count }, (_, i) => parameters[index(i)]),
    weights: new Float64Array(count).fill(1),
  };
}

/** An unconstrained fit with as many knots as the points justify. The shape is read from it. */
export function fitPilot(points: Samples, plan: PilotPlan): Fit {
  const count = points.weights.length;
  const few = count > MANY_POINTS ? everyNth(points, Math.ceil(count / MANY_POINTS)) : points;
  let fit = grow(few, fitOn(few, firstKnots(plan, count), plan), plan, 40);
  if (few === points) return fit;
  let whole = projectSamples(points, fit.spline, points.parameters);
  for (let pass = 0; pass < 8; pass++) {
    const bins = binSamples(points, whole, Math.max(plan.band, plan.enough));
    const spans = spanCount(fit.spline);
    fit = grow(bins, fitOn(bins, fit.spline.breaks, plan), plan, 3);
    whole = projectSamples(points, fit.spline, whole.feet, whole);
    if (spanCount(fit.spline) < 1.5 * spans && whole.deviation < 1.5 * Math.max(plan.band, plan.enough)) break;
    if (spanCount(fit.spline) === spans) break;
  }
  return whole;
}
