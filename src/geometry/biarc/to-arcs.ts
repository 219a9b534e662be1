import { type Points, packPoints } from '../algebra/points.ts';
import { distance, norm, type Vec } from '../algebra/vector.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import { checkOutputSize, formatNumber, GeometryError, type Reporter } from '../errors.ts';
import { type Arc, arcControls } from './arc.ts';
import { breaksFrom, largestKink } from './chain.ts';
import { stepsFor } from './fitting/plan.ts';
import { type Run, runPoint, smoothRuns } from './fitting/runs.ts';

export interface ToArcsOptions extends Reporter {
  /**
   * In radians, up to a right angle. Where the curve turns by no more, the arcs pass smoothly, so that a fine polyline
   * becomes arcs. Default 0: every corner is kept.
   */
  readonly cornerAngle?: number;
}

export interface ArcApproximation {
  /** Lines, and arcs of at most a half circle. Its parameter is the length along it at their ends. */
  readonly curve: Curve;
  /** The largest distance between the two curves. */
  readonly deviation: number;
  /** The corners and cusps that were kept. */
  readonly corners: Points;
  /** Where the arcs and lines meet smoothly. */
  readonly joints: Points;
  /** The largest angle between tangents at those, in radians. */
  readonly kink: number;
}

/** The least tolerance, as a part of the largest coordinate and of the curve's extent. */
const FINEST = { coordinate: 1e-13, extent: 1e-9 };

function checkTolerance(runs: readonly Run[], tolerance: number): void {
  const origin = runs[0].stretches[0].start;
  let least = 0;
  for (const run of runs) {
    for (const [i, { start, end, degree }] of run.stretches.entries()) {
      const inner = degree > 1 ? [runPoint(run, (run.breaks[i] + run.breaks[i + 1]) / 2)] : [];
      for (const point of [start, ...inner, end])
        least = Math.max(least, FINEST.coordinate * norm(point), FINEST.extent * distance(point, origin));
    }
  }
  if (!(tolerance > least))
    throw new GeometryError(
      `must be over ${formatNumber(least)} for this curve, not ${formatNumber(tolerance)}`,
      'tolerance',
    );
}

/**
 * Few arcs and lines within a tolerance of a curve, G¹ except at its corners and cusps. The deviation is measured on the
 * finished arcs, at four times the samples of the search and with every peak climbed. The time is linear in the
 * numbers of segments and of arcs.
 * @throws GeometryError for a curve through infinity or of no length, or a tolerance too fine for its coordinates
 */
export function curveToArcs(input: Curve, tolerance: number, options: ToArcsOptions = {}): ArcApproximation {
  const { cornerAngle = 0, progress } = options;
  if (!(cornerAngle >= 0 && cornerAngle <= Math.PI / 2))
    throw new GeometryError(`must be from 0 to a right angle, not ${formatNumber(cornerAngle)} radians`, 'cornerAngle');
  if (!(tolerance > 0)) throw new GeometryError(`must be over 0, not ${formatNumber(tolerance)}`, 'tolerance');
  const runs = smoothRuns(input, tolerance, cornerAngle, { progress: (part) => progress?.(part / 4) });
  if (runs.length === 0) throw new GeometryError('has no length', 'curve');
  checkTolerance(runs, tolerance);
  const arcs: Arc[] = [];
  const afterCorner = new Set<number>();
  let deviation = 0;
  let steps = 0;
  for (const [index, run] of runs.entries()) {
    if (index > 0 || !run.atSeam) afterCorner.add(arcs.length);
    const reached = (at: number) => {
      checkOutputSize(++steps, 'biarcs', 'tolerance');
      if (steps % 256 === 0) progress?.(0.25 + (0.75 * (index + at / run.breaks[run.stretches.length])) / runs.length);
    };
    reached(0);
    for (const step of stepsFor({ run, tolerance, reached })) {
      arcs.push(...step.arcs);
      deviation = Math.max(deviation, step.deviation);
    }
  }
  const { closed, dim } = input;
  const curve = makeCurve(arcs.map(arcControls), { closed, breaks: breaksFrom(arcs.map(({ length }) => length)) });
  const joins = (corner: boolean): Vec[] =>
    arcs.flatMap(({ start }, i) => ((closed || i > 0) && afterCorner.has(i) === corner ? [start] : []));
  return {
    curve,
    deviation,
    corners: packPoints(joins(true), dim),
    joints: packPoints(joins(false), dim),
    kink: largestKink(curve, (segment) => afterCorner.has(segment)),
  };
}
