import { solve } from 'ml-matrix';
import { type Points, pointsInDimension } from '../algebra/points.ts';
import {
  combine,
  cross,
  distance,
  dot,
  lerp,
  normalize,
  reject,
  scale,
  subtract,
  type Vec,
} from '../algebra/vector.ts';
import { closestPoints } from '../curve/closest.ts';
import type { Curve } from '../curve/curve.ts';
import { formatNumber, GeometryError } from '../errors.ts';
import { arcControls, arcLength, carryTangent, circleOf, turnTangent } from './arcs.ts';
import { chordBreaks, chordTangents, placeCurve, type SphericalOptions, unitPoints } from './unit-points.ts';

/**
 * Every second joint of the spline, with its tangent, and where the next joint lies. These span the same curves as
 * Hoschek and Seemann's joints and start angle (1992, §4), but each acts on four arcs only, and closing costs nothing.
 */
interface Knot {
  /** Of the data point that it stands for. */
  readonly index: number;
  readonly point: Vec;
  readonly tangent: Vec;
  /** Moves the following joint along its locus; 0 is the middle. */
  readonly skew: number;
}

type Arc = readonly [start: Vec, tangent: Vec, end: Vec];

function arcsBetween(a: Knot, b: Knot): [Arc, Arc] {
  const chord = subtract(b.point, a.point);
  const [ratio, squared] = [Math.exp(a.skew), dot(chord, chord)];
  const along = dot(chord, combine(ratio, a.tangent, 1 / ratio, b.tangent));
  const leg = squared / (along + Math.sqrt(along ** 2 + squared * distance(a.tangent, b.tangent) ** 2));
  const shoulders = [combine(1, a.point, leg * ratio, a.tangent), combine(1, b.point, -leg / ratio, b.tangent)];
  const joint = normalize(lerp(shoulders[0], shoulders[1], ratio / (ratio + 1 / ratio)));
  return [
    [a.point, a.tangent, joint],
    [joint, carryTangent(a.point, a.tangent, joint), b.point],
  ];
}

/** Signed distances to the nearest point of two arcs: parameter correction, done exactly at every step. */
function offsets(arcs: readonly Arc[], points: readonly Vec[]): number[] {
  const circles = arcs.map((arc) => ({ arc, ...circleOf(...arc) }));
  return points.map((point) => {
    const [first, second] = circles.map(({ arc: [start, , end], axis, nearest, spans }) => {
      const foot = nearest(point);
      const gap = spans(foot) ? distance(foot, point) : Math.min(distance(start, point), distance(end, point));
      return dot(axis, subtract(point, start)) * dot(axis, start) < 0 ? -gap : gap;
    });
    return Math.abs(first) <= Math.abs(second) ? first : second;
  });
}

const sumOfSquares = (values: Vec) => dot(values, values);

/** Levenberg–Marquardt with a numerical Jacobian, from zero. */
function minimize(residuals: (x: Vec) => number[], size: number): Vec {
  let x: Vec = new Array(size).fill(0);
  let current = residuals(x);
  let damping = 1e-3;
  for (let step = 0; step < 4; step++) {
    const columns = x.map((_, k) => scale(subtract(residuals(x.with(k, x[k] + 1e-6)), current), 1e6));
    const floor = columns.reduce((sum, column) => sum + sumOfSquares(column), 0);
    if (!(floor > 0 && floor < Infinity)) break;
    for (let attempt = 0; attempt < 4; attempt++, damping *= 10) {
      const normal = columns.map((a, i) => columns.map((b, j) => dot(a, b) / floor + (i === j ? damping : 0)));
      const trial = subtract(
        x,
        solve(
          normal,
          columns.map((column) => [dot(column, current) / floor]),
        ).to1DArray(),
      );
      const next = residuals(trial);
      if (!(sumOfSquares(next) < sumOfSquares(current))) continue;
      [x, current, damping] = [trial, next, damping / 10];
      break;
    }
  }
  return x;
}

/** Ends of runs that each lie within `tolerance` of one plane, and so of one circle. */
function segmentByPlanes(path: readonly Vec[], tolerance: number): number[] {
  const flat = (from: number, to: number) => {
    const normal = normalize(cross(subtract(path[(from + to) >> 1], path[from]), subtract(path[to], path[from])));
    const clear = distance(path[from], path[to]) > distance(path[from], path[(from + to) >> 1]);
    return (
      clear && path.slice(from, to).every((point) => Math.abs(dot(normal, subtract(point, path[from]))) <= tolerance)
    );
  };
  const ends = [0];
  for (let from = 0; from < path.length - 1; from = ends[ends.length - 1]) {
    let count = 1;
    while (from + count < path.length - 1 && flat(from, Math.min(path.length - 1, from + Math.ceil(1.3 * count))))
      count = Math.ceil(1.3 * count);
    ends.push(Math.min(path.length - 1, from + count));
  }
  return ends;
}

/** Most points that one span lends to the least squares; all of them count when it is checked. */
const SAMPLE_SIZE = 32;
/** Arcs this much longer than the data's polyline are a loop that the points did not ask for. */
const MOST_DETOUR = 1.25;

/**
 * A C¹ spline of few circular arcs within `tolerance` of points on a sphere (after Hoschek and Seemann 1992, §4).
 * `deviation` is measured on the finished curve.
 * @throws GeometryError
 */
