import { packPoints } from '../../geometry/algebra/points.ts';
import {
  cross,
  distance,
  identity,
  multiplyMatrices,
  normalize,
  type Rows,
  scale,
  type Vec,
} from '../../geometry/algebra/vector.ts';
import { curveFromBSpline } from '../../geometry/curve/bspline.ts';
import { type Segment, segmentInDimension } from '../../geometry/curve/segment.ts';
import { DXF_UNITS } from '../dxf-units.ts';
import { checkNesting, fileError, quoted } from '../text.ts';
import { type Drawing, MAX_DRAWING_SIZE } from './drawing.ts';
import { ellipticArc, mapped, outline, pinned, polynomial } from './outline.ts';

interface Entity {
  readonly type: string;
  readonly line: number;
  readonly groups: [code: number, value: string][];
  /** A polyline's vertices, or a block's entities. */
  readonly children: Entity[];
}

function parse(text: string) {
  const lines = text.trimStart().split('\n');
  const blocks = new Map<string, Entity>();
  const sections: Entity[] = [];
  const open: Entity[] = [];
  let entity: Entity | undefined;
  for (let i = 0; i < lines.length && entity?.type !== 'EOF'; i += 2) {
    if (!/^-?\d+$/.test(lines[i].trim()))
      throw fileError(`is neither SVG nor DXF: line ${i + 1}, ${quoted(lines[i])}, is no group code`);
    const [code, value] = [Number(lines[i]), lines[i + 1]?.trim() ?? ''];
    if (code === 2 && entity?.type === 'BLOCK') blocks.set(value, entity);
    if (code !== 0) {
      entity?.groups.push([code, value]);
      continue;
    }
    entity = { type: value, line: i + 2, groups: [], children: [] };
    if (value === 'ENDSEC') open.length = 0;
    else if (value === 'ENDBLK' || value === 'SEQEND')
      open.length -= open.at(-1)?.type === (value === 'ENDBLK' ? 'BLOCK' : 'POLYLINE') ? 1 : 0;
    else (open.at(-1)?.children ?? sections).push(entity);
    if (['SECTION', 'BLOCK', 'POLYLINE'].includes(value)) open.push(entity);
  }
  if (open.length > 0) throw fileError('is cut short: its last section has no end');
  return { blocks, section: (name: string) => sections.find((section) => textOf(section, 2) === name) };
}

const textOf = ({ groups }: Entity, code: number) => groups.find(([key]) => key === code)?.[1] ?? '';

function numbers({ groups }: Entity, code: number): number[] {
  return groups
    .filter(([key]) => key === code)
    .map(([, value]) => {
      if (value !== '' && Number.isFinite(Number(value))) return Number(value);
      throw new Error(`${quoted(value)} is not a number`);
    });
}

const number = (entity: Entity, code: number, fallback = 0) => numbers(entity, code)[0] ?? fallback;
const point = (entity: Entity, code: number): Vec => [0, 10, 20].map((step) => number(entity, code + step));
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

function segmentsOf(entity: Entity): readonly Segment[] | undefined {
  const inWorld = (segments: Segment[], frame = objectFrame(entity)) =>
    segments.map((segment) => mapped(segment, frame));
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
      return inWorld(ellipticArc(point(entity, 10), [radius, 0, 0], [0, radius, 0], start, sweep));
    }
    case 'ELLIPSE': {
      const [major, start] = [point(entity, 11), number(entity, 41)];
      const minor = scale(cross(normalOf(entity), major), number(entity, 40, 1));
      return ellipticArc(point(entity, 10), major, minor, start, sweepBetween(start, number(entity, 42)));
    }
    case 'LWPOLYLINE': {
      const [xs, ys, z, bulges] = [
        numbers(entity, 10),
        numbers(entity, 20),
        number(entity, 38),
        numbers(entity, 42).reverse(),
      ];
      const vertices = xs.map((x, i) => ({ at: [x, ys[i], z], bulge: 0 }));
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
      return inWorld(bulgedPolyline(vertices, flags() % 2 === 1), spatial ? identity(4) : undefined);
    }
    case 'SPLINE': {
      const [xs, ys, zs, weights] = [10, 20, 30, 41].map((code) => numbers(entity, code));
      // Fit points alone do not define a curve: each program interpolates them in its own way.
      if (xs.length === 0) return undefined;
      const controlPoints = packPoints(xs.map((x, i) => [x, ys[i], zs[i] ?? 0]));
      const bspline = { degree: number(entity, 71), knots: Float64Array.from(numbers(entity, 40)), controlPoints };
      return curveFromBSpline(bspline, { weights: weights.length > 0 ? weights : undefined }).segments;
    }
  }
}

function insertion(insert: Entity, block: Entity): Rows {
  const [cos, sin] = [Math.cos(number(insert, 50) * RADIANS), Math.sin(number(insert, 50) * RADIANS)];
  const [a, b, c] = [41, 42, 43].map((code) => number(insert, code, 1));
  const [at, base] = [point(insert, 10), point(block, 10)];
  const linear = [
    [a * cos, -b * sin, 0],
    [a * sin, b * cos, 0],
    [0, 0, c],
  ];
  const rows = linear.map((row, i) => [...row, row.reduce((sum, entry, k) => sum - entry * base[k], at[i])]);
  return multiplyMatrices(objectFrame(insert), [...rows, [0, 0, 0, 1]]);
}

/** Each curve entity of model space, blocks expanded. The curves are planar if all lie in z = 0. */
export function readDxf(text: string): Drawing {
  const { blocks, section } = parse(text);
  const chains: Segment[][] = [];
  const skipped = new Set<string>();
  let size = 0;
  const explained = <T>(entity: Entity, read: () => T): T => {
    try {
      return read();
    } catch (error) {
      throw fileError(`the ${entity.type} on line ${entity.line} is broken: ${(error as Error).message}`);
    }
  };
  const visit = (entity: Entity, matrix: Rows, depth: number): void => {
    checkNesting(depth);
    if (++size > MAX_DRAWING_SIZE)
      throw fileError(`expands past the limit of ${MAX_DRAWING_SIZE} entities and segments`);
    if (textOf(entity, 67) === '1') return;
    const single = entity.type === 'INSERT' && [70, 71].every((code) => Number(textOf(entity, code)) <= 1);
    const block = single && blocks.get(textOf(entity, 2));
    if (block) {
      const inner = multiplyMatrices(
        matrix,
        explained(entity, () => insertion(entity, block)),
      );
      for (const child of block.children) visit(child, inner, depth + 1);
      return;
    }
    const segments = explained(entity, () => segmentsOf(entity));
    size += segments?.length ?? 0;
    if (!segments) skipped.add(entity.type === 'SPLINE' ? 'SPLINE without control points' : entity.type);
    else if (segments.length > 0) chains.push(segments.map((segment) => mapped(segment, matrix)));
  };
  for (const entity of section('ENTITIES')?.children ?? []) visit(entity, identity(4), 0);
  const planar = chains.every((chain) => chain.every((segment) => segment.every((x, i) => i % 4 !== 2 || x === 0)));
  const dim = planar ? 2 : 3;
  const header = section('HEADER')?.groups ?? [];
  const code = header.find((_, i) => header[i - 1]?.[1] === '$INSUNITS')?.[1];
  const units = Object.entries(DXF_UNITS).find(([, value]) => value === Number(code))?.[0] ?? 'unknown';
  const curves = chains.map((chain) =>
    outline(
      dim,
      chain.map((segment) => segmentInDimension(segment, 3, dim)),
    ),
  );
  return { curves, skipped, report: { format: 'DXF', units } };
}
