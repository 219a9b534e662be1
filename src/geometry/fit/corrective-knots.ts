import type { Skeleton } from './knots.ts';
import { improveFit, SLIDING, withKnots } from './normal-equations.ts';
import { projectSamples, spanMaxima } from './samples.ts';
import type { Spline } from './spline.ts';
import type { Trace } from './trace.ts';

/** The knots that share out `need`, a number of spans wanted for each old one, evenly along each leg of the skeleton. */
function spreadKnots(
  { vertices, flats }: Skeleton,
  closed: boolean,
  old: Float64Array,
  need: Float64Array,
  lean: number,
): Float64Array {
  const totals = [0];
  for (const [span, wanted] of need.entries()) totals.push(totals[span] + (old[span + 1] > old[span] ? wanted : 0));
  const interpolator = (xs: ArrayLike<number>, ys: ArrayLike<number>) => {
    let k = 0;
    return (x: number) => {
      while (k < xs.length - 2 && xs[k + 1] <= x) k++;
      return ys[k] + ((ys[k + 1] - ys[k]) * (x - xs[k])) / (xs[k + 1] - xs[k]);
    };
  };
  const [totalAt, parameterAt] = [interpolator(old, totals), interpolator(totals, old)];
  const [flatEnds, flatStarts] = [new Set(flats.map(({ to }) => to)), new Set(flats.map(({ from }) => from))];
  const breaks: number[] = [];
  for (const [k, { parameter, kind, straight }] of vertices.slice(0, -1).entries()) {
    const next = vertices[k + 1];
    breaks.push(parameter);
    if (kind === 'corner') breaks.push(parameter, parameter);
    const [from, to] = [totalAt(parameter), totalAt(next.parameter)];
    // Two runs that shared a control point could not take their own directions.
    const between =
      (vertices[k - 1]?.straight && next.straight) || (flatEnds.has(parameter) && flatStarts.has(next.parameter));
    const least = between ? 3 : closed && vertices.length < 5 ? 4 : 1;
    const spans = straight ? 1 : Math.max(least, Math.round(to - from + lean));
    for (let j = 1; j < spans; j++) breaks.push(parameterAt(from + ((to - from) * j) / spans));
  }
  return Float64Array.from([...breaks, vertices[vertices.length - 1].parameter]);
}

/**
 * The pilot on the skeleton's knots and as few more as keep it within `allowed` of the trace. The error of a span goes
 * with the fourth power of its length, which says how to spread the knots so that all spans err alike. `lean` is added
 * to each leg's number of spans before it is rounded.
 */
export function placeKnots(
  pilot: Spline,
  trace: Trace,
  skeleton: Skeleton,
  allowed: Float64Array,
  lean: number,
): Spline {
  const objective = { sliding: SLIDING, resolution: 0 };
  const fitOn = (knots: Float64Array) =>
    improveFit(trace, projectSamples(trace, withKnots(pilot, knots), trace.parameters), objective);
  let breaks = spreadKnots(skeleton, pilot.closed, pilot.breaks, pilot.breaks.slice(1).fill(Math.SQRT1_2), lean);
  for (let round = 0; round < 3; round++) {
    const fit = fitOn(breaks);
    const errors = spanMaxima(fit, (j) => fit.distances[j] / allowed[j]);
    const need = errors.map((error) => Math.min(2, Math.max(0.6, error ** 0.22)));
    breaks = spreadKnots(skeleton, pilot.closed, breaks, need, lean);
  }
  return fitOn(breaks).spline;
}
