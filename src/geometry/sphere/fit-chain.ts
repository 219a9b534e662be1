import { lessenSquares } from '../algebra/least-squares.ts';
import { distance, type Vec } from '../algebra/vector.ts';
import { stretch } from './arcs.ts';
import { arcsBetween, type FitArc, type Knot, movedKnot, offsetFrom } from './fit-span.ts';

/** Points of the unit sphere to be followed. A closed path repeats its first point. */
export interface FitData {
  readonly path: readonly Vec[];
  readonly closed: boolean;
  /** The length of the polyline up to each point. */
  readonly travelled: readonly number[];
  readonly tolerance: number;
}

/** A knot in a chain or ring. It also stands for the span from it to the next. */
export interface Link {
  /** Of the data point that it stands for. */
  readonly index: number;
  knot: Knot;
  previous?: Link;
  next?: Link;
  /** Put on its data point for good. */
  pinned?: boolean;
  /** Whether its span is within the tolerance; absent until that is known. */
  fits?: boolean;
}

/** Most points that one span lends to the least squares; all of them count when it is checked. */
const SAMPLE_SIZE = 32;
/** Arcs this much longer than the data's polyline are a loop that the points did not ask for. */
const MOST_DETOUR = 1.25;

/** The index of the last data point of a span. A ring's last span ends on the repeat of the first point. */
export const endIndex = ({ path }: FitData, { next }: Link): number => next?.index || path.length - 1;

function detour({ travelled }: FitData, arcs: readonly FitArc[], from: number, to: number): number {
  let length = 0;
  for (const { chord, bend, weight } of arcs)
    length += chord * stretch((chord / 2) * Math.sqrt(1 + bend * bend), weight);
  return length - MOST_DETOUR * (travelled[to] - travelled[from]);
}

/** The signed distance to the nearest point of the arcs: parameter correction, done exactly at every step. */
function offset(arcs: readonly FitArc[], point: Vec): number {
  const first = offsetFrom(arcs[0], point);
  const second = arcs.length > 1 ? offsetFrom(arcs[1], point) : first;
  return Math.abs(first) <= Math.abs(second) ? first : second;
}

/** Whether one or two arcs follow the data from one index to another. */
export function follows(data: FitData, arcs: readonly FitArc[], from: number, to: number): boolean {
  if (!(detour(data, arcs, from, to) <= data.tolerance)) return false;
  for (let i = from; i <= to; i++) if (!(Math.abs(offset(arcs, data.path[i])) <= data.tolerance)) return false;
  return true;
}

/** Two pinned knots with no point between them are as good as their span can be. */
export function spanFits(data: FitData, link: Link | undefined): boolean {
  if (!link?.next) return true;
  const end = endIndex(data, link);
  link.fits ??=
    (link.pinned && link.next.pinned && end - link.index === 1) ||
    follows(data, arcsBetween(link.knot, link.next.knot), link.index, end);
  return link.fits;
}

function addResiduals(data: FitData, link: Link, from: Knot, to: Knot, residuals: number[]): void {
  const end = endIndex(data, link);
  const count = Math.min(SAMPLE_SIZE, end - link.index);
  const arcs = arcsBetween(from, to);
  for (let i = 0; i <= count; i++) {
    const miss = offset(arcs, data.path[link.index + Math.round((i * (end - link.index)) / count)]) / data.tolerance;
    // The tolerance bounds the largest distance, so the points near it weigh more.
    residuals.push(miss * Math.min(4, 1 + 2 * miss * miss));
  }
  residuals.push((4 * Math.max(0, detour(data, arcs, link.index, end))) / data.tolerance);
}

export function setKnot(link: Link, knot: Knot): void {
  link.knot = knot;
  link.fits = undefined;
  if (link.previous) link.previous.fits = undefined;
}

const bounded = (skew: number) => Math.max(-2, Math.min(2, skew));

/** Least squares over one knot and the joints beside it. The ends of an open curve stay on the data. */
export function improveKnot(data: FitData, link: Link): void {
  const { previous, knot, next, pinned } = link;
  if (pinned) return;
  const reach =
    previous && next
      ? Math.min(distance(previous.knot.point, knot.point), distance(knot.point, next.knot.point)) / 2
      : 0;
  const varied = (x: Vec) => movedKnot(knot, reach * x[0], reach * x[1], x[2], bounded(knot.skew + x[3]));
  const skewed = ({ point, tangent, skew }: Knot, x: Vec) => ({ point, tangent, skew: bounded(skew + x[4]) });
  const residualsAt = (x: Vec) => {
    const residuals: number[] = [];
    const moved = varied(x);
    if (previous) addResiduals(data, previous, skewed(previous.knot, x), moved, residuals);
    if (next) addResiduals(data, link, moved, next.knot, residuals);
    return residuals;
  };
  const best = lessenSquares(residualsAt, 5, 3);
  if (previous) previous.knot = skewed(previous.knot, best);
  setKnot(link, varied(best));
}
