import { type Box, boundingBox, extentOf, type Points, packPoints, unpackPoints } from '../algebra/points.ts';
import {
  add,
  combine,
  cross,
  dot,
  norm,
  normalize,
  reject,
  subtract,
  toDimension,
  type Vec,
} from '../algebra/vector.ts';
import { pathThrough } from '../curve/interpolate.ts';
import { roundingOf } from '../curve/pieces.ts';
import { formatNumber, GeometryError, type Reporter } from '../errors.ts';

/** An endless plane `[a, b, c, d]`, or a filled flat polygon. A polygon of two points is a line segment. */
export type Obstacle = { readonly plane: Vec } | { readonly polygon: Points };

/** A plane whose normal has length 1, so that `normal·p + offset` is a signed distance. */
export interface UnitPlane {
  readonly normal: Vec;
  readonly offset: number;
}

export interface Polygon {
  /** In three dimensions. */
  readonly vertices: readonly Vec[];
  /** Absent when the vertices lie on a line. */
  readonly normal?: Vec;
  readonly box: Box;
}

export type Shape = UnitPlane | Polygon;

export function unitPlane(plane: Vec, input: string): UnitPlane {
  const gradient = plane.slice(0, 3);
  const offset = plane[3] / norm(gradient);
  if (!Number.isFinite(offset)) throw new GeometryError('the plane has no normal: a = b = c = 0', input);
  return { normal: normalize(gradient), offset };
}

export function checkSpatial(dim: number, input: string): void {
  if (dim > 3) throw new GeometryError(`must lie in the plane or in space, but has ${dim} coordinates`, input);
}

const longest = (vectors: readonly Vec[]) => vectors.reduce((best, v) => (norm(v) > norm(best) ? v : best));

/** @throws GeometryError unless there are two points or more, in one plane */
export function flatPolygon(points: Points, input: string): Polygon {
  checkSpatial(points.dim, input);
  const vertices = unpackPoints(points).map((vertex) => toDimension(vertex, 3));
  if (vertices.length < 2)
    throw new GeometryError(`a polygon needs at least 2 points, but has ${vertices.length}`, input);
  const extent = extentOf(points);
  const rounding = 4 * roundingOf(extent);
  const box = boundingBox(packPoints(vertices));
  const spokes = vertices.map((vertex) => subtract(vertex, vertices[0]));
  const along = normalize(longest(spokes));
  const across = longest(spokes.map((spoke) => reject(spoke, along)));
  if (norm(across) <= rounding) return { vertices, box };
  const normal = normalize(cross(along, normalize(across)));
  const stray = spokes.findIndex((spoke) => Math.abs(dot(spoke, normal)) > 1e-6 * extent.radius + rounding);
  if (stray < 0) return { vertices, normal, box };
  const height = formatNumber(Math.abs(dot(spokes[stray], normal)));
  throw new GeometryError(`the polygon is not flat: point ${stray} is ${height} off its plane`, input);
}

export const shapeOf = (obstacle: Obstacle): Shape =>
  'plane' in obstacle ? unitPlane(obstacle.plane, 'obstacles') : flatPolygon(obstacle.polygon, 'obstacles');

/** The two coordinate axes in which a plane with this normal looks largest. */
export function viewAxes(normal: Vec): [number, number] {
  const sizes = normal.map(Math.abs);
  const steepest = sizes.indexOf(Math.max(...sizes));
  return [(steepest + 1) % 3, (steepest + 2) % 3];
}

/** @throws GeometryError unless the points lie in one plane */
export function polygonObstacle(points: Points): Obstacle {
  flatPolygon(points, 'points');
  return { polygon: points };
}

/** One wall on each leg of a polyline, rising by `height` along z. With height 0 the walls are the legs themselves. */
export function wallObstacles(
  input: Points,
  height: number,
  options: Reporter & { readonly closed?: boolean } = {},
): Obstacle[] {
  checkSpatial(input.dim, 'points');
  const { points, closed } = pathThrough(input, options);
  const feet = unpackPoints(points);
  return feet.slice(0, closed ? undefined : -1).map((start, i) => {
    const end = feet[(i + 1) % feet.length];
    const top = height === 0 ? [] : [end, start].map((foot) => add(foot, [0, 0, height]));
    return { polygon: packPoints([start, end, ...top]) };
  });
}

/** The six faces of a box along the axes, or the four sides of a rectangle when the size has two coordinates. */
export function boxObstacles(center: Vec, size: Vec): Obstacle[] {
  checkSpatial(center.length, 'center');
  checkSpatial(size.length, 'size');
  const flat = size.findIndex((side) => !(side > 0));
  if (flat >= 0)
    throw new GeometryError(`every side must be greater than 0, but side ${flat} is ${size[flat]}`, 'size');
  const dim = size.length;
  // biome-ignore format: one corner after another
  const outline = dim === 2 ? [[-1], [1]] : [[-1, -1], [1, -1], [1, 1], [-1, 1]];
  return size.flatMap((_, axis) =>
    [-1, 1].map((side) => {
      const corner = (signs: Vec) => size.map((length, k) => length * [side, ...signs][(k - axis + dim) % dim]);
      return { polygon: packPoints(outline.map((signs) => combine(1, center, 0.5, corner(signs)))) };
    }),
  );
}
