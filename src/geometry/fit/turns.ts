import { cross, dot, norm, normalize, reject, scale, subtract, type Vec } from '../algebra/vector.ts';
import { findInterval } from '../curve/curve.ts';
import type { ShapeConstraints } from './constraints.ts';
import type { Skeleton } from './knots.ts';
import { controlCount, type Spline, vectorAt } from './spline.ts';

/** A leg of the skeleton with the spans of a spline that lie along it. */
export interface Leg {
  readonly first: number;
  readonly last: number;
  readonly criterion: 'convexity' | 'inflection' | 'collinearity';
  /** The binormals that apply, turned so that the leg starts by bending towards them. */
  readonly normals: readonly Vec[];
}

export function spansBetween(breaks: Float64Array, from: number, to: number): { first: number; last: number } {
  let last = findInterval(breaks, to);
  while (last > 0 && breaks[last] >= to) last--;
  return { first: findInterval(breaks, from), last };
}

export function legsOf({ vertices }: Skeleton, breaks: Float64Array): Leg[] {
  return vertices.slice(1).map((end, k) => {
    const start = vertices[k];
    const agreement = dot(start.binormal, end.binormal);
    const criterion = start.straight ? 'collinearity' : agreement < 0 ? 'inflection' : 'convexity';
    const both = [start.binormal, scale(end.binormal, agreement < 0 ? -1 : 1)].filter((normal) => norm(normal) > 0);
    const normals = start.straight ? [] : both.slice(0, Math.abs(agreement) > 1 - 1e-9 ? 1 : 2);
    return { ...spansBetween(breaks, start.parameter, end.parameter), criterion, normals };
  });
}

/** The control polygon at one vertex, seen along the normal about which it must turn left. */
export interface Turn {
  readonly vertex: number;
  readonly normal: Vec;
  /** The unit directions and the lengths of the legs. */
  readonly before: Vec;
  readonly after: Vec;
  readonly lengths: readonly [number, number];
  readonly angle: number;
}

export function turnAt({ control }: Spline, vertex: number, normal: Vec): Turn {
  const middle = vectorAt(control, vertex);
  const arriving = reject(subtract(middle, vectorAt(control, vertex - 1)), normal);
  const leaving = reject(subtract(vectorAt(control, vertex + 1), middle), normal);
  const angle = Math.atan2(dot(cross(arriving, leaving), normal), dot(arriving, leaving));
  const lengths = [norm(arriving) + 1e-14, norm(leaving) + 1e-14] as const;
  return { vertex, normal, before: normalize(arriving), after: normalize(leaving), lengths, angle };
}

/** The last vertex before an inflection: the one up to which the polygon has turned most. */
function lastBeforeInflection(spline: Spline, { first, last }: Leg, normal: Vec): number {
  let [best, most, sum] = [first + 1, 0, 0];
  for (let vertex = first + 2; vertex <= last + 1; vertex++) {
    sum += turnAt(spline, vertex, normal).angle;
    if (sum > most) [best, most] = [vertex, sum];
  }
  return best;
}

/** The turns that give a spline the skeleton's shape, since it has no more inflections than its control polygon. */
export function requiredTurns(spline: Spline, constraints: ShapeConstraints): Turn[] {
  const legs = legsOf(constraints.skeleton, spline.breaks).filter(({ criterion }) => constraints[criterion]);
  const count = controlCount(spline);
  const taken: Vec[][] = Array.from({ length: count }, () => []);
  const level = new Uint8Array(count);
  for (const { criterion, first, last } of legs) {
    for (let vertex = first + 1; vertex <= last + 2 && criterion === 'collinearity'; vertex++)
      level[vertex % count] = 1;
  }
  const turns: Turn[] = [];
  for (const leg of legs) {
    const { normals, criterion, first, last } = leg;
    const alike = normals.length > 1 && dot(normals[0], normals[1]) > 0.9;
    for (const normal of normals) {
      const change =
        criterion === 'inflection' ? lastBeforeInflection(spline, leg, alike ? normals[0] : normal) : Infinity;
      for (let vertex = first + 1; vertex <= last + 2; vertex++) {
        const signed = vertex > change ? scale(normal, -1) : normal;
        if (level[vertex % count] || taken[vertex % count].some((other) => dot(other, signed) > 1 - 1e-9)) continue;
        taken[vertex % count].push(signed);
        turns.push(turnAt(spline, vertex, signed));
      }
    }
  }
  return turns;
}
