import { type Points, pointAt, pointsInDimension } from '../algebra/points.ts';
import { cross, distance, dot, normalize, scale, subtract, type Vec } from '../algebra/vector.ts';
import { breaksFrom } from '../biarc/chain.ts';
import type { Curve } from '../curve/curve.ts';
import { curveDeviation } from '../curve/profiles.ts';
import { formatNumber, GeometryError, type Reporter } from '../errors.ts';
import { arcControls, carryTangent } from './arcs.ts';
import { endIndex, type FitData, follows, improveKnot, type Link, setKnot, spanFits } from './fit-chain.ts';
import { arcsBetween, type FitArc, fitArc, type Knot, locusTangent } from './fit-span.ts';
import {
  chordBreaks,
  chordTangents,
  placeCurve,
  type SphericalOptions,
  type UnitPoints,
  unitPoints,
} from './unit-points.ts';

/** Ends of runs that each lie within the tolerance of one plane, and so near one circle. */
function segmentByPlanes({ path, tolerance }: FitData): number[] {
  const flat = (from: number, to: number) => {
    const [start, middle, end] = [path[from], path[(from + to) >> 1], path[to]];
    const normal = normalize(cross(subtract(middle, start), subtract(end, start)));
    const level = dot(normal, start);
    if (distance(start, end) + 2 * tolerance <= distance(start, middle)) return false;
    for (let i = from + 1; i < to; i++) if (Math.abs(dot(normal, path[i]) - level) > tolerance) return false;
    return true;
  };
  const last = path.length - 1;
  const ends = [0];
  for (let from = 0; from < last; from = ends[ends.length - 1]) {
    let count = 1;
    while (from + count < last && flat(from, Math.min(last, from + Math.ceil(1.3 * count))))
      count = Math.ceil(1.3 * count);
    ends.push(Math.min(last, from + count));
  }
  return ends;
}

/** The knot on a data point, heading along the circle through it and two others. Far ones see through noise. */
function knotOnData(data: FitData, index: number, before = 1, after = 1): Knot {
  const { path, closed } = data;
  const last = path.length - 1;
  const at = (step: number) => path[closed ? (index + step + last) % last : index + step];
  const place = closed || (index > 0 && index < last) ? 1 : index === 0 ? 0 : 2;
  const steps = [
    [0, after, 2 * after],
    [-before, 0, after],
    [-2 * before, -before, 0],
  ][place];
  const points = steps.map(at).filter(Boolean);
  if (points.some((point, i) => i > 0 && Math.abs(dot(point, points[i - 1])) > 1 - 1e-15) && before + after > 2)
    return knotOnData(data, index);
  const inner = chordTangents(points, false)[1];
  const tangent = points[1] === path[index] ? inner : carryTangent(points[1], inner, path[index]);
  return { point: path[index], tangent, skew: 0 };
}

function join(link: Link, next: Link): void {
  link.next = next;
  link.fits = undefined;
  next.previous = link;
}

function linksFrom(first: Link): Link[] {
  const links = [first];
  for (let link = first.next; link && link !== first; link = link.next) links.push(link);
  return links;
}

const half = (steps: number) => Math.max(1, steps >> 1);

/** Two arcs join a pair of knots, so every second end of a run is one; a ring needs at least two spans. */
function firstChain(data: FitData): Link {
  const { closed } = data;
  const last = data.path.length - 1;
  const found = segmentByPlanes(data).filter((index, i) => i % 2 === 0 || index === last);
  const ends = closed && found.length < 3 ? [0, last >> 1, last] : found;
  const links = ends.slice(0, closed ? -1 : undefined).map((index, i): Link => {
    const before = i > 0 ? index - ends[i - 1] : last - ends[ends.length - 2];
    return { index, knot: knotOnData(data, index, half(before), half((ends[i + 1] ?? last) - index)) };
  });
  for (let i = 1; i < ends.length; i++) join(links[i - 1], links[i % links.length]);
  return links[0];
}

/** A link on the data between two others, which it then joins. */
function insert(data: FitData, link: Link, index: number): Link {
  const next = link.next as Link;
  const knot = knotOnData(data, index, half(index - link.index), half(endIndex(data, link) - index));
  const middle = { index, knot };
  link.knot = { ...link.knot, skew: 0 };
  join(link, middle);
  join(middle, next);
  return middle;
}