export function circularFit(
  points: Points,
  tolerance: number,
  options: SphericalOptions = {},
): { curve: Curve; deviation: number } {
  if (!(tolerance > 0)) throw new GeometryError(`must be greater than 0, but is ${tolerance}`, 'tolerance');
  const sphere = unitPoints(points, { ...options, spatial: true });
  const { units, closed, radius } = sphere;
  const path = closed ? [...units, units[0]] : units;
  const last = path.length - 1;
  const [tangents, travelled] = [chordTangents(units, closed), chordBreaks(units, closed)];
  const bound = tolerance / radius;
  const onData = (index: number): Knot => ({
    index,
    point: path[index],
    tangent: tangents[index % units.length],
    skew: 0,
  });
  const detour = (a: Knot, b: Knot, arcs: readonly Arc[]) =>
    arcLength(...arcs[0]) + arcLength(...arcs[1]) - MOST_DETOUR * (travelled[b.index] - travelled[a.index]);

  function residuals(a: Knot, b: Knot): number[] {
    const count = Math.min(SAMPLE_SIZE, b.index - a.index);
    const sample = Array.from(
      { length: count + 1 },
      (_, i) => path[a.index + Math.round((i * (b.index - a.index)) / count)],
    );
    const arcs = arcsBetween(a, b);
    return [...offsets(arcs, sample), Math.max(0, detour(a, b, arcs))];
  }

  function fits(a: Knot, b: Knot): boolean {
    const arcs = arcsBetween(a, b);
    const tight = b.index - a.index === 1 || detour(a, b, arcs) <= bound;
    return tight && offsets(arcs, path.slice(a.index, b.index + 1)).every((offset) => Math.abs(offset) <= bound);
  }

  // Two arcs join a pair of knots, so every second end of a run is one; a ring needs at least two spans.
  const ends = segmentByPlanes(path, bound).filter((index, i) => i % 2 === 0 || index === last);
  let knots = (closed && ends.length < 3 ? [0, last >> 1, last] : ends).map(onData);
  const failing = () => knots.slice(1).map((knot, i) => !fits(knots[i], knot));

  function put(i: number, knot: Knot): void {
    knots[i] = knot;
    if (closed && i === 0) knots[knots.length - 1] = { ...knot, index: last };
  }

  /** Least squares over one knot and the joints beside it. The ends of an open curve stay on the data. */
  function improve(i: number): void {
    const at = closed && i === 0 ? knots.length - 2 : i - 1;
    const [before, knot, after]: (Knot | undefined)[] = [knots[at], knots[i], knots[i + 1]];
    const reach = before && after ? Math.min(distance(before.point, knot.point), distance(knot.point, after.point)) : 0;
    const vary = ([forward, aside, turn, skewBefore, skew]: Vec) => {
      const shift = combine(forward, knot.tangent, aside, cross(knot.point, knot.tangent));
      const point = normalize(combine(1, knot.point, reach / 2, shift));
      const tangent = turnTangent(point, normalize(reject(knot.tangent, point)), turn);
      const bounded = (value: number) => Math.max(-1.5, Math.min(1.5, value));
      const varied = { index: knot.index, point, tangent, skew: bounded(knot.skew + skew) };
      return { previous: before && { ...before, skew: bounded(before.skew + skewBefore) }, varied };
    };
    const best = minimize((x) => {
      const { previous, varied } = vary(x);
      const incoming = previous ? residuals(previous, { ...varied, index: varied.index || last }) : [];
      return after ? incoming.concat(residuals(varied, after)) : incoming;
    }, 5);
    const { previous, varied } = vary(best);
    if (previous) put(at, previous);
    put(i, varied);
  }

  for (let round = 0; round < 40 && failing().includes(true); round++) {
    for (let sweep = 0; sweep < 3; sweep++) {
      const bad = failing();
      for (let i = 0; i < knots.length - Number(closed); i++)
        if (bad[i] || ((i > 0 || closed) && bad.at(i - 1))) improve(i);
    }
    const bad = failing();
    const before = knots.length;
    // A span with no point left to split at can always be met by putting its knots back on the data.
    const cramped = (i: number) => bad[i] && knots[i + 1].index - knots[i].index === 1;
    for (const i of bad.keys()) {
      if (cramped(i))
        for (const k of [i, i + 1])
          put(closed && k === bad.length ? 0 : k, onData(closed && k === bad.length ? 0 : knots[k].index));
    }
    knots = knots.flatMap((knot, i) =>
      bad[i] && !cramped(i) ? [{ ...knot, skew: 0 }, onData((knot.index + knots[i + 1].index) >> 1)] : [knot],
    );
    options.progress?.(bad.filter((fails) => !fails).length / bad.length);
    if (knots.length === before && round > 20) break;
  }

  const arcs = knots.slice(1).flatMap((knot, i) => arcsBetween(knots[i], knot));
  const joints = [...arcs.map(([start]) => start), knots[knots.length - 1].point];
  const breaks = scale(chordBreaks(joints, false), radius);
  if (!breaks.every(Number.isFinite))
    throw new GeometryError('the path doubles back on itself exactly, so no arcs follow it', 'points');
  const curve = placeCurve(
    arcs.map((arc) => arcControls(...arc)),
    sphere,
    { closed, breaks },
  );
  const deviation = closestPoints(curve, pointsInDimension(points, 3)).distances.reduce(
    (most, gap) => Math.max(most, gap),
    0,
  );
  if (deviation > tolerance) options.warn?.(`the tolerance is not met: the deviation is ${formatNumber(deviation)}`);
  return { curve, deviation };
}
