import { type Points, packPoints, pointCount, pointsInDimension, unpackPoints } from '../algebra/points.ts';
import { distance, dot, norm, normalize, reject, scale, type Vec } from '../algebra/vector.ts';
import { type Arc, arcBetween, arcControls } from '../biarc/arc.ts';
import { unitBiarcs } from '../biarc/sphere-spline.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import { formatNumber, GeometryError } from '../errors.ts';
import type { Poses } from './poses.ts';

export const MOTION_METHODS = ['biarc', 'slerp'] as const;
export type MotionMethod = (typeof MOTION_METHODS)[number];

export interface MotionOptions {
  /** One for each rotation. Absent: constant angular speed, at one unit of time a span on average. */
  readonly times?: Float64Array;
  readonly positions?: Points;
  readonly method?: MotionMethod;
}

/** The turn from one key to the next, on the unit 3-sphere. A hold has no arcs. */
export interface MotionSpan {
  readonly arcs: readonly Arc[];
  readonly length: number;
  /** At its two ends, over its mean speed. Absent: the speed is constant. */
  readonly speeds?: readonly [number, number];
}

export interface Motion {
  readonly method: MotionMethod;
  /** Whether the keys' times were given. */
  readonly timed: boolean;
  readonly keys: Poses;
  readonly spans: readonly MotionSpan[];
}

/** Unit quaternions closer than this are one key, held. */
const SAME_KEY = 1e-8;

/** Unit keys, each with the sign nearer to the one before; a repeat is the very same array. */
function cleanKeys(rotations: Points): Vec[] {
  const keys: Vec[] = [];
  for (const [i, rotation] of unpackPoints(rotations).entries()) {
    const key = normalize(rotation);
    if (!(norm(key) > 0.5)) throw new GeometryError(`quaternion ${i} is zero, which is no rotation`, 'rotations');
    const signed = i > 0 && dot(key, keys[i - 1]) < 0 ? scale(key, -1) : key;
    keys.push(i > 0 && distance(signed, keys[i - 1]) < SAME_KEY ? keys[i - 1] : signed);
  }
  return keys;
}

const heading = (from: Vec, to: Vec) => normalize(reject(reject(to, from), from));

/** Whether the body must stop at an inner key: beside a hold, or where it turns straight back. */
function restsAt(keys: readonly Vec[], i: number): boolean {
  if (i === 0 || i === keys.length - 1) return false;
  if (keys[i] === keys[i - 1] || keys[i] === keys[i + 1]) return true;
  return distance(heading(keys[i], keys[i - 1]), heading(keys[i], keys[i + 1])) < 1e-3;
}

function spanArcs(keys: readonly Vec[], method: MotionMethod): Arc[][] {
  const spans: Arc[][] = [];
  for (let from = 0, to = 1; to < keys.length; to++) {
    if (method === 'biarc' && to < keys.length - 1 && !restsAt(keys, to)) continue;
    if (to > from + 1) for (const arcs of unitBiarcs(keys.slice(from, to + 1), false)) spans.push(arcs);
    else spans.push(keys[from] === keys[to] ? [] : [arcBetween(keys[from], heading(keys[from], keys[to]), keys[to])]);
    from = to;
  }
  return spans;
}

/** Times in proportion to the lengths, with one unit for each hold. */
function steadyTimes(lengths: readonly number[]): Float64Array {
  const mean = lengths.reduce((sum, length) => sum + length, 0) / lengths.filter(Boolean).length;
  const times = new Float64Array(lengths.length + 1);
  for (const [i, length] of lengths.entries()) times[i + 1] = times[i] + (length ? length / mean : 1);
  return times;
}

function checkKeys(count: number, { times, positions }: MotionOptions): void {
  if (count < 2) throw new GeometryError(`needs at least 2 rotations, but has ${count}`, 'rotations');
  for (const [input, size] of [
    ['times', times?.length],
    ['positions', positions && pointCount(positions)],
  ] as const)
    if (size !== undefined && size !== count)
      throw new GeometryError(`has ${size} items for ${count} rotations`, input);
  if (positions && positions.dim > 3)
    throw new GeometryError(`must be in space, not in ${positions.dim} dimensions`, 'positions');
  const stall = times?.findIndex((time, i) => i > 0 && !(time > times[i - 1])) ?? -1;
  if (times && stall >= 0)
    throw new GeometryError(
      `must increase, but time ${stall} is ${formatNumber(times[stall])} after ${formatNumber(times[stall - 1])}`,
      'times',
    );
}

/**
 * A motion through key rotations, along arcs on the sphere of unit quaternions (Wang 1992, §6.4).
 * @throws GeometryError for a zero quaternion, or times and positions that do not suit the rotations
 */
export function interpolateMotion(rotations: Points, options: MotionOptions = {}): Motion {
  const { method = 'biarc' } = options;
  checkKeys(pointCount(rotations), options);
  const keys = cleanKeys(rotations);
  const arcs = spanArcs(keys, method);
  const lengths = arcs.map((span) => span.reduce((sum, { length }) => sum + length, 0));
  const times = options.times ?? steadyTimes(lengths);
  const means = lengths.map((length, i) => length / (times[i + 1] - times[i]));
  // A harmonic mean is under twice either speed, so the cubic timing of a span never runs backwards.
  const speedAt = (key: number, own: number, other = own) => (restsAt(keys, key) ? 0 : 2 / (1 + own / other));
  const timed = options.times !== undefined;
  const spans = lengths.map((length, i): MotionSpan => {
    if (!timed || method === 'slerp' || length === 0) return { arcs: arcs[i], length };
    return {
      arcs: arcs[i],
      length,
      speeds: [speedAt(i, means[i], means[i - 1]), speedAt(i + 1, means[i], means[i + 1])],
    };
  });
  const positions = options.positions
    ? pointsInDimension(options.positions, 3)
    : { dim: 3, coords: new Float64Array(3 * keys.length) };
  return { method, timed, keys: { times, rotations: packPoints(keys, 4), positions }, spans };
}

/** The path of the rotations on the unit 3-sphere. A motion that never turns gives a curve of no length. */
export function motionCurve({ spans, keys }: Motion): Curve {
  const controls = spans.flatMap(({ arcs }) => arcs.map(arcControls));
  const still = [...keys.rotations.coords.subarray(0, 4), 1];
  return makeCurve(controls.length > 0 ? controls : [[still, still]]);
}