/** Improves the spans that miss, and halves those that still do. Each round adds or pins a knot, so the rounds end. */
function meetTolerance(data: FitData, first: Link, { progress }: Reporter): void {
  const misses = (links: readonly (Link | undefined)[]) =>
    [...new Set(links)].filter((link): link is Link => !spanFits(data, link));
  const around = (links: readonly Link[]) => misses(links.flatMap((link) => [link.previous, link, link.next]));
  for (let failing = misses(linksFrom(first)); failing.length > 0; failing = around(failing)) {
    progress?.(0.5 - failing.reduce((sum, link) => sum + endIndex(data, link) - link.index, 0) / data.path.length / 2);
    for (let sweep = 0; sweep < 2; sweep++) {
      for (const link of new Set(failing.flatMap((link) => [link, link.next as Link])))
        if (!spanFits(data, link) || !spanFits(data, link.previous)) improveKnot(data, link);
      failing = around(failing);
    }
    failing = failing.flatMap((link) => {
      const end = endIndex(data, link);
      if (end - link.index > 1) return [link, insert(data, link, (link.index + end) >> 1)];
      // With no point left to split at, the span is met by putting its knots back on the data.
      for (const own of [link, link.next as Link]) {
        own.pinned = true;
        setKnot(own, knotOnData(data, own.index));
      }
      return [link];
    });
  }
}

/** Tries the chain without the `count` knots after a link, and with one fewer in their place. Undoes it if that misses. */
function shorten(data: FitData, link: Link, count: 1 | 2): boolean {
  const dropped = [link.next, link.next?.next].slice(0, count);
  const after = dropped[count - 1]?.next;
  if (!after || after === link || dropped.some((own) => !own?.index)) return false;
  const touched = [link.previous, link, after].filter((own) => own !== undefined);
  const saved = touched.map((own) => ({ fits: undefined, ...own }));
  join(link, after);
  link.knot = { ...link.knot, skew: 0 };
  const middle = count === 2 ? [insert(data, link, dropped.reduce((sum, own) => sum + (own?.index ?? 0), 0) >> 1)] : [];
  const fits = () => [link, ...middle, link.previous, after].every((own) => spanFits(data, own));
  for (let sweep = 0; sweep < 2 && !fits(); sweep++) for (const own of [...middle, link, after]) improveKnot(data, own);
  if (fits()) return true;
  for (const [i, own] of touched.entries()) Object.assign(own, saved[i]);
  return false;
}

/** Takes out the knots that halving left over. A pass is repeated while it gains a fifth. */
function dropKnots(data: FitData, first: Link, { progress }: Reporter): void {
  for (const count of [1, 2] as const) {
    for (let before = Infinity, links = linksFrom(first); links.length < 0.8 * before; links = linksFrom(first)) {
      before = links.length;
      for (let i = 0; i < links.length; i++) {
        if (i % 256 === 0) progress?.(0.25 + (count + i / links.length) / 4);
        if (shorten(data, links[i], count)) i += count;
      }
    }
  }
}

function fittedArcs(data: FitData, reporter: Reporter): FitArc[] {
  const first = firstChain(data);
  meetTolerance(data, first, reporter);
  dropKnots(data, first, reporter);
  if (first.next && !first.next.next) {
    const single = [fitArc(first.knot.point, locusTangent(first.knot, first.next.knot), first.next.knot.point)];
    if (follows(data, single, 0, data.path.length - 1)) return single;
  }
  return linksFrom(first).flatMap(({ knot, next }) => (next ? arcsBetween(knot, next.knot) : []));
}

/** What is left of the tolerance, on the unit sphere, for points that lie a little off their sphere. */
function toleranceOnSphere(points: Points, tolerance: number, { center, radius, indices }: UnitPoints): number {
  const off = indices.reduce((most, i) => Math.max(most, Math.abs(distance(pointAt(points, i), center) - radius)), 0);
  const left = off < tolerance ? Math.sqrt((1 - (off / tolerance) ** 2) / (1 + off / radius)) : 1;
  return Math.max(1e-15, (0.999999 * left * tolerance) / radius);
}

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
  const path: Vec[] = closed ? [...units, units[0]] : units;
  const data = {
    path,
    closed,
    travelled: chordBreaks(units, closed),
    tolerance: toleranceOnSphere(points, tolerance, sphere),
  };
  const arcs = fittedArcs(data, options);
  const breaks = scale(breaksFrom(arcs.map(({ chord }) => chord)), radius);
  const controls = arcs.map(({ start, tangent, end }) => arcControls(start, tangent, end));
  const curve = placeCurve(controls, sphere, { closed, breaks });
  const deviation = curveDeviation(curve, pointsInDimension(points, 3)).largest;
  if (deviation > tolerance) options.warn?.(`the tolerance is not met: the deviation is ${formatNumber(deviation)}`);
  return { curve, deviation };
}
