import { type Points, pointCount, pointsInDimension } from '../algebra/points.ts';
import { findInterval } from '../curve/curve.ts';
import { formatNumber, GeometryError, type Reporter } from '../errors.ts';
import { fitWithCorrections, type Goal, type Outcome, succeeded } from './constrained-fit.ts';
import { shapeConstraints } from './constraints.ts';

import { placeKnots } from './corrective-knots.ts';
import { type Data, outOfFrame, prepareData, spreadOf } from './data.ts';
import { type Knots, mapSkeleton } from './knots.ts';
import { type LayoutOptions, layOut } from './layout.ts';
import { estimateNoise, noiseBand } from './noise.ts';
import { improveFit, SLIDING, withKnots } from './normal-equations.ts';
import { fitPilot, gainsMoreThanChance, type PilotPlan } from './pilot.ts';
import { NO_PINS } from './pins.ts';
import { type Fit, MANY_POINTS, projectSamples, type Samples } from './samples.ts';
import { buildSkeleton } from './skeleton.ts';
import { halveSpans, spanCount } from './spline.ts';
import { tracePilot } from './trace.ts';

export interface KnotOptions extends LayoutOptions, Reporter {
  /** The largest distance allowed. Absent: chosen from the estimated noise. */
  readonly tolerance?: number;
  /** One for each point. A point of weight 0 is left out. */
  readonly weights?: ArrayLike<number>;
}

/** A parameter for every point of the input: one that was merged or left out takes its neighbour's. */
function feetOfAll(feet: Float64Array, { indices, frame }: Data, count: number): Float64Array {
  const all = new Float64Array(count);
  for (let i = 0, kept = 0; i < count; i++) {
    if (kept + 1 < indices.length && indices[kept + 1] === i) kept++;
    all[i] = feet[kept] * frame.unit;
  }
  return all;
}

/** Halves the spans that miss the points in a way that noise does not explain, though within the tolerance. */
function withoutBias(samples: Samples, outcome: Outcome, goal: Goal, plan: PilotPlan): Outcome {
  const { spline, feet } = outcome.fit;
  if (feet.length > MANY_POINTS) return outcome;
  const halved = withKnots(
    spline,
    halveSpans(spline.breaks, () => true),
  );
  const finer = improveFit(samples, { spline: halved, feet }, { sliding: SLIDING, resolution: goal.tolerance / 10 });
  const biased = gainsMoreThanChance(samples, outcome.fit, finer, plan, 1.5);
  const breaks = halveSpans(spline.breaks, biased);
  if (breaks.length === spline.breaks.length) return outcome;
  const refined = fitWithCorrections(samples, projectSamples(samples, withKnots(spline, breaks), feet), goal);
  return succeeded(refined, goal) ? refined : outcome;
}

/** Reads the shape from the pilot and fits it. Where that misses the tolerance, smaller features come to count. */
function fitShape(samples: Samples, pilot: Fit, plan: PilotPlan, tolerance: number, automatic: boolean) {
  const trace = tracePilot(pilot, plan.sigma, tolerance);
  const room = (j: number) => (automatic ? 0 : trace.room[j]);
  const chance = trace.doubt.map((doubt) => Math.max(0.3 * plan.sigma + 3 * doubt, 1e-3 * tolerance));
  const tube = chance.map((radius, j) => Math.max(radius, 0.8 * room(j)));
  const evenness = chance.map((radius, j) => Math.max(0.9 * radius, 0.3 * room(j)));
  const allowed = trace.doubt.map((doubt, j) => Math.max(1.3 * doubt, 1.2 * room(j), 0.02 * tolerance));
  const attempt = () => {
    const skeleton = buildSkeleton(trace, tube, evenness, plan);
    const goal: Goal = {
      constraints: shapeConstraints({ skeleton }),
      pins: NO_PINS,
      tolerance,

      progress: plan.progress,
    };
    const start = projectSamples(
      samples,
      placeKnots(pilot.spline, trace, skeleton, allowed, automatic ? 0.35 : 0.05),
      pilot.feet,
    );
    let outcome = fitWithCorrections(samples, start, goal);
    if (automatic && succeeded(outcome, goal)) outcome = withoutBias(samples, outcome, goal, plan);
    return { ...outcome, skeleton, done: succeeded(outcome, goal) };
  };
  let best = attempt();
  for (let round = 0, last = best; round < 4 && !best.done; round++) {
    const { spline, spans, distances } = last.fit;
    const failing = new Set([...last.misshapen, ...spans.filter((_, i) => distances[i] > tolerance)]);
    for (const [j, u] of trace.parameters.entries()) {
      const span = findInterval(spline.breaks, u);
      if (last.solved && ![-2, -1, 0, 1, 2].some((k) => failing.has(span + k))) continue;
      tube[j] /= 2 + 2 * round;
      evenness[j] /= 4;
      allowed[j] /= 2;
    }
    last = attempt();
    if (last.done || last.fit.deviation < 0.9 * best.fit.deviation) best = last;
  }
  return best;
}

