import { type Points, pointCount, pointsInDimension } from '../algebra/points.ts';
import { findInterval } from '../curve/curve.ts';
import { formatNumber, GeometryError, plural, type Reporter } from '../errors.ts';
import { fitWithCorrections, type Goal, succeeded } from './constrained-fit.ts';
import { shapeConstraints } from './constraints.ts';
import { detectCorners } from './corners.ts';
import { placeKnots } from './corrective-knots.ts';
import { type Data, outOfFrame, prepareData, spreadOf } from './data.ts';
import { type Knots, mapSkeleton } from './knots.ts';
import { estimateNoise, noiseBand } from './noise.ts';
import { groupPoints, looksClosed, parameterize } from './parameterize.ts';
import { fitPilot, type PilotPlan } from './pilot.ts';
import { NO_PINS } from './pins.ts';
import { type Fit, projectSamples, type Samples } from './samples.ts';
import { buildSkeleton } from './skeleton.ts';
import { spanCount } from './spline.ts';
import { tracePilot } from './trace.ts';

export interface KnotOptions extends Reporter {
  /** The largest distance allowed. Absent: chosen from the estimated noise. */
  readonly tolerance?: number;
  /** Absent: detected. */
  readonly closed?: boolean;
  /** One for each point. A point of weight 0 is left out. */
  readonly weights?: ArrayLike<number>;
  /** The indices of points that are corners. Absent: detected. */
  readonly corners?: ArrayLike<number>;
  /** The least sudden turn that is detected as a corner, in degrees. Default 40; 180 detects none. */
  readonly cornerAngle?: number;
}

export const SLIDING = 0.02;

function givenCorners(corners: ArrayLike<number>, { indices }: Data, count: number): number[] {
  return Array.from(corners, (index) => {
    if (!Number.isInteger(index) || index < 0 || index >= count) {
      throw new GeometryError(
        `${formatNumber(index)} is not the index of one of the ${plural(count, 'point')}`,
        'corners',
      );
    }
    return index >= indices[indices.length - 1] ? indices.length - 1 : findInterval(indices, index);
  });
}

/** Parameterizes the points and cuts them at the corners. A closed curve with corners starts at one. */
function layOut(data: Data, sigma: number, count: number, options: KnotOptions) {
  const { returns } = data;
  const open = groupPoints(returns && options.closed !== false ? data.coords.subarray(0, -3) : data.coords, sigma);
  const distinct = open.starts[open.starts.length - 1];
  const closed = options.closed ?? (returns ? distinct > 2 : looksClosed(data.coords, open, sigma));
  if (closed && distinct < 3)
    throw new GeometryError(`a closed curve needs at least 3 distinct points, but has ${distinct}`, 'points');
  const groups = returns && !closed ? groupPoints(data.coords, sigma) : open;
  const { parameters, length } = parameterize(data.coords, groups, closed);
  if (returns && closed) parameters[distinct] = parameters[0] + length;
  const corners = options.corners
    ? givenCorners(options.corners, data, count)
    : detectCorners(data.coords, groups, closed, sigma, ((options.cornerAngle ?? 40) * Math.PI) / 180);
  const sharpSeam = closed && corners.length > 0;
  const origin = sharpSeam ? parameters[corners.reduce((a, b) => Math.min(a, b))] : 0;
  for (let i = 0; i < parameters.length; i++) parameters[i] -= origin;
  const inner = corners.map((i) => parameters[i]).sort((a, b) => a - b);
  const apart = 1e-7 * length;
  const stops = [
    0,
    ...inner.filter((u, k) => u > Math.max(0, inner[k - 1] ?? 0) + apart && u < length - apart),
    length,
  ];
  const dense = groups.starts.length < 0.6 * parameters.length;
  return { parameters, closed, stops, sharpSeam, dense };
}

/** Reads the shape from the pilot and fits it. Where that misses the tolerance, smaller features come to count. */
function fitShape(samples: Samples, pilot: Fit, plan: PilotPlan, tolerance: number, automatic: boolean) {
  const trace = tracePilot(pilot, plan.sigma, tolerance);
  const room = (j: number) => (automatic ? 0 : trace.room[j]);
  const tube = trace.doubt.map((doubt, j) => Math.max(0.3 * plan.sigma + 3 * doubt, 0.8 * room(j), 1e-3 * tolerance));
  const allowed = trace.doubt.map((doubt, j) => Math.max(1.5 * doubt, 1.2 * room(j), 0.02 * tolerance));
  const attempt = () => {
    const skeleton = buildSkeleton(trace, tube, plan);
    const goal: Goal = {
      constraints: shapeConstraints({ skeleton }),
      pins: NO_PINS,
      tolerance,
      sliding: SLIDING,
      progress: plan.progress,
    };
    const start = projectSamples(samples, placeKnots(pilot.spline, trace, skeleton, allowed, SLIDING), pilot.feet);
    const outcome = fitWithCorrections(samples, start, goal);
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
  const { sigma, white } = estimateNoise(coords, dim);
  const { parameters, dense, ...layout } = layOut(data, sigma, pointCount(points), options);
  const samples = { coords, parameters, weights: new Float64Array(indices.length).fill(1) };

  const band = noiseBand(sigma, indices.length, dim);
  const finest = 1e-9 * size + (1e-14 * Math.hypot(...frame.center)) / frame.unit;
  const floor = Math.max(finest, (white ? 1e-7 : 2e-4) * size);
  const automatic = options.tolerance === undefined && band > floor;
  let tolerance = Math.min(
    Math.max(options.tolerance === undefined ? Math.max(band, floor) : options.tolerance / frame.unit, finest),
    size,
  );
  let plan: PilotPlan = {
    ...layout,
    dim,
    sigma,
    band,
    enough: automatic ? floor / 4 : Math.max(tolerance - band, 0) / 4 + finest / 4,
    progress: options.progress,
  };
  let pilot = fitPilot(samples, plan);
  if (options.tolerance === undefined) tolerance = Math.max(tolerance, 1.05 * pilot.deviation);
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
  const all = new Float64Array(pointCount(points));
  for (let i = 0; i < indices.length; i++) all.fill(fit.feet[i] * frame.unit, i && indices[i], indices[i + 1]);
  const control = fit.spline.control.map((x, k) => x * frame.unit + (frame.center[k % 3] ?? 0));
  return {
    closed: layout.closed,
    values: fit.spline.breaks.map((u) => u * frame.unit),
    parameters: all,
    skeleton: mapSkeleton(skeleton, frame.unit, (point) => outOfFrame(frame, point)),
    reference: pointsInDimension({ dim: 3, coords: control }, dim),
    tolerance: reported,
    noise: sigma * frame.unit,
  };
}
