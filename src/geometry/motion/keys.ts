import { type Points, pointCount, unpackPoints } from '../algebra/points.ts';
import { distance, dot, norm, scale, type Vec } from '../algebra/vector.ts';
import { formatNumber, GeometryError, type Reporter } from '../errors.ts';
import { heading } from '../sphere/arcs.ts';
import { conjugateQuaternion, multiplyQuaternions, unitQuaternion } from './rotation.ts';

/** Unit quaternions closer than this are one key, held. */
const SAME_KEY = 1e-8;

/** Whether rounding alone would decide which sign of `b` is nearer to `a`. */
const halfTurnApart = (a: Vec, b: Vec) =>
  Math.abs(dot(a, b)) <= 8 * Number.EPSILON * dot(a.map(Math.abs), b.map(Math.abs));

/** Positive for the way round a half turn that goes on as the body was turning, or else has a positive axis. */
function halfTurnSense(key: Vec, last: Vec, before: Vec | undefined): number {
  const onward = before ? -dot(key, heading(last, before)) : 0;
  return [onward, ...multiplyQuaternions(key, conjugateQuaternion(last))].find((x) => Math.abs(x) > 1e-6) ?? 1;
}

/** Unit keys, each with the sign nearer to the one before (Wang 1992, §6.4.3); a repeat is the very same array. */
export function cleanKeys(rotations: Points, { warn }: Reporter): Vec[] {
  const keys: Vec[] = [];
  let before: Vec | undefined;
  let firstTie: number | undefined;
  for (const [i, rotation] of unpackPoints(rotations).entries()) {
    if (!(norm(rotation) > 0)) throw new GeometryError(`quaternion ${i} is zero, which is no rotation`, 'rotations');
    const key = unitQuaternion(rotation, 'rotations');
    const last = keys[i - 1] ?? key;
    const tied = halfTurnApart(key, last);
    if (tied) firstTie ??= i;
    const signed = (tied ? halfTurnSense(key, last, before) : dot(key, last)) < 0 ? scale(key, -1) : key;
    const held = distance(signed, last) < SAME_KEY;
    if (!held) before = last;
    keys.push(held ? last : signed);
  }
  if (firstTie !== undefined)
    warn?.(
      `keys ${firstTie - 1} and ${firstTie} are a half turn apart: add a key between them to choose the way round`,
    );
  return keys;
}

/** Whether the body must stop at an inner key: beside a hold, or where it turns straight back. */
export function restsAt(keys: readonly Vec[], i: number): boolean {
  if (i === 0 || i === keys.length - 1) return false;
  if (keys[i] === keys[i - 1] || keys[i] === keys[i + 1]) return true;
  return distance(heading(keys[i], keys[i - 1]), heading(keys[i], keys[i + 1])) < 1e-3;
}

/** @throws GeometryError unless there are two keys, with increasing times and spatial positions to match */
export function checkKeys(count: number, times: Float64Array | undefined, positions: Points | undefined): void {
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
      `must increase, but time ${stall} is ${formatNumber(times[stall], 15)} after ${formatNumber(times[stall - 1], 15)}`,
      'times',
    );
}
