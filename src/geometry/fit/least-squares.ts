import { type Points, packPoints, pointAt, pointCount, unpackPoints } from '../algebra/points.ts';
import { curveFromBSpline } from '../curve/bspline.ts';
import type { Curve } from '../curve/curve.ts';
import { formatNumber, GeometryError, plural, type Reporter } from '../errors.ts';
import {
  fitWithCorrections,
  type Goal,
  judge,
  type Outcome,
  onBins,
  solveRound,
  succeeded,
} from './constrained-fit.ts';
import { NO_CRITERIA, type ShapeConstraints, type ShapeCriteria, shapeConstraints } from './constraints.ts';
import { brokenSpans, torsionSigns } from './criteria.ts';
import { type Frame, intoFrame, outOfFrame, prepareData, spreadOf } from './data.ts';
import { worstPoint } from './deviation.ts';
import { type Knots, mapSkeleton } from './knots.ts';
import { forcedMiss, hasPins, placePins } from './pins.ts';
import { type Fit, projectSamples, type Samples } from './samples.ts';

import { controlCount, knotAt, makeSpline, type Spline, spanCount, splineSpace, vectorAt } from './spline.ts';

export interface LeastSquaresOptions extends Reporter {
  /** Absent: the ordinary fit. */
  readonly constraints?: ShapeConstraints;
  /** One for each point. A point of weight 0 is left out, also from the deviation. */
  readonly weights?: ArrayLike<number>;
}

export interface SplineFit {
  readonly curve: Curve;
  /** The largest distance from a point to the curve. */
  readonly deviation: number;
  /** Measured on the finished curve. A criterion is reported whether or not it was asked for. */
  readonly report: {
    readonly withinTolerance: boolean;
    readonly controlPoints: number;
    /** The sign of the torsion in each segment of a space curve. */
    readonly torsion?: readonly number[];
  } & { readonly [Criterion in keyof ShapeCriteria]: boolean };
}

function toCurve(spline: Spline, frame: Frame): Curve {
  const spans = spanCount(spline);
  const knots = Float64Array.from({ length: spans + 7 }, (_, i) => knotAt(spline, i - 3) * frame.unit);
  const controlPoints = packPoints(
    Array.from({ length: spans + 3 }, (_, j) => outOfFrame(frame, vectorAt(spline.control, j))),
  );
  return curveFromBSpline({ degree: 3, knots, controlPoints }, { closed: spline.closed });
}

function checkMatch(points: Points, knots: Knots, { skeleton }: ShapeConstraints): void {
  if (knots.parameters.length !== pointCount(points) || knots.reference.dim !== points.dim) {
    const chosen = `${plural(knots.parameters.length, 'point')} of ${knots.reference.dim} coordinates`;
    throw new GeometryError(`were chosen for ${chosen}, not ${pointCount(points)} of ${points.dim}`, 'knots');
  }
  const values = new Set(knots.values);
  const stray = skeleton.vertices.find(({ parameter }) => !values.has(parameter));
  if (stray)
    throw new GeometryError(
      `belong to other knots: these have none at ${formatNumber(stray.parameter)}`,
      'constraints',
    );
}

function solve(samples: Samples, reference: Fit, goal: Goal): Outcome {
  const pinned = hasPins(goal.pins);
  // The reference is already the solution when only its own shape is asked for.
  const settled = !pinned && goal.constraints.convexity && goal.constraints.inflection;
  const polished = onBins(
    samples,
    reference,
    goal,
    (bins, start) => {
      let outcome = solveRound(bins, start, goal, pinned ? 'steer' : 'hold');
      for (let round = 0; round < 3 && ((round === 0 && !settled) || !succeeded(outcome, goal)); round++) {
        outcome = solveRound(bins, outcome.fit, goal, 'hold');
      }
      return outcome;
    },
    !pinned,
  );
  if (succeeded(polished, goal)) return polished;
  const unchanged = judge(projectSamples(samples, reference.spline, samples.parameters), goal);
  return !pinned && succeeded(unchanged, goal) ? unchanged : fitWithCorrections(samples, polished.fit, goal);
}

/**
 * Pins come before shape. A pin that is off a flat or straight run by no more than the noise already contradicts it, so
 * the runs give way first, and the bending only after them.
 * @throws GeometryError when the pins contradict each other
 */
