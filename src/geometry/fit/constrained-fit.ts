import { distance, dot, normalize, subtract } from '../algebra/vector.ts';
import type { Reporter } from '../errors.ts';
import { interiorPoint, largestMagnitude } from '../qp/interior-point.ts';
import type { ShapeConstraints, ShapeCriteria } from './constraints.ts';
import { brokenSpans } from './criteria.ts';
import { MoveConditions } from './move-conditions.ts';
import { moveSpline, normalEquations, SLIDING, withKnots } from './normal-equations.ts';
import { MAX_SPANS } from './pilot.ts';
import { hasPins, holdPins, type Pins } from './pins.ts';
import { binSamples, type Fit, MANY_POINTS, projectSamples, type Samples, spanMaxima } from './samples.ts';
import { holdRuns, holdTurn, steerTurn } from './shape-conditions.ts';
import { Cursor, halveSpans, type Spline, spanCount, vectorAt } from './spline.ts';
import { requiredTurns } from './turns.ts';

export interface Goal extends Reporter {
  readonly constraints: ShapeConstraints;
  readonly pins: Pins;
  readonly tolerance: number;
}

export interface Outcome {
  readonly fit: Fit;
  /** Whether the program had a solution, so that the pins hold. */
  readonly solved: boolean;
  /** Whether the last step stopped short of its program's solution. */
  readonly shortened?: boolean;
  /** The spans that break a criterion that was asked for. */
  readonly misshapen: readonly number[];
}

/** Holds back a control point that no data bears on. */
const DAMPING = 1e-4;

export const succeeded = ({ fit, solved, shortened, misshapen }: Outcome, { tolerance }: Goal): boolean =>
  solved && !shortened && misshapen.length === 0 && fit.deviation <= tolerance;

/** Keeps the points that are farthest off within the tolerance. These conditions are soft: it may be out of reach. */
function holdTolerance(moves: MoveConditions, { coords }: Samples, { spline, feet, distances }: Fit): void {
  const cursor = new Cursor(spline);
  for (let i = 0; i < feet.length; i++) {
    if (distances[i] < 0.6 * moves.unit) continue;
    const peak = !(distances[i - 1] > distances[i] || distances[i + 1] > distances[i]);
    if (!peak && distances[i] < 0.9 * moves.unit) continue;
    // The pull levels off, or a point that is out of reach would tear the curve.
    const softness = 3e-3 * Math.max(1, 10 * (distances[i] / moves.unit - 1));
    const point = vectorAt(coords, i);
    const toward = normalize(subtract(point, cursor.moveTo(feet[i]).point));
    moves.blossom(cursor.span, toward, cursor.t).atLeast(dot(point, toward) - 0.96 * moves.unit, softness);
  }
}

export function judge(fit: Fit, { constraints, tolerance }: Goal, solved = true): Outcome {
  const broken = Object.entries(brokenSpans(fit.spline, constraints.skeleton, tolerance));
  const misshapen = broken.flatMap(([criterion, spans]) =>
    constraints[criterion as keyof ShapeCriteria] ? spans : [],
  );
  return { fit, solved, misshapen };
}

/** The share of a step that changes no leg by more than half its length, beyond which the linear model fails. */
function trustedShare({ control, dim, closed }: Spline, moves: Float64Array, unit: number): number {
  const count = control.length / 3;
  let share = 1;
  for (let j = 0; j < (closed ? count : count - 1); j++) {
    let change = 0;
    for (let k = 0; k < dim; k++) change += (moves[((j + 1) % count) * dim + k] - moves[j * dim + k]) ** 2;
    const length = Math.max(distance(vectorAt(control, j), vectorAt(control, j + 1)), 2 * unit);
    share = Math.min(share, length / (2 * unit * Math.sqrt(change)));
  }
  return share;
}

/** One quadratic program about the present spline, after which the parameters move to their foot points. */
export function solveRound(
  samples: Samples,
  fit: Fit,
  goal: Goal,
  mode: 'steer' | 'settle' | 'finish' | 'hold',
): Outcome {
  const { spline, feet } = fit;
  const { constraints, tolerance } = goal;
  const moves = new MoveConditions(spline, tolerance);
  const turns = requiredTurns(spline, constraints);
  const shaped = mode === 'hold' && turns.every(({ angle }) => angle >= 0);
  for (const turn of turns) (shaped ? holdTurn : steerTurn)(moves, turn);
  holdRuns(moves, constraints);
  holdPins(moves, goal.pins);
  holdTolerance(moves, samples, fit);

  // The linearized turns err by the product of the moves along and across the curve, so settling damps the first.
  const anchored = mode === 'steer' ? samples : { ...samples, parameters: feet };
  const objective = { sliding: mode === 'steer' ? SLIDING : 0.5, resolution: tolerance / 10 };
  const { hessian, gradient } = normalEquations(anchored, spline, feet, objective);
  const weight = samples.weights.reduce((sum, w) => sum + w) / spanCount(spline);
  for (let k = 0; k < hessian.values.length; k++) hessian.values[k] /= weight;
  for (let k = 0; k < gradient.length; k++) gradient[k] /= weight * tolerance;
  for (let k = 0; k < gradient.length; k++) hessian.values[hessian.origin[k] + k] += DAMPING;
  const { x, error } = interiorPoint({ hessian, gradient, conditions: moves.conditions }, 1e-8);
  if (!(error < 1e-4)) return judge(fit, goal, false);
  const share = mode === 'finish' ? 1 : trustedShare(spline, x, tolerance);
  const moved = moveSpline(spline, x, share * tolerance);
  // The data lies within two units of the origin. Points in no order have no shape, and can drive the polygon away.
  if (!hasPins(goal.pins) && largestMagnitude(moved.control) > 10) return judge(fit, goal, false);
  const outcome = judge(projectSamples(samples, moved, feet), goal);
  return { ...outcome, shortened: share < 1 };
}

