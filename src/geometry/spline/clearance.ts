import { type Bernstein, dotBernstein, multiplyBernstein, quotientSlope } from '../algebra/bernstein.ts';
import { interiorRoots } from '../algebra/roots.ts';
import { add, combine, dot, norm, normalize, subtract, type Vec } from '../algebra/vector.ts';
import { BoxTree } from '../curve/box-tree.ts';
import { type Curve, curveFromSegments } from '../curve/curve.ts';
import { writeSegmentPoint } from '../curve/evaluate.ts';
import { curvePieces, type Piece, pieceBox, pieceParameter } from '../curve/pieces.ts';
import { segmentCoordinate, segmentInDimension } from '../curve/segment.ts';
import { GeometryError, type Reporter } from '../errors.ts';
import {
  checkSpatial,
  type Obstacle,
  type Polygon,
  type Shape,
  shapeOf,
  type UnitPlane,
  viewAxes,
} from './obstacle.ts';

/** The least distance found, and the piece's parameter there. */
interface Gap {
  distance: number;
  t: number;
}

function pointOf({ segment }: Piece, t: number): number[] {
  const point = new Float64Array(3);
  writeSegmentPoint(segment, 3, t, point, 0);
  return [point[0], point[1], point[2]];
}

const mix = (polynomials: readonly Bernstein[], by: Vec) =>
  polynomials[0].map((x, i) => by[0] * x + by[1] * polynomials[1][i] + by[2] * polynomials[2][i]);

/** The signed distances of a piece's control points from a plane, given that of its origin. */
function controlHeights({ segment, size }: Piece, normal: Vec, originHeight: number): number[] {
  const heights: number[] = [];
  for (let i = 0; i < segment.length; i += 4) {
    const rise = normal[0] * segment[i] + normal[1] * segment[i + 1] + normal[2] * segment[i + 2];
    heights.push(originHeight + (size * rise) / segment[i + 3]);
  }
  return heights;
}

export const planeHeights = (piece: Piece, { normal, offset }: UnitPlane): number[] =>
  controlHeights(piece, normal, dot(normal, piece.origin) + offset);

export const staysBeyond = (heights: readonly number[], reach: number): boolean =>
  heights.every((height) => height >= reach) || heights.every((height) => height <= -reach);

/** Tries the places where the piece crosses a plane, runs parallel to it, or ends. */
function approachPlane(piece: Piece, normal: Vec, heights: Vec, gap: Gap, counts: (t: number) => boolean): void {
  if (staysBeyond(heights, gap.distance)) return;
  const weights = segmentCoordinate(piece.segment, 3, 3);
  const numerator = heights.map((height, i) => height * weights[i]);
  const crossing = interiorRoots(numerator).find(counts);
  if (crossing !== undefined) Object.assign(gap, { distance: 0, t: crossing });
  for (const t of [0, ...interiorRoots(quotientSlope(numerator, weights)), 1]) {
    const distance = Math.abs(heights[0] + piece.size * dot(normal, pointOf(piece, t)));
    if (distance < gap.distance && counts(t)) Object.assign(gap, { distance, t });
  }
}

/** Whether the foot of a point, given from `origin`, lies in the polygon, by the even-odd rule. */
function covers(vertices: readonly Vec[], normal: Vec, origin: Vec, point: Vec): boolean {
  const height = dot(normal, add(subtract(origin, vertices[0]), point));
  const foot = combine(1, point, -height, normal);
  const [u, v] = viewAxes(normal);
  const relative = (vertex: Vec, axis: number) => vertex[axis] - origin[axis] - foot[axis];
  let inside = false;
  for (let i = 0, j = vertices.length - 1; i < vertices.length; j = i++) {
    const [a, b] = [relative(vertices[i], v), relative(vertices[j], v)];
    if (a > 0 === b > 0) continue;
    const share = a / (a - b);
    if ((1 - share) * relative(vertices[i], u) + share * relative(vertices[j], u) > 0) inside = !inside;
  }
  return inside;
}

/** The polynomials that the distances from all points and lines share. */
function motionOf({ segment }: Piece) {
  const weights = segmentCoordinate(segment, 3, 3);
  const position = [0, 1, 2].map((k) => segmentCoordinate(segment, 3, k));
  const velocity = position.map((x) => quotientSlope(x, weights));
  const weighted = velocity.map((v) => multiplyBernstein(weights, v));
  return { weights, position, velocity, weighted, outward: dotBernstein(position, velocity) };
}

