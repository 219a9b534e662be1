import { dot, normalize } from '../algebra/vector.ts';
import { arcApices, arcVelocity, type ConicArc, normalAcceleration, versine } from './conic-arc.ts';

/** A stretch of an arc in equal steps. */
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly chords: number;
}

/** The middles of the chords nearest to each parameter. */
function middlesNear({ from, to, chords }: Run, parameters: readonly number[]): number[] {
  const step = (to - from) / chords;
  return parameters.map((u) => from + (Math.min(chords - 1, Math.floor((u - from) / step)) + 0.5) * step);
}

/** The fewest equal steps that keep the arc within the tolerance of the lines of its chords. */
function leastChords(arc: ConicArc, from: number, to: number, tolerance: number): number {
  // The offset is greatest at an apex or an end (Theorem 2.3.1).
  const critical = [from, ...arcApices(arc, from, to), to];
  const sharpest = (at: readonly number[]) => Math.max(...at.map((u) => normalAcceleration(arc, u)));
  const fits = (chords: number) =>
    versine(arc, (to - from) / chords / 2) * sharpest(middlesNear({ from, to, chords }, critical)) <= tolerance;

  // Equations 2.20 and 2.22, solved for the step. They suppose a chord centred on the worst place, so fewer may do.
  const reach = Math.sqrt(tolerance / sharpest(critical) / 2);
  const inverse = arc.hyperbolic ? Math.asinh(arc.rate * reach) : Math.asin(Math.min(1, arc.rate * reach));
  let enough = Math.max(1, Math.ceil((to - from) / (4 * (arc.rate === 0 ? reach : inverse / arc.rate))));
  while (enough < 1e15 && !fits(enough)) enough *= 2;
  if (!(enough < 1e15)) return Infinity;
  for (let tooFew = enough > 1 && fits(enough - 1) ? 0 : enough - 1; enough - tooFew > 1; ) {
    const chords = Math.floor((enough + tooFew) / 2);
    if (fits(chords)) enough = chords;
    else tooFew = chords;
  }
  // Fewer chords can fit where more do not, when a vertex then falls on the apex.
  return [enough - 3, enough - 2].find((chords) => chords > 0 && fits(chords)) ?? enough;
}

/** An apex where the arc reaches past the end of its chord, so that the chord's line understates the distance. */
function overhangingApex(arc: ConicArc, run: Run): number | undefined {
  const half = (run.to - run.from) / run.chords / 2;
  const heading = (u: number) => normalize(arcVelocity(arc, u));
  return arcApices(arc, run.from, run.to).find((apex) => {
    const [middle] = middlesNear(run, [apex]);
    return [middle - half, middle + half].some((u) => dot(heading(u), heading(middle)) <= 0);
  });
}

/** About how many chords would do if each could have its own step. */
function idealChords(arc: ConicArc, from: number, to: number, tolerance: number): number {
  let sum = 0;
  for (let i = 0.5; i < 8; i++) sum += Math.sqrt(normalAcceleration(arc, from + (i * (to - from)) / 8) / tolerance / 8);
  return (sum * (to - from)) / 8;
}

/** Chords that each go as far as the tolerance allows, to a hundredth; none when that takes `run.chords` or more. */
function longestChords(arc: ConicArc, run: Run, tolerance: number): Run[] | undefined {
  const apices = arcApices(arc, run.from, run.to);
  const fits = (from: number, to: number) =>
    versine(arc, (to - from) / 2) * normalAcceleration(arc, (from + to) / 2) <= tolerance &&
    (!apices.some((u) => u > from && u < to) || overhangingApex(arc, { from, to, chords: 1 }) === undefined);
  const chords: Run[] = [];
  for (let from = run.from; chords.length + 1 < run.chords; ) {
    if (fits(from, run.to)) return [...chords, { from, to: run.to, chords: 1 }];
    let [short, long] = [Math.min((run.to - run.from) / run.chords, run.to - from) / 2, run.to - from];
    if (!fits(from, from + short)) return undefined;
    while (long > 1.01 * short) {
      const step = Math.sqrt(short * long);
      if (fits(from, from + step)) short = step;
      else long = step;
    }
    chords.push({ from, to: from + short, chords: 1 });
    from += short;
  }
  return undefined;
}

export const chordCount = (runs: readonly Run[]): number => runs.reduce((sum, { chords }) => sum + chords, 0);

/**
 * Steps that keep an arc within the tolerance of its chords (Wang 1992, §2.3). There is one run, unless the arc is so
 * slender that the step of its apex would waste points on the rest.
 */
export function planRuns(arc: ConicArc, tolerance: number, from = arc.from, to = arc.to, depth = 0): Run[] {
  const run = { from, to, chords: leastChords(arc, from, to, tolerance) };
  const cutAt = (u: number) => [
    ...planRuns(arc, tolerance, from, u, depth + 1),
    ...planRuns(arc, tolerance, u, to, depth + 1),
  ];
  const apex = overhangingApex(arc, run);
  if (apex !== undefined) return cutAt(apex);
  const share = depth === 0 ? 1.25 : 1.1;
  if (depth > 24 || run.chords <= 2 || run.chords <= share * idealChords(arc, from, to, tolerance) + 1) return [run];
  if (run.chords <= 32) return longestChords(arc, run, tolerance) ?? [run];
  const halves = cutAt((from + to) / 2);
  return chordCount(halves) < run.chords ? halves : [run];
}
