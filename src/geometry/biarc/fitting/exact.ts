import { bracketedRoot } from '../../algebra/roots.ts';
import { combine, distance, scale } from '../../algebra/vector.ts';
import { type Arc, pointOnArc, tangentOnArc } from '../arc.ts';
import { type Station, type Step, singleArc, type Task } from './follow.ts';
import { GLANCE, largestGap, THOROUGH } from './gap.ts';
import { type Run, runPoint, turnsBy } from './runs.ts';

export const startOf = ({ stretches, breaks }: Run, index: number): Station => ({
  at: breaks[index],
  point: stretches[index].start,
  tangent: stretches[index].leaving,
});

export const endOf = ({ stretches, breaks }: Run, index: number): Station => ({
  at: breaks[index + 1],
  point: stretches[index].end,
  tangent: stretches[index].arriving,
});

const slackOf = (run: Run, index: number) => 1e-8 + 2 * run.stretches[index].noise;

/** The line or circular arc that a stretch is, whatever its degree. */
function arcOf(run: Run, index: number): Arc | undefined {
  const [from, to, slack] = [startOf(run, index), endOf(run, index), slackOf(run, index)];
  const arc = distance(from.point, to.point) > 0 ? singleArc(from, to, slack) : undefined;
  if (!arc || run.stretches[index].degree === 1) return arc;
  return largestGap(run, from.at, to.at, arc, GLANCE) <= slack * arc.length ? arc : undefined;
}

function continuesCircle(before: Arc, after: Arc, slack: number): boolean {
  const turn = before.curvature * before.length;
  const inward = combine(Math.cos(turn), before.inward, -Math.sin(turn), before.tangent);
  const change = distance(scale(inward, before.curvature), scale(after.inward, after.curvature));
  return (
    change * Math.min(before.length, after.length) <= slack &&
    distance(tangentOnArc(before, before.length), after.tangent) <= slack
  );
}

/** The stations that cut stretches of one circle or line into the fewest equal arcs of at most a half circle. */
function evenStations(run: Run, first: number, arcs: readonly Arc[]): Station[] {
  const length = arcs.reduce((sum, arc) => sum + arc.length, 0);
  const count = Math.max(1, Math.ceil((length * arcs[0].curvature) / Math.PI - 1e-7));
  const stations = [startOf(run, first)];
  let passed = 0;
  for (const [i, arc] of arcs.entries()) {
    while (stations.length < count && (stations.length * length) / count <= passed + arc.length) {
      const along = (stations.length * length) / count - passed;
      const point = pointOnArc(arc, along);
      const overshoot = (at: number) => distance(runPoint(run, at), arc.start) - distance(point, arc.start);
      const [low, high] = run.breaks.subarray(first + i);
      const at = overshoot(low) >= 0 ? low : overshoot(high) <= 0 ? high : bracketedRoot(overshoot, low, high);
      stations.push({ at, point, tangent: tangentOnArc(arc, along) });
    }
    passed += arc.length;
  }
  return [...stations, endOf(run, first + arcs.length - 1)];
}

function stepsAlong({ run, tolerance }: Task, first: number, arcs: readonly Arc[]): Step[] {
  const stations = evenStations(run, first, arcs);
  const slack = 100 * (slackOf(run, first) + slackOf(run, first + arcs.length - 1));
  const steps: Step[] = [];
  for (const [i, to] of stations.slice(1).entries()) {
    const from = stations[i];
    const arc = arcs.length === 1 ? arcs[0] : singleArc(from, to, slack);
    if (!arc) return [];
    const asGiven = arcs.length === 1 && run.stretches[first].degree === 1;
    const deviation = asGiven ? 0 : largestGap(run, from.at, to.at, arc, THOROUGH);
    if (!(deviation <= tolerance)) return [];
    steps.push({ from, to, arcs: [arc], deviation });
  }
  return steps;
}

/**
 * The lines and circular arcs that a run already holds, with neighbours on one line or circle merged. One that meets a
 * neighbour at an angle counts only if it is far longer, as the side of a rounded polygon drawn as a polyline is.
 */
export function exactSteps(task: Task): Step[] {
  const { run } = task;
  const { stretches } = run;
  const arcs = stretches.map((_, index) => arcOf(run, index));
  const groups: { first: number; arcs: Arc[]; length: number }[] = [];
  for (const [index, arc] of arcs.entries()) {
    const before = arcs[index - 1];
    if (!(arc && before && continuesCircle(before, arc, slackOf(run, index - 1) + slackOf(run, index))))
      groups.push({ first: index, arcs: [], length: 0 });
    if (arc) groups[groups.length - 1].arcs.push(arc);
    groups[groups.length - 1].length += stretches[index].length;
  }
  const standsOut = (own: number, other: number) => {
    if (other < 0 || other === groups.length) return true;
    const join = groups[Math.max(own, other)].first;
    return !turnsBy(stretches[join - 1], stretches[join]) || groups[own].length > 8 * groups[other].length;
  };
  return groups.flatMap((group, i) =>
    group.arcs.length > 0 && standsOut(i, i - 1) && standsOut(i, i + 1)
      ? stepsAlong(task, group.first, group.arcs)
      : [],
  );
}
