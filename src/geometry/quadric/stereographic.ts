import { inverse } from 'ml-matrix';
import {
  bilinear,
  combine,
  cross,
  distance,
  dot,
  multiplyVector,
  norm,
  normalize,
  perpendicular,
  project,
  type Rows,
  scale,
  transpose,
  type Vec,
} from '../algebra/vector.ts';
import { formatPoint, GeometryError, plural } from '../errors.ts';
import { linearPart, localForm, matrixAbout, movePoint, quadraticPart } from './frame.ts';
import { checkOnQuadric, pointIn, type Quadric } from './quadric.ts';

/**
 * A conic or quadric parameterized by projection from one of its points (Teller and Séquin 1990, §5.1, §8.1; Wang 1992,
 * §3.3.1). The image of (s, t) is the other point of the quadric on the line from `center` through
 * `origin + s·axes[0] + t·axes[1]`. A conic's map has one axis. All are homogeneous, so the centre may be at infinity.
 */
export interface StereographicMap extends Quadric {
  readonly center: Vec;
  readonly origin: Vec;
  readonly axes: readonly Vec[];
}

/** A map as seen from its centre, or from its origin where the centre is far away. Differences then keep their digits. */
export function nearFrame(map: StereographicMap) {
  const dim = map.matrix.length - 1;
  const home = localForm(map).origin;
  const [center, origin] = [map.center, map.origin].map(project);
  const candidates = distance(center, home) > 16 * distance(origin, home) ? [origin, center] : [center, origin];
  const anchor = candidates.find((point) => point.every(Number.isFinite)) ?? home;
  const near = (point: Vec) => movePoint(point, scale(anchor, -1));
  return { dim, anchor, near, center: near(map.center), base: [...map.axes, map.origin].map(near) };
}

/**
 * The polar form of the map: the homogeneous control point for two homogeneous parameters [s, t, 1]. With both the
 * same it is their image (Wang 1992, eq. 3.7).
 */
export function mapBlossom(map: StereographicMap, first: Vec, second: Vec): number[] {
  const { anchor, blossom } = nearBlossom(map);
  return movePoint(blossom(first, second), anchor);
}

export function nearBlossom(map: StereographicMap) {
  const { anchor, center, base } = nearFrame(map);
  const matrix = matrixAbout(map, anchor);
  const [tangent, columns] = [multiplyVector(matrix, center), transpose(base)];
  const blossom = (first: Vec, second: Vec) => {
    const [u, v] = [multiplyVector(columns, first), multiplyVector(columns, second)];
    return combine(bilinear(matrix, u, v), center, -1, combine(dot(tangent, u), v, dot(tangent, v), u));
  };
  return { anchor, blossom };
}

/** @throws GeometryError unless there is one parameter for each axis */
function homogeneousParameters({ axes }: StereographicMap, parameters: Vec): number[] {
  if (parameters.length < axes.length || parameters.slice(axes.length).some((x) => x !== 0)) {
    const wanted = plural(axes.length, 'parameter');
    throw new GeometryError(`the map takes ${wanted} for a point, not ${formatPoint(parameters)}`, 'parameters');
  }
  return [...parameters.slice(0, axes.length), 1];
}

/** {@link mapPoint} for many points of one map. */
export function mapEvaluator(map: StereographicMap): (parameters: Vec) => number[] {
  const { anchor, blossom } = nearBlossom(map);
  return (parameters) => {
    const given = homogeneousParameters(map, parameters);
    const image = blossom(given, given);
    const point = combine(1, anchor, 1, project(image));
    if (point.every(Number.isFinite)) return point;
    const why = norm(image) === 0 ? 'is a base point, which stands for a whole line' : 'has its image at infinity';
    throw new GeometryError(`${formatPoint(parameters)} ${why}`, 'parameters');
  };
}

/**
 * The image of the parameters [s, t], or [t] on a conic.
 * @throws GeometryError where it is not one finite point
 */
export const mapPoint = (map: StereographicMap, parameters: Vec): number[] => mapEvaluator(map)(parameters);

/** The rows that give the homogeneous parameters of a point in the near frame (Wang 1992, eq. 3.9). */
export function nearInverse(map: StereographicMap) {
  const frame = nearFrame(map);
  const rows: Rows = inverse(transpose([...frame.base, frame.center])).to2DArray();
  return { ...frame, rows: rows.slice(0, -1) };
}

/** The linear inverse of the map: this matrix times [x, y, z, 1] is a multiple of [s, t, 1]. */
export function mapInverseMatrix(map: StereographicMap): number[][] {
  const { dim, anchor, rows } = nearInverse(map);
  return rows.map((row) => row.with(dim, row[dim] - dot(row, anchor)));
}

