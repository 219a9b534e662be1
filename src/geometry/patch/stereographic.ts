import { inverse } from 'ml-matrix';
import { add, dot, norm, type Rows, scale, subtract, transpose, type Vec } from '../algebra/vector.ts';
import { formatNumber, GeometryError } from '../errors.ts';
import { mapBlossom, type StereographicMap } from '../quadric/stereographic.ts';
import { quadricOfPatch } from './implicit.ts';
import { PAIRS, toWorld } from './net.ts';
import type { Patch, TrianglePatch } from './patch.ts';
import { type Projection, projectionOf } from './projection.ts';

/**
 * The base plane, which is parallel to the plane of poles and holds the control point E, as in the paper. Where E is at
 * infinity or on the plane of poles, the plane is at the patch's own size from the centre.
 */
function basePlane({ local, inverse: planes, center }: Projection): Vec {
  if (center[3] === 0) return center;
  const poles = planes.reduce<Vec>(add, []);
  const [edge, slope] = [local.control[4], norm(poles.slice(0, 3))];
  const level = dot(poles, edge) / edge[3];
  const usable = Math.abs(level) > 1e-3 * slope && Math.abs(edge[3]) > 1e-3 * norm(edge);
  return poles.with(3, poles[3] - (usable ? level : slope));
}

/**
 * The stereographic map that has the same point as the patch at every (s, t) (Teller and Séquin 1990, §8.2).
 * @throws GeometryError unless the patch is a quadratic triangle that covers a curved quadric once
 */
export function patchToMap(patch: Patch): StereographicMap {
  const projection = projectionOf(patch);
  const { quadric, deviation } = quadricOfPatch(patch, 1e-6 * projection.extent.radius);
  if (!quadric)
    throw new GeometryError(`does not lie on a quadric: it is ${formatNumber(deviation)} from the nearest`, 'patch');
  const rows: Rows = [...projection.inverse, basePlane(projection)];
  const [first, ...others] = transpose(inverse(rows as number[][]).to2DArray()).slice(0, 3);
  const axes = others.map((corner) => {
    const axis = scale(subtract(corner, first), 1 / first[3]);
    return projection.center[3] !== 0 || Math.abs(axis[3]) <= projection.noise ? axis.with(3, 0) : axis;
  });
  const placed = (point: Vec) => toWorld(point[3] === 0 ? point : point.map((x) => x / point[3]), projection.extent);
  return {
    ...quadric,
    center: placed(projection.center),
    origin: placed(first),
    axes: axes.map((axis) => toWorld(axis, projection.extent)),
  };
}

/**
 * The quadratic triangle that has the same point as the map at every (s, t) (Teller and Séquin 1990, §8.5).
 * @throws GeometryError for the map of a conic
 */
export function patchFromMap(map: StereographicMap): TrianglePatch {
  if (map.axes.length !== 2) throw new GeometryError('must be the map of a quadric, but is that of a conic', 'map');
  const corners = [
    [0, 0, 1],
    [1, 0, 1],
    [0, 1, 1],
  ];
  const control = PAIRS.map(([i, j]) => mapBlossom(map, corners[i], corners[j]));
  const unit = control.find((c) => c[3] !== 0)?.[3] ?? 1;
  return { domain: 'triangle', degree: 2, control: control.map((c) => c.map((x) => x / unit + 0)) };
}
