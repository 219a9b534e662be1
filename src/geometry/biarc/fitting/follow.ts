import { bracketedRoot } from '../../algebra/roots.ts';
import { combine, distance, dot, norm, normalize, subtract, type Vec } from '../../algebra/vector.ts';
import { formatPoint, GeometryError } from '../../errors.ts';
import { type Arc, arcBetween } from '../arc.ts';
import { freeSpace } from '../carrier.ts';
import { biarcFamily, memberAt } from '../family.ts';
import { sectionBetween } from '../section.ts';
import { GLANCE, largestGap, type Scrutiny, THOROUGH } from './gap.ts';
import { type Run, runPoint, runTangent } from './runs.ts';

/** A point of a run where arcs meet, with their unit tangent. */
export interface Station {
  readonly at: number;
  readonly point: Vec;
  readonly tangent: Vec;
}

/** One or two arcs from one station to the next. */
export interface Step {
  readonly from: Station;
  readonly to: Station;
  readonly arcs: readonly Arc[];
  readonly deviation: number;
}

export interface Task {
  readonly run: Run;
  readonly tolerance: number;
  /** Told the parameter that has been reached. */
  reached(at: number): void;
}

/** Where the run is equally far from two of its points. */
function midway(run: Run, from: Omit<Station, 'tangent'>, to: Omit<Station, 'tangent'>) {
  const chord = distance(from.point, to.point);
  const side = (at: number) => {
    const point = runPoint(run, at);
    const excess = (distance(point, from.point) - distance(point, to.point)) / chord;
    return Math.abs(excess) < 1e-10 ? 0 : excess;
  };
  const at = bracketedRoot(side, from.at, to.at);
  return { at, point: runPoint(run, at) };
}

/** The line or the one arc that has both tangents to within `slack`. */
export function singleArc(from: Station, to: Station, slack: number): Arc | undefined {
  const chord = normalize(subtract(to.point, from.point));
  if (distance(chord, from.tangent) + distance(chord, to.tangent) <= slack)
    return arcBetween(from.point, chord, to.point);
  const { onward, weight } = sectionBetween(dot, from.point, from.tangent, to.point);
  return weight > -1e-9 - slack && distance(onward, to.tangent) <= slack
    ? arcBetween(from.point, from.tangent, to.point)
    : undefined;
}

/**
 * The equal-chord biarc up to a parameter, or up to `last` if that is reached. It does not end along the curve, but
 * along the circle through three points of its second half. The arcs then cross the curve at their ends and middles,
 * which leaves a third of the error that the curve's own tangents would.
 */
function stepTo({ run }: Task, from: Station, at: number, last: Station, scrutiny: Scrutiny): Step | undefined {
  const end = at >= last.at ? last : { at, point: runPoint(run, at) };
  if (!(distance(from.point, end.point) > 16 * Number.EPSILON * norm(end.point))) return undefined;
  const middle = midway(run, from, end);
  let to = last;
  if (end !== last) {
    const [near, far] = [midway(run, middle, end).point, middle.point].map((point) => subtract(end.point, point));
    const tangent = normalize(combine(norm(far) / norm(near), normalize(near), -1, normalize(far)));
    // At a hairpin that circle says little, and could leave the next biarc no way on.
    const own = runTangent(run, at);
    to = { ...end, tangent: dot(tangent, own) > 0.8 ? tangent : own };
  }
  const single = singleArc(from, to, 1e-9);
  if (single) return { from, to, arcs: [single], deviation: largestGap(run, from.at, to.at, single, scrutiny) };
  const ends = { start: from.point, startTangent: from.tangent, end: to.point, endTangent: to.tangent };
  const sections = memberAt(biarcFamily(freeSpace(to.point.length), ends), 0.5)?.arcs;
  if (!sections?.every(({ weight }) => weight > -1e-9)) return undefined;
  const arcs = sections.map(({ start, tangent, end, leg }) => arcBetween(start, tangent, end, leg));
  const deviation = Math.max(
    distance(middle.point, arcs[0].end),
    largestGap(run, from.at, middle.at, arcs[0], scrutiny),
    largestGap(run, middle.at, to.at, arcs[1], scrutiny),
  );
  return { from, to, arcs, deviation };
}

/** Nearly the longest step that keeps within the tolerance. The error grows as the cube of the length, which guides the search. */
function longestStep(task: Task, from: Station, last: Station, guess: number, scrutiny: Scrutiny): Step | undefined {
  const rest = last.at - from.at;
  const aim = 0.995 * task.tolerance;
  let best: Step | undefined;
  let [fits, fails, length] = [0, Infinity, guess];
  for (let trial = 0; trial < 200 && from.at + length > from.at; trial++) {
    const toEnd = length >= (fails === Infinity ? 0.8 : 1) * rest;
    if (toEnd) length = rest;
    const step = stepTo(task, from, toEnd ? last.at : from.at + length, last, scrutiny);
    if (step && step.deviation <= aim) [best, fits] = [step, length];
    else fails = length;
    if (best && (best.to === last || best.deviation > 0.97 * aim || fails - fits < 0.01 * fits)) break;
    const predicted = length * Math.min(4, Math.cbrt((0.985 * aim) / (step?.deviation ?? 8 * aim)));
    if (fails === Infinity) length = Math.max(predicted, (trial < 3 ? 1.005 : 1.2) * length);
    else
      length = trial < 5 && predicted > Math.max(fits, fails / 8) && predicted < fails ? predicted : (fits + fails) / 2;
  }
  return best;
}

function checkedStep(task: Task, from: Station, last: Station, guess: number): Step {
  const found = longestStep(task, from, last, guess, GLANCE);
  const checked = found && stepTo(task, from, found.to.at, last, THOROUGH);
  if (checked && checked.deviation <= task.tolerance) return checked;
  const step = longestStep(task, from, last, found ? 0.98 * (found.to.at - from.at) : guess, THOROUGH);
  if (step) return step;
  throw new GeometryError(`no arc follows the curve on from ${formatPoint(from.point)}`, 'curve');
}

/** The last two steps with their lengths evened out, so that what was left over is no sliver. */
function evenedOut(task: Task, { from, to: between }: Step, { to }: Step): Step[] | undefined {
  for (const share of [0.5, 0.6, 0.75]) {
    const at = from.at + share * (to.at - from.at);
    if (at >= between.at) break;
    const first = stepTo(task, from, at, to, THOROUGH);
    const second = first && first.deviation <= task.tolerance && stepTo(task, first.to, to.at, to, THOROUGH);
    if (second && second.deviation <= task.tolerance) return [first, second];
  }
  return undefined;
}

/**
 * Few biarcs that follow a run from one station to another, each nearly as long as the tolerance allows.
 * @throws GeometryError where no biarc does
 */
export function followRun(task: Task, first: Station, last: Station, guess: number): Step[] {
  const steps: Step[] = [];
  for (let from = first, length = guess; from !== last; ) {
    task.reached(from.at);
    const step = checkedStep(task, from, last, length);
    steps.push(step);
    length = step.to.at - from.at;
    from = step.to;
  }
  const ending = steps.length > 1 && evenedOut(task, steps[steps.length - 2], steps[steps.length - 1]);
  if (ending) steps.splice(-2, 2, ...ending);
  return steps;
}
