import { adjugate } from '../algebra/adjugate.ts';
import { extentOf, packPoints } from '../algebra/points.ts';
import { singularVectors } from '../algebra/singular.ts';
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
  type Rows,
  reject,
  scale,
  subtract,
  transpose,
  type Vec,
} from '../algebra/vector.ts';
import type { Curve } from '../curve/curve.ts';
import { segmentDegree, segmentEnd, segmentStart } from '../curve/segment.ts';
import { formatPoint, GeometryError, plural } from '../errors.ts';
import { conjugacyCondition, quadricFromCoefficients, solveConditions } from '../quadric/construct.ts';
import { linearPart, matrixAbout, placeQuadric, quadraticPart } from '../quadric/frame.ts';
import { settleQuadric } from '../quadric/principal.ts';
import { pointIn } from '../quadric/quadric.ts';
import type { Conic } from './conic.ts';

type Line = readonly [Vec, Vec];

/** What a conic has to pass through and to touch, in the plane. */
export interface ConicConditions {
  readonly points: readonly Vec[];
  /** The conic's directions at the first points. A zero vector leaves one free. */
  readonly tangents?: readonly Vec[];
  /** Lines that it touches anywhere, each by two of its points. */
  readonly lines?: readonly Line[];
}

/** A point with its tangent line; or, in the dual plane, that line with that point. Both are unit vectors. */
type Contact = readonly [Vec, Vec];

const incidences = (contacts: readonly Contact[], points: readonly Vec[]) => [
  ...contacts.flatMap(([point, line]) => [
    conjugacyCondition(point, point),
    conjugacyCondition(point, cross(point, line)),
  ]),
  ...points.map((point) => conjugacyCondition(point, point)),
];

/** The matrices that span all conics that meet linear conditions; none when those are not independent. */
function familyOf(rows: Rows): Rows[] | undefined {
  const { values, vectors } = singularVectors(rows);
  if (!(values[rows.length - 1] > 1e-11 * values[0])) return undefined;
  return vectors.slice(rows.length).map((column) => quadricFromCoefficients(column, 2).matrix);
}

/** The members of a pencil that touch a line: those whose two points on it coincide. */
function touchingInPencil([first, second]: Rows[], line: Vec): Rows[] | undefined {
  const u = perpendicular(line);
  const v = cross(line, u);
  const mixed = (p: Rows, q: Rows) =>
    (bilinear(p, u, u) * bilinear(q, v, v) + bilinear(q, u, u) * bilinear(p, v, v)) / 2 -
    bilinear(p, u, v) * bilinear(q, u, v);
  const [a, b, c] = [mixed(first, first), mixed(first, second), mixed(second, second)];
  const size = Math.hypot(a, b, c);
  if (size < 1e-14) return undefined;
  const member = ([s, t]: Vec) => first.map((row, i) => combine(s, row, t, second[i]));
  const discriminant = b * b - a * c;
  if (Math.abs(discriminant) <= 1e-14 * size) return [member(Math.abs(a) > Math.abs(c) ? [-b, a] : [c, -b])];
  if (discriminant < 0) return [];
  const root = -b - (b < 0 ? -1 : 1) * Math.sqrt(discriminant);
  return [member([root, a]), member([c, root])];
}

/** A conic that touches two lines is their product less the square of its chord of contact, which three points fix. */
function touchingTwoLines(points: readonly Vec[], [p, q]: readonly Vec[]): Rows[] {
  const products = points.map((point) => dot(p, point) * dot(q, point)).map((x) => (Math.abs(x) < 1e-14 ? 0 : x));
  const sign = products.some((x) => x < 0) ? -1 : 1;
  const cofactors = adjugate(points);
  const determinant = dot(points[0], transpose(cofactors)[0]);
  if (products.some((x) => sign * x < 0) || Math.abs(determinant) < 1e-14) return [];
  return [
    [1, 1, 1],
    [1, 1, -1],
    [1, -1, 1],
    [-1, 1, 1],
  ].map((signs) => {
    const chord = multiplyVector(
      cofactors,
      products.map((x, i) => (signs[i] * Math.sqrt(sign * x)) / determinant),
    );
    return p.map((_, i) => p.map((_, j) => (sign * (p[i] * q[j] + p[j] * q[i])) / 2 - chord[i] * chord[j]));
  });
}

/** For no more lines than points; none when the conics are infinitely many. */
function solveMix(contacts: readonly Contact[], points: readonly Vec[], lines: readonly Vec[]): Rows[] | undefined {
  const family = familyOf(incidences(contacts, points));
  if (!family || lines.length === 0) return family;
  if (lines.length === 1) return touchingInPencil(family, lines[0]);
  return norm(cross(lines[0], lines[1])) < 1e-11 ? undefined : touchingTwoLines(points, lines);
}