/** Halves the span with the worst miss in each neighbourhood, or a much longer span beside it. */
function correctedKnots({ fit, solved, misshapen }: Outcome, { tolerance }: Goal): Float64Array {
  const { breaks } = fit.spline;
  if (!solved) return halveSpans(breaks, () => true);
  const misses = spanMaxima(fit, (i) => fit.distances[i] / tolerance);
  const length = (span: number) => breaks[span + 1] - breaks[span] || 0;
  const chosen = new Set(fit.deviation <= tolerance ? misshapen : []);
  for (const [span, miss] of misses.entries()) {
    if (miss <= 1 || [-2, -1, 1, 2].some((k) => misses[span + k] > miss && miss < 2)) continue;
    const longer = length(span - 1) > length(span + 1) ? span - 1 : span + 1;
    chosen.add(length(longer) > 2.5 * length(span) ? longer : span);
  }
  return halveSpans(breaks, (span) => chosen.has(span));
}

function excess({ fit, solved }: Outcome, { tolerance }: Goal): number {
  const missed = fit.distances.reduce((sum, away) => sum + Math.max(0, away / tolerance - 1), 0);
  return solved ? missed : Infinity;
}

function correct(samples: Samples, start: Fit, goal: Goal): Outcome {
  let fit = start;
  let best: Outcome | undefined;
  for (let round = 0, stalled = 0; round < 30 && stalled < 3; round++) {
    goal.progress?.(1 - 0.5 * 0.8 ** round);
    let outcome = solveRound(samples, fit, goal, 'steer');
    if (round === 0 && !succeeded(outcome, goal)) outcome = solveRound(samples, outcome.fit, goal, 'steer');
    for (let again = 0; again < 3 && outcome.solved && !succeeded(outcome, goal); again++) {
      if (again > 0 && outcome.misshapen.length === 0 && !outcome.shortened) break;
      if (outcome.fit.deviation > 1.1 * goal.tolerance && stalled < 2 && !outcome.shortened) break;
      outcome = solveRound(samples, outcome.fit, goal, 'settle');
    }
    if (succeeded(outcome, goal)) return outcome;
    if (!best || excess(outcome, goal) < 0.9 * excess(best, goal)) [best, stalled] = [outcome, 0];
    else stalled++;
    const breaks = correctedKnots(outcome, goal);
    if (breaks.length > MAX_SPANS) break;
    fit = projectSamples(samples, withKnots(outcome.fit.spline, breaks), outcome.fit.feet);
  }
  let outcome = best as Outcome;
  for (let again = 0; again < 8 && (outcome.misshapen.length > 0 || outcome.shortened); again++)
    outcome = solveRound(samples, outcome.fit, goal, 'settle');
  // Pins are linear conditions, so a whole step meets them.
  return outcome.shortened && hasPins(goal.pins) ? solveRound(samples, outcome.fit, goal, 'finish') : outcome;
}

/**
 * Runs `work` on the points, or on bins of them when they are many. The outcome is measured on every point.
 * `spent` lets it overwrite `start`.
 */
export function onBins(
  points: Samples,
  start: Fit,
  goal: Goal,
  work: (samples: Samples, fit: Fit) => Outcome,
  spent = false,
): Outcome {
  if (points.weights.length <= MANY_POINTS) return work(points, start);
  let fit = start;
  for (let pass = 0; ; pass++) {
    const bins = binSamples(points, fit, 0.6 * goal.tolerance);
    const outcome = work(bins, projectSamples(bins, fit.spline, bins.parameters));
    fit = projectSamples(points, outcome.fit.spline, fit.feet, pass > 0 || spent ? fit : undefined);
    if (fit.deviation <= goal.tolerance || !succeeded(outcome, goal) || pass === 5) return { ...outcome, fit };
  }
}

/** Fits under the constraints, adding corrective knots while they bring the tolerance nearer. Uses up `start`. */
export const fitWithCorrections = (points: Samples, start: Fit, goal: Goal): Outcome =>
  onBins(points, start, goal, (samples, fit) => correct(samples, fit, goal), true);
