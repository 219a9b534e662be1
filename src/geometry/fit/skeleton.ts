import type { Skeleton } from './knots.ts';
import { Outline } from './outline.ts';
import type { PilotPlan } from './pilot.ts';
import { outlinePlanar } from './planar-skeleton.ts';
import { bestPlane, farthestFromChord, findRuns, offLine, offPlane, type Run } from './runs.ts';
import { outlineSpatial } from './spatial-skeleton.ts';
import type { Trace } from './trace.ts';

/** Reads the shape of the trace. Within `tube` of it, nothing counts as a feature; within `limit`, a run is straight or flat. */
export function buildSkeleton(
  trace: Trace,
  tube: Float64Array,
  limit: Float64Array,
  { dim, closed, stops, sharpSeam }: PilotPlan,
): Skeleton {
  const { parameters, points } = trace;
  const outline = new Outline(trace, closed);
  const ends: number[] = [];
  for (const stop of stops) ends.push(parameters.indexOf(stop, ends.at(-1)));
  const pieces = ends.slice(1).map((to, k) => ({ from: ends[k], to }));
  for (const [k, index] of ends.entries())
    outline.add(index, sharpSeam || (k > 0 && k < pieces.length) ? 'corner' : 'end');

  for (const run of pieces.flatMap((piece) => findRuns(trace, piece, limit, offLine))) {
    outline.add(run.from, 'linear');
    outline.add(run.to, 'linear');
    outline.straights.push(run);
  }

  const whole: Run = { from: 0, to: points.length - 1 };
  const planar = dim === 2 || offPlane(trace, whole.from, whole.to, limit) <= 1;
  const bent = ({ from, to }: Run) => farthestFromChord(trace, from, to, limit).distance > 30;
  const flats =
    dim === 2 ? [] : planar ? [whole] : pieces.flatMap((piece) => findRuns(trace, piece, limit, offPlane)).filter(bent);
  for (const { from, to } of flats) for (const index of [from, to]) outline.add(index, 'torsion');
  const binormals = planar
    ? outlinePlanar(outline, pieces, dim === 2 ? [0, 0, 1] : bestPlane(trace, whole).normal, tube)
    : outlineSpatial(outline, pieces, flats, tube);

  const straight = new Set(outline.straights.map(({ from }) => from));
  return {
    vertices: outline.indices.map((index, k) => ({
      parameter: parameters[index],
      kind: outline.kinds.get(index) ?? 'convex',
      point: points[index],
      binormal: binormals[k],
      straight: straight.has(index),
    })),
    flats: flats.map((run) => ({ from: parameters[run.from], to: parameters[run.to], ...bestPlane(trace, run) })),
  };
}