/** The conditions as homogeneous points and lines, in a frame where the data has unit size. */
function inUnitFrame({ points, tangents = [], lines = [] }: ConicConditions) {
  if (tangents.length > points.length)
    throw new GeometryError(
      `has ${plural(tangents.length, 'tangent')} for ${plural(points.length, 'point')}`,
      'tangents',
    );
  const directed = tangents.filter((tangent) => norm(tangent) > 0).length;
  const total = points.length + directed + lines.length;
  if (total !== 5) {
    const parts = [
      plural(points.length, 'point'),
      plural(directed, 'tangent'),
      ...(lines.length > 0 ? [plural(lines.length, 'line')] : []),
    ];
    throw new GeometryError(`a conic takes 5 conditions, but these are ${total}: ${parts.join(', ')}`);
  }
  const given = [
    ...points.map((point) => pointIn(2, point, 'points')),
    ...lines.flat().map((point) => pointIn(2, point, 'lines')),
  ];
  const extent = extentOf(packPoints(given));
  if (!(extent.radius > 0 && extent.radius < Infinity)) throw many();
  const local = (point: Vec) => normalize([...subtract(point.slice(0, 2), extent.center), extent.radius]);
  const lineAlong = (point: Vec, along: Vec) => normalize(cross(local(point), normalize(along)));
  const hasTangent = (i: number) => norm(tangents[i] ?? []) > 0;
  return {
    extent,
    contacts: points.flatMap((point, i): Contact[] =>
      hasTangent(i) ? [[local(point), lineAlong(point, pointIn(2, tangents[i], 'tangents'))]] : [],
    ),
    points: points.filter((_, i) => !hasTangent(i)).map(local),
    lines: lines.map(([from, to], i) => {
      if (distance(from, to) === 0)
        throw new GeometryError(`both points of line ${i} are ${formatPoint(from)}`, 'lines');
      return lineAlong(from, subtract(to, from));
    }),
  };
}

const many = () =>
  new GeometryError('infinitely many conics meet these conditions: some of them repeat, or follow from the others');

/**
 * The one conic through five points, four with a tangent at one of them, or three with tangents at two (Teller and Séquin
 * 1990, §4.3). It may be degenerate.
 * @param tangents the directions at the first points; a zero vector leaves one free
 * @throws GeometryError
 */
export function conicFromTangents(points: readonly Vec[], tangents: readonly Vec[]): Conic {
  const frame = inUnitFrame({ points, tangents });
  const conic = solveConditions(incidences(frame.contacts, frame.points), 2, frame.extent);
  if (conic) return conic;
  throw many();
}

/**
 * All proper real conics that meet five conditions, each a point, a tangent at such a point, or a line to touch. There
 * are at most four. With more lines than free points, the problem is solved in the dual plane.
 * @throws GeometryError unless they are five, and independent
 */
export function conicsTouching(conditions: ConicConditions): Conic[] {
  const { extent, contacts, points, lines } = inUnitFrame(conditions);
  const dual = lines.length > points.length;
  const found = dual
    ? solveMix(
        contacts.map(([point, line]) => [line, point]),
        lines,
        points,
      )
    : solveMix(contacts, points, lines);
  if (!found) throw many();
  const unit = (matrix: Rows) => matrix.map((row) => scale(row, 1 / norm(matrix.flat())));
  const rounding = 64 * Number.EPSILON * (1 + norm(extent.center) / extent.radius);
  const isProper = (matrix: Rows) =>
    Math.abs(dot(matrix[0], adjugate(matrix)[0])) > 16 * rounding * norm(adjugate(matrix).flat()) + 4 * Number.EPSILON;
  const proper = found
    .map(unit)
    .filter(isProper)
    .map((matrix) => (dual ? unit(adjugate(matrix)) : matrix));
  const same = (a: Rows, b: Rows) => norm(reject(a.flat(), b.flat())) < 1e-9;
  return proper
    .filter((matrix, i) => proper.findIndex((other) => same(matrix, other)) === i)
    .map((matrix) => {
      const settled = settleQuadric(matrix, {
        bend: 4 * rounding,
        slope: 0,
        constant: 0,
      });
      return placeQuadric(settled.matrix, combine(1, extent.center, extent.radius, settled.origin), extent.radius);
    });
}

/** Where each conic touches each line through two points. An asymptote has no such point. */
export const pointsOfContact = (conics: readonly Conic[], lines: readonly Line[]): Vec[] =>
  conics.flatMap((conic) =>
    lines.flatMap(([from, to]) => {
      const along = subtract(to, from).slice(0, 2);
      const matrix = matrixAbout(conic, from);
      const bend = bilinear(quadraticPart(matrix), along, along);
      if (Math.abs(bend) <= 1e-13 * norm(quadraticPart(matrix).flat()) * dot(along, along)) return [];
      return [combine(1, from.slice(0, 2), -dot(linearPart(matrix), along) / bend, along)];
    }),
  );

/** @throws GeometryError unless every segment is of degree 1 */
export const straightLegs = (curves: readonly Curve[]): Line[] =>
  curves.flatMap(({ segments, dim }) =>
    segments.map((segment, i): Line => {
      const degree = segmentDegree(segment, dim);
      if (degree !== 1) throw new GeometryError(`segment ${i} has degree ${degree}, but a line has degree 1`, 'lines');
      return [segmentStart(segment, dim), segmentEnd(segment, dim)];
    }),
  );