/**
 * Chooses the knots of a cubic spline that has the shape of the points and is within the tolerance of each.
 * @throws GeometryError for too few points, or a tolerance that is not positive
 */
export function selectKnots(points: Points, options: KnotOptions = {}): Knots {
  if (options.tolerance !== undefined && !(options.tolerance > 0)) {
    throw new GeometryError(`must be positive, but is ${formatNumber(options.tolerance)}`, 'tolerance');
  }
  const data = prepareData(points, options.weights, options);
  const { dim, frame, coords, indices } = data;
  const size = spreadOf(coords);
  const { sigma: noise, white } = estimateNoise(coords, dim);
  // In few or uneven points, detail passes for noise. A tolerance far below it says that it is detail.
  const given = (options.tolerance ?? Infinity) / frame.unit;
  const sigma = given < 2 * noise && (!white || indices.length <= 100) ? given / 8 : noise;
  const { parameters, dense, ...layout } = layOut(data, sigma, pointCount(points), options);
  const samples = { coords, parameters, weights: data.weights.fill(1) };

  const band = noiseBand(sigma, indices.length, dim);
  const finest = 1e-9 * size + (1e-14 * Math.hypot(...frame.center)) / frame.unit;
  const floor = Math.max(finest, white && band > 1e-7 * size ? 0 : 2e-4 * size);
  const automatic = options.tolerance === undefined && band > floor;
  const wanted = options.tolerance === undefined ? Math.max(band, floor) : given;
  let tolerance = Math.max(Math.min(wanted, 0.2 * size), finest);
  let plan: PilotPlan = {
    ...layout,
    dim,
    sigma,
    // With a free choice of tolerance, one unlucky point is no reason for a knot.
    band: automatic ? band + sigma : band,
    enough: Math.max(automatic ? 0 : tolerance - band, finest) / 4,
    progress: options.progress,
  };
  let pilot = fitPilot(samples, plan);
  if (options.tolerance === undefined)
    tolerance = Math.max(tolerance, 1.05 * pilot.deviation, automatic ? pilot.deviation + 0.5 * sigma : 0);
  const reported = options.tolerance ?? tolerance * frame.unit;
  if (pilot.deviation > tolerance) {
    const beyond = pilot.distances.reduce((count, distance) => count + Number(distance > tolerance), 0);
    if (!dense && indices.length < 10_000) {
      plan = { ...plan, sigma: Math.min(sigma, tolerance / 8), band: 0, enough: 0.6 * tolerance };
      pilot = fitPilot(samples, plan);
    }
    // Following dense noise would only add wiggles.
    if (pilot.deviation > 1.3 * tolerance || (dense && beyond > spanCount(pilot.spline)))
      tolerance = Math.max(tolerance, 1.05 * pilot.deviation);
  }

  const { fit, skeleton } = fitShape(samples, pilot, plan, tolerance, automatic);
  const control = fit.spline.control.map((x, k) => x * frame.unit + (frame.center[k % 3] ?? 0));
  return {
    closed: layout.closed,
    values: fit.spline.breaks.map((u) => u * frame.unit),
    parameters: feetOfAll(fit.feet, data, pointCount(points)),
    skeleton: mapSkeleton(skeleton, frame.unit, (point) => outOfFrame(frame, point)),
    reference: pointsInDimension({ dim: 3, coords: control }, dim),
    tolerance: reported,
    noise: noise * frame.unit,
  };
}
