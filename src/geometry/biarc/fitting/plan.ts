import { distance } from '../../algebra/vector.ts';
import { findInterval } from '../../curve/curve.ts';
import { tangentOnArc } from '../arc.ts';
import { endOf, exactSteps, startOf } from './exact.ts';
import { followRun, type Station, type Step, singleArc, type Task } from './follow.ts';
import { largestGap, THOROUGH } from './gap.ts';

/** By this angle one line or arc may miss the tangents of a whole run, whose ends need match nothing. */
const FREE_END = 1e-5;
/** A line of the curve stays a line when it is this many tolerances long. */
const LONG_LINE = 20;

const arcCount = (steps: readonly Step[]) => steps.reduce((sum, { arcs }) => sum + arcs.length, 0);

const entering = ({ from, arcs }: Step): Station => ({ ...from, tangent: arcs[0].tangent });
const leaving = ({ to, arcs }: Step): Station => ({ ...to, tangent: tangentOnArc(arcs[0], arcs[0].length) });

/** The kept steps, with biarcs that follow the run between them. */
function around(task: Task, kept: readonly Step[]): Step[] {
  const { run } = task;
  const last = endOf(run, run.stretches.length - 1);
  let from = startOf(run, 0);
  const between = (to: Station) =>
    from.at < to.at ? followRun(task, from, to, run.stretches[findInterval(run.breaks, from.at)].length) : [];
  const parts = kept.map((step) => {
    const before = between(entering(step));
    from = leaving(step);
    return [...before, step];
  });
  return [...parts, between(last)].flat();
}

function wholeRun({ run, tolerance }: Task): Step | undefined {
  const [from, to] = [startOf(run, 0), endOf(run, run.stretches.length - 1)];
  const arc = run.atSeam || distance(from.point, to.point) === 0 ? undefined : singleArc(from, to, FREE_END);
  const deviation = arc ? largestGap(run, from.at, to.at, arc, THOROUGH) : Infinity;
  return arc && deviation <= tolerance ? { from, to, arcs: [arc], deviation } : undefined;
}

/** Few G¹ arcs and lines along a run. Its own arcs are kept unless following them afresh takes fewer. */
export function stepsFor(task: Task): Step[] {
  const exact = exactSteps(task);
  if (exact.length === 1 && exact[0].to.at - exact[0].from.at === task.run.breaks[task.run.stretches.length])
    return exact;
  const single = wholeRun(task);
  if (single) return [single];
  const lines = exact.filter(({ arcs: [arc] }) => arc.curvature === 0 && arc.length > LONG_LINE * task.tolerance);
  const afresh = around(task, lines);
  if (lines.length === exact.length || exact.length > arcCount(afresh)) return afresh;
  const keeping = around(task, exact);
  return arcCount(keeping) <= arcCount(afresh) ? keeping : afresh;
}
