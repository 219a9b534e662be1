import { type Points, pointAt, pointCount } from '../algebra/points.ts';
import { combine, project, type Vec } from '../algebra/vector.ts';
import type { Reporter } from '../errors.ts';
import { mapEvaluator, mapInverter, type StereographicMap } from './stereographic.ts';

/** Packs what a function gives for each point. */
function eachPoint(points: Points, dim: number, { progress }: Reporter, find: (point: Vec) => Vec): Points {
  const count = pointCount(points);
  const coords = new Float64Array(count * dim);
  for (let i = 0; i < count; i++) {
    coords.set(find(pointAt(points, i)), i * dim);
    if (i % 16384 === 16383) progress?.(i / count);
  }
  return { dim, coords };
}

/** The images of many parameters under a map, and the points of its base that they are projected from. */
export function projectPoints(map: StereographicMap, parameters: Points, reporter: Reporter = {}) {
  const { origin, axes } = map;
  const onBase = (place: Vec) => project(axes.reduce((sum, axis, i) => combine(1, sum, place[i], axis), origin));
  const [points, base] = [mapEvaluator(map), onBase].map((find) =>
    eachPoint(parameters, axes.length + 1, reporter, find),
  );
  return { points, base: base.coords.every(Number.isFinite) ? base : undefined };
}

/** The parameters of many points of a conic or quadric in a map. */
export const unprojectPoints = (map: StereographicMap, points: Points, reporter: Reporter = {}): Points =>
  eachPoint(points, map.axes.length, reporter, mapInverter(map, 'points'));
