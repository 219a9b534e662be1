import { type Points, pointAt, unpackPoints } from '../algebra/points.ts';
import { distance, normalize, type Vec } from '../algebra/vector.ts';
import { pathThrough } from '../curve/interpolate.ts';
import { GeometryError, type Reporter } from '../errors.ts';
import type { Quadric } from '../quadric/quadric.ts';
import { type Carrier, chordOn, chordSide, freeSpace, placeOn, quadricCarrier } from './carrier.ts';
import { joinsSheets } from './sheets.ts';

/** Points of a carrier to pass through in turn. Neighbours are distinct. */
export interface Path {
  readonly carrier: Carrier;
  readonly points: readonly Vec[];
  readonly closed: boolean;
  /** For each point, its index in the input. Absent: its own. */
  readonly indices?: ArrayLike<number>;
  /** Whether the two points came as a start and an end. */
  readonly ends?: boolean;
}

export interface PathOptions extends Reporter {
  /** Absent: closed when the last point repeats the first. */
  readonly closed?: boolean;
}

/** @throws GeometryError for too few points, or one that is not on the quadric */
export function pathOn(quadric: Quadric | undefined, input: Points, options: PathOptions, dim = input.dim): Path {
  const { points, closed, indices } = pathThrough(input, options);
  const carrier = quadric ? quadricCarrier(quadric, pointAt(points, 0), dim) : freeSpace(dim);
  const name = (i: number) => ({ label: `point ${indices[i]}`, input: 'points' });
  const path = { carrier, closed, indices, points: placeOn(carrier, unpackPoints(points), name, options) };
  const same = carrier.surface ? chordsOf(path).findIndex((chord) => chord.every((x) => x === 0)) : -1;
  if (same >= 0) throw spanFault(path, same, 'are the same point of the quadric');
  return path;
}

/** From each point to the next. */
export const chordsOf = ({ carrier, points, closed }: Path): Vec[] =>
  points.slice(0, closed ? undefined : -1).map((start, i) => chordOn(carrier, start, points[(i + 1) % points.length]));

export const inputIndex = ({ indices, points }: Path, i: number): number =>
  indices?.[i % points.length] ?? i % points.length;

/** "points 3 and 4" */
export const spanName = (path: Path, span: number): string =>
  path.ends ? 'the start and the end' : `points ${inputIndex(path, span)} and ${inputIndex(path, span + 1)}`;

export const spanFault = (path: Path, span: number, why: string): GeometryError =>
  new GeometryError(`${spanName(path, span)} ${why}`, path.ends ? undefined : 'points');

/**
 * The side of the quadric that all the chords lie on, or 0 when the points follow one generating line.
 * @throws GeometryError when there is none, so that no smooth spline of conics passes through the points
 */
export function commonSide(path: Path, chords: readonly Vec[]): number {
  const { carrier, points } = path;
  if (carrier.round) return 1;
  const sides = chords.map((chord, i) => chordSide(carrier, points[i], chord));
  const first = normalize(chords[0]);
  if (chords.every((chord, i) => sides[i] === 0 && distance(normalize(chord), first) < 1e-9)) return 0;
  const odd = sides.findIndex((side) => side !== sides[0]);
  for (const span of odd < 0 ? [0] : [0, odd])
    if (joinsSheets(carrier, points[span], chords[span]))
      throw spanFault(path, span, 'lie on different sheets of the quadric, so no curve on it joins them');
  if (sides.includes(0))
    throw spanFault(
      path,
      sides.indexOf(0),
      'lie on one generating line of the quadric: only that line joins them, and no other arc continues it smoothly (Wang 1992, lemmas 4.2.1 and 4.2.3)',
    );
  if (odd < 0) return sides[0];
  throw spanFault(
    path,
    odd,
    `have their chord on the other side of the quadric than ${spanName(path, odd - 1)}, but a smooth spline of conics needs all on one side (Wang 1992, theorem 4.2.9)`,
  );
}