/** Parameters beyond 1e14 are infinite but for rounding. */
export const finiteParameters = (homogeneous: Vec): number[] | undefined =>
  Math.abs(homogeneous[homogeneous.length - 1]) > 1e-14 * norm(homogeneous) ? project(homogeneous) : undefined;

/** {@link invertMap} for many points of one map. */
export function mapInverter(map: StereographicMap, input = 'point'): (point: Vec) => number[] {
  const { dim, near, rows } = nearInverse(map);
  return (given) => {
    const point = pointIn(dim, given, input);
    checkOnQuadric(map, point, input);
    const parameters = finiteParameters(multiplyVector(rows, near([...point, 1])));
    if (parameters) return parameters;
    const why = 'it is the centre, or its ray from the centre is parallel to the base';
    throw new GeometryError(`${formatPoint(point)} has no finite parameters: ${why}`, input);
  };
}

/**
 * The parameters of a point of the conic or quadric: where its ray from the centre meets the base.
 * @throws GeometryError
 */
export const invertMap = (map: StereographicMap, point: Vec): number[] => mapInverter(map)(point);

/** @throws GeometryError unless the map is of that shape */
export function checkMapOf(shape: 'conic' | 'quadric', { axes }: StereographicMap, input = 'map'): void {
  const found = axes.length === 1 ? 'conic' : 'quadric';
  if (found !== shape) throw new GeometryError(`is the map of a ${found}, but must be that of a ${shape}`, input);
}

/** @throws GeometryError unless the base is a line or plane that misses the centre */
export function checkMapBase(map: StereographicMap): void {
  const { dim, center, base } = nearFrame(map);
  if (map.axes.length !== dim - 1)
    throw new GeometryError(`needs ${plural(dim - 1, 'axis', 'axes')}, but has ${map.axes.length}`, 'axes');
  const size = norm(base.flatMap((point) => point.slice(0, dim)));
  const spanned: Vec[] = [];
  for (const point of [center, ...base]) {
    const unit = normalize(point.with(dim, point[dim] * size));
    const rest = spanned.reduce((left, axis) => combine(1, left, -dot(left, axis), axis), unit);
    if (!(norm(rest) > 1e-12)) {
      throw spanned.length < dim
        ? new GeometryError(dim === 2 ? 'the axis has no length' : 'the axes span no plane', 'axes')
        : new GeometryError(`the base ${dim === 2 ? 'line' : 'plane'} passes through the centre`, 'origin');
    }
    spanned.push(normalize(rest));
  }
}

/**
 * The map of a conic, or of a quadric in space, from one of its points. By default it is in standard form: the base is
 * parallel to the tangent at the centre, and as far from it as the axes are long. On a sphere that is the equator's
 * plane, with the unit disc going to the far half.
 * @throws GeometryError
 */
export function stereographicMap(
  quadric: Quadric,
  center: Vec,
  { origin, axes }: { origin?: Vec; axes?: readonly Vec[] } = {},
): StereographicMap {
  const dim = quadric.matrix.length - 1;
  const [shape, input] = dim === 2 ? ['lines', 'conic'] : ['planes', 'quadric'];
  if (dim > 3) throw new GeometryError(`must be in space, but is in ${dim} dimensions`, input);
  const given = pointIn(dim, center, 'center');
  checkOnQuadric(quadric, given, 'center');
  const matrix = matrixAbout(quadric, given);
  const [slope, bend] = [linearPart(matrix), quadraticPart(matrix)];
  const steepness = norm(slope);
  if (!(steepness > 8 * Number.EPSILON * norm(bend.flat()) * norm(given)))
    throw new GeometryError(`${formatPoint(given)} is a singular point of the ${input}`, 'center');
  const across = perpendicular(slope);
  const tangents = dim === 2 ? [across] : [across, cross(normalize(slope), across)];
  const bending = tangents.map((u) => tangents.map((v) => bilinear(bend, u, v)));
  if (!(norm(bending.flat()) > 1e-13 * norm(bend.flat())))
    throw new GeometryError(`is made of ${shape}, which a projection from one of its points cannot cover`, input);
  const size = (steepness * Math.sqrt(dim - 1)) / norm(bending.flat());
  const inward = scale(normalize(slope), bending.reduce((sum, row, i) => sum + row[i], 0) < 0 ? 1 : -1);
  // The centre need be on the quadric to six digits only; one step of Newton's method gives it the rest.
  const onIt = combine(1, given, -matrix[dim][dim] / 2 / steepness, normalize(slope));
  const map = {
    matrix: quadric.matrix,
    ...(quadric.local && { local: quadric.local }),
    center: [...onIt, 1],
    origin: [...(origin ? pointIn(dim, origin, 'origin') : combine(1, onIt, size, inward)), 1],
    axes: (axes ?? tangents.map((axis) => scale(axis, size))).map((axis) => [...pointIn(dim, axis, 'axes'), 0]),
  };
  checkMapBase(map);
  return map;
}