/** Tries the places where the distance from a vertex, or from the line of an edge, is stationary. */
function approachOutline(piece: Piece, { vertices }: Polygon, gap: Gap): void {
  const { origin } = piece;
  const size = piece.size || 1;
  const { min, max } = pieceBox(piece);
  let motion: ReturnType<typeof motionOf> | undefined;
  for (const [i, vertex] of vertices.entries()) {
    const next = vertices[(i + 1) % vertices.length];
    const apart = (k: number) => Math.max(Math.min(vertex[k], next[k]) - max[k], min[k] - Math.max(vertex[k], next[k]));
    if (Math.max(0, apart(0), apart(1), apart(2)) >= gap.distance) continue;
    motion ??= motionOf(piece);
    const { weights, position, velocity, weighted, outward } = motion;
    const start = subtract(vertex, origin).map((x) => x / size);
    const edge = subtract(next, vertex);
    const [along, length] = [normalize(edge), norm(edge) / size];
    const fromVertex = subtract(outward, mix(weighted, start));
    const travel = combine(1, mix(position, along), -dot(start, along), weights);
    const fromLine = subtract(fromVertex, multiplyBernstein(travel, mix(velocity, along)));
    for (const t of [0, ...interiorRoots(fromVertex), ...interiorRoots(fromLine), 1]) {
      const offset = subtract(pointOf(piece, t), start);
      const distance = size * norm(combine(1, offset, -Math.min(length, Math.max(0, dot(offset, along))), along));
      if (distance < gap.distance) Object.assign(gap, { distance, t });
    }
  }
}

/** The distance of a spatial piece with positive weights from a shape, or `reach` if that is less. */
export function pieceGap(piece: Piece, shape: Shape, reach = Infinity): Gap {
  const gap = { distance: reach, t: 0 };
  if ('offset' in shape) {
    approachPlane(piece, shape.normal, planeHeights(piece, shape), gap, () => true);
    return gap;
  }
  const { normal, vertices } = shape;
  if (normal) {
    const heights = controlHeights(piece, normal, dot(normal, subtract(piece.origin, vertices[0])));
    if (staysBeyond(heights, reach)) return gap;
    const covered = (t: number) =>
      covers(
        vertices,
        normal,
        piece.origin,
        pointOf(piece, t).map((x) => x * piece.size),
      );
    approachPlane(piece, normal, heights, gap, covered);
  }
  approachOutline(piece, shape, gap);
  return gap;
}

export function spatialCurve(curve: Curve): Curve {
  return curveFromSegments(
    3,
    curve.segments.map((segment) => segmentInDimension(segment, curve.dim, 3)),
    curve,
  );
}

export interface Clearance {
  /** 0 when the curve touches or crosses an obstacle. */
  readonly distance: number;
  /** Where on the curve. */
  readonly parameter: number;
  /** The index of the nearest obstacle. */
  readonly obstacle: number;
}

/**
 * The least distance between any curve and the obstacles, from polynomial roots.
 * @throws GeometryError when there is no obstacle, or the curve runs through infinity
 */
export function curveClearance(curve: Curve, obstacles: readonly Obstacle[], { progress }: Reporter = {}): Clearance {
  checkSpatial(curve.dim, 'curve');
  if (obstacles.length === 0) throw new GeometryError('needs at least 1 obstacle, but has 0', 'obstacles');
  const pieces = curvePieces(spatialCurve(curve));
  const tree = new BoxTree(3, pieces.length, (index) => pieceBox(pieces[index]));
  let nearest = { distance: Infinity, parameter: 0, obstacle: 0 };
  for (const [obstacle, shape] of obstacles.map(shapeOf).entries()) {
    const visit = (index: number) => {
      const { distance, t } = pieceGap(pieces[index], shape, nearest.distance);
      if (distance < nearest.distance) nearest = { distance, parameter: pieceParameter(pieces[index], t), obstacle };
      return nearest.distance;
    };
    if ('box' in shape) tree.search(shape.box.min, shape.box.max, nearest.distance, visit);
    else for (const index of pieces.keys()) visit(index);
    progress?.(obstacle / obstacles.length);
  }
  if (nearest.distance === Infinity) throw new GeometryError('they are too far from the curve to measure', 'obstacles');
  return nearest;
}
