import { packPoints, unpackPoints } from '../../geometry/algebra/points.ts';
import {
  cross,
  distance,
  multiplyMatrices,
  norm,
  normalize,
  type Rows,
  scale,
  type Vec,
} from '../../geometry/algebra/vector.ts';
import { curveFromBSpline } from '../../geometry/curve/bspline.ts';
import { interpolatePoints } from '../../geometry/curve/interpolate.ts';
import type { Segment } from '../../geometry/curve/segment.ts';
import { type Entity, number, numbers, point } from './dxf-groups.ts';
import { ellipticArc, mapped, pinned, polynomial } from './outline.ts';

const normalOf = (entity: Entity) => normalize([number(entity, 210), number(entity, 220), number(entity, 230, 1)]);
const RADIANS = Math.PI / 180;
const TURN = 2 * Math.PI;

/** The entity's own coordinate system, by the DXF reference's arbitrary axis algorithm. */
function objectFrame(entity: Entity): Rows {
  const z = normalOf(entity);
  const x = normalize(cross(Math.abs(z[0]) < 1 / 64 && Math.abs(z[1]) < 1 / 64 ? [0, 1, 0] : [0, 0, 1], z));
  const y = cross(z, x);
  return [...[0, 1, 2].map((k) => [x[k], y[k], z[k], 0]), [0, 0, 0, 1]];
}

function sweepBetween(start: number, end: number): number {
  const sweep = (((end - start) % TURN) + TURN) % TURN;
  return sweep < 1e-12 ? TURN : sweep;
}

/** A bulge is the tangent of a quarter of the angle of the arc to the next vertex. */
function bulgedPolyline(vertices: { at: Vec; bulge: number }[], closed: boolean): Segment[] {
  return vertices.slice(0, closed ? undefined : -1).flatMap(({ at, bulge }, i) => {
    const to = vertices[(i + 1) % vertices.length].at;
    if (distance(at, to) === 0) return [];
    if (Math.abs(bulge) < 1e-12) return [polynomial(at, to)];
    const [dx, dy, offset] = [to[0] - at[0], to[1] - at[1], (1 / bulge - bulge) / 4];
    const spoke = [offset * dy - dx / 2, -offset * dx - dy / 2, 0];
    const center = at.map((x, k) => x - spoke[k]);
    return pinned(ellipticArc(center, spoke, [-spoke[1], spoke[0], 0], 0, 4 * Math.atan(bulge)), at, to);
  });
}

function pointsOf(entity: Entity, code: number) {
  const [xs, ys, zs] = [0, 10, 20].map((step) => numbers(entity, code + step));
  if (ys.length !== xs.length) throw new Error(`it has ${xs.length} x but ${ys.length} y coordinates`);
  return packPoints(
    xs.map((x, i) => [x, ys[i], zs[i] ?? 0]),
    3,
  );
}

function fromControlPoints(spline: Entity): readonly Segment[] {
  const [knots, weights] = [Float64Array.from(numbers(spline, 40)), numbers(spline, 41)];
  const bspline = { degree: number(spline, 71), knots, controlPoints: pointsOf(spline, 10) };
  return curveFromBSpline(bspline, { weights: weights.length > 0 ? weights : undefined }).segments;
}

export const hasOnlyFitPoints = ({ type, groups }: Entity): boolean =>
  type === 'SPLINE' && !groups.some(([code]) => code === 10);

/** The C² cubic by chord length, with unit end tangents where the file has them and natural ends elsewhere. */
function throughFitPoints(spline: Entity): readonly Segment[] {
  const closed = number(spline, 70) % 2 === 1;
  const [startTangent, endTangent] = [point(spline, 12), point(spline, 13)].map((v) => (norm(v) > 0 ? v : undefined));
  return interpolatePoints(pointsOf(spline, 11), { closed, startTangent, endTangent }).segments;
}

/** In space. Undefined for an entity that is no curve. */
export function segmentsOf(entity: Entity): readonly Segment[] | undefined {
  const inWorld = (segments: Segment[]) => {
    if (distance(normalOf(entity), [0, 0, 1]) === 0) return segments;
    const frame = objectFrame(entity);
    return segments.map((segment) => mapped(segment, frame));
  };
  const flags = () => number(entity, 70);
  switch (entity.type) {
    case 'LINE':
      return bulgedPolyline(
        [10, 11].map((code) => ({ at: point(entity, code), bulge: 0 })),
        false,
      );
    case 'CIRCLE':
    case 'ARC': {
      const [radius, start] = [number(entity, 40), number(entity, 50) * RADIANS];
      const sweep = sweepBetween(start, number(entity, 51) * RADIANS);
      if (radius === 0) return [];
      return inWorld(ellipticArc(point(entity, 10), [radius, 0, 0], [0, radius, 0], start, sweep));
    }
    case 'ELLIPSE': {
      const [major, start] = [point(entity, 11), number(entity, 41)];
      const minor = scale(cross(normalOf(entity), major), number(entity, 40, 1));
      return ellipticArc(point(entity, 10), major, minor, start, sweepBetween(start, number(entity, 42)));
    }
    case 'LWPOLYLINE': {
      const [z, bulges] = [number(entity, 38), numbers(entity, 42).reverse()];
      const vertices = unpackPoints(pointsOf(entity, 10)).map(([x, y]) => ({ at: [x, y, z], bulge: 0 }));
      let i = -1;
      for (const [code] of entity.groups) {
        if (code === 10) i++;
        if (code === 42 && i >= 0) vertices[i].bulge = bulges.pop() ?? 0;
      }
      return inWorld(bulgedPolyline(vertices, flags() % 2 === 1));
    }
    case 'POLYLINE': {
      if (flags() & (16 | 64)) return undefined;
      const [spatial, z] = [flags() & 8, number(entity, 30)];
      const vertices = entity.children
        .filter((vertex) => !(number(vertex, 70) & 16))
        .map((vertex) => ({
          at: spatial ? point(vertex, 10) : [number(vertex, 10), number(vertex, 20), z],
          bulge: number(vertex, 42),
        }));
      const segments = bulgedPolyline(vertices, flags() % 2 === 1);
      return spatial ? segments : inWorld(segments);
    }
    case 'SPLINE':
      return hasOnlyFitPoints(entity) ? throughFitPoints(entity) : fromControlPoints(entity);
  }
}

/** Where a block goes. The columns and rows of an array turn with it, but their spacing is not scaled. */
export function insertion(insert: Entity, block: Entity, column: number, row: number): Rows {
  const [cos, sin] = [Math.cos(number(insert, 50) * RADIANS), Math.sin(number(insert, 50) * RADIANS)];
  const [a, b, c] = [41, 42, 43].map((code) => number(insert, code, 1));
  const [[x, y, z], base] = [point(insert, 10), point(block, 10)];
  const [across, up] = [column * number(insert, 44), row * number(insert, 45)];
  const at = [x + across * cos - up * sin, y + across * sin + up * cos, z];
  const linear = [
    [a * cos, -b * sin, 0],
    [a * sin, b * cos, 0],
    [0, 0, c],
  ];
  const rows = linear.map((line, i) => [...line, line.reduce((sum, entry, k) => sum - entry * base[k], at[i])]);
  return multiplyMatrices(objectFrame(insert), [...rows, [0, 0, 0, 1]]);
}