function solvePinned(samples: Samples, reference: Fit, goal: Goal): Outcome {
  const { constraints } = goal;
  const outcome = solve(samples, reference, goal);
  if (succeeded(outcome, goal)) return outcome;
  const without = (criteria: Partial<ShapeCriteria>) =>
    solve(samples, reference, { ...goal, constraints: { ...constraints, ...criteria } });
  const free = without(NO_CRITERIA);
  if (!free.solved || free.shortened)
    throw new GeometryError('the ends, tangents, points and half-spaces contradict each other', 'constraints');
  const serves = ({ solved, shortened, misshapen, fit }: Outcome) =>
    solved && !shortened && misshapen.length === 0 && fit.deviation <= 2 * free.fit.deviation;
  if (serves(outcome)) return outcome;
  const { flats, vertices } = constraints.skeleton;
  const flat = constraints.coplanarity && flats.length > 0;
  const straight = constraints.collinearity && vertices.some((vertex) => vertex.straight);
  for (const criteria of [flat && { coplanarity: false }, straight && { coplanarity: false, collinearity: false }]) {
    const relaxed = criteria && without(criteria);
    if (relaxed && serves(relaxed) && relaxed.fit.deviation <= Math.max(goal.tolerance, free.fit.deviation))
      return relaxed;
  }
  return free;
}

/**
 * The C² cubic spline on the knots that is nearest to the points in the least-squares sense, among those that keep the
 * knots' tolerance and the constraints. Corrective knots are added only if the constraints ask for more than shape.
 * @throws GeometryError when the knots were chosen for other points, or the constraints contradict each other
 */
export function fitLeastSquares(points: Points, knots: Knots, options: LeastSquaresOptions = {}): SplineFit {
  const { constraints: given = shapeConstraints(knots, NO_CRITERIA), warn, progress } = options;
  const data = prepareData(points, options.weights);
  checkMatch(points, knots, given);
  const { dim, frame, coords, weights, indices } = data;
  const parameters = new Float64Array(indices.length);
  for (let i = 0; i < indices.length; i++) parameters[i] = knots.parameters[indices[i]] / frame.unit;
  const samples = { coords, weights, parameters };
  const control = Float64Array.from(unpackPoints(knots.reference).flatMap((point) => intoFrame(frame, point)));
  const space = splineSpace(
    dim,
    knots.closed,
    knots.values.map((u) => u / frame.unit),
  );
  const reference = projectSamples(samples, makeSpline(space, control), parameters);
  if (!(reference.deviation < 1e3)) throw new GeometryError('were chosen for points somewhere else', 'knots');

  const skeleton = mapSkeleton(given.skeleton, 1 / frame.unit, (point) => intoFrame(frame, point));
  const pins = placePins(given, data, reference);
  const reachable = Math.max(
    Math.min(knots.tolerance / frame.unit, 0.2 * spreadOf(coords)),
    reference.deviation,
    1e-10,
  );
  const forced = forcedMiss(pins, coords, reference);
  const tolerance = forced > reachable ? 2 * reachable + 1.2 * forced : reachable;
  const goal = { constraints: { ...given, skeleton }, pins, tolerance, progress };
  const outcome = hasPins(pins) ? solvePinned(samples, reference, goal) : solve(samples, reference, goal);

  const { spline } = outcome.fit;
  const curve = toCurve(spline, frame);
  const worst = worstPoint(curve, outcome.fit.distances, frame.unit, (i) => pointAt(points, indices[i]));
  const withinTolerance = worst.distance <= knots.tolerance;
  if (!withinTolerance) {
    const noise = knots.tolerance < 4 * knots.noise ? `; the noise is about ${formatNumber(knots.noise, 2)}` : '';
    warn?.(
      `the tolerance ${formatNumber(knots.tolerance)} is not met: point ${indices[worst.index]} is ${formatNumber(worst.distance)} from the curve${noise}`,
    );
  }
  const broken = brokenSpans(spline, skeleton, tolerance);
  const criteria = { ...NO_CRITERIA };
  for (const criterion of Object.keys(criteria) as (keyof ShapeCriteria)[]) {
    criteria[criterion] = broken[criterion].length === 0;
    if (criteria[criterion] || !given[criterion]) continue;
    warn?.(
      `${criterion} is not kept near the parameter ${formatNumber(spline.breaks[broken[criterion][0]] * frame.unit)}`,
    );
  }
  const torsion = dim === 3 && { torsion: torsionSigns(spline, tolerance) };
  return {
    curve,
    deviation: worst.distance,
    report: { withinTolerance, controlPoints: controlCount(spline), ...criteria, ...torsion },
  };
}
