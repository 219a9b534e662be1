import { adjugate } from '../algebra/adjugate.ts';
import { spatial } from '../algebra/affine.ts';
import {
  combine,
  dot,
  multiplyVector,
  norm,
  normalize,
  project,
  scale,
  transpose,
  type Vec,
} from '../algebra/vector.ts';
import { formatPoint, GeometryError } from '../errors.ts';
import {
  alongAxes,
  fromAxes,
  inFrame,
  linearPart,
  localForm,
  matrixAbout,
  ontoQuadric,
  placeQuadric,
  quadraticPart,
  reachOf,
} from './frame.ts';
import { planeFrame } from './plane-frame.ts';
import { settleQuadric } from './principal.ts';
import { checkInSpace, checkOnQuadric, type Quadric } from './quadric.ts';

/** The quadric's matrix about a point, whose last row is the point's polar plane. */
function aboutPoint(quadric: Quadric, point: Vec) {
  checkInSpace(quadric);
  const matrix = matrixAbout(quadric, spatial(point, 'point'));
  const [slope, bend] = [linearPart(matrix), quadraticPart(matrix)];
  return {
    matrix,
    slope,
    bend,
    value: matrix[3][3],
    level: norm(slope) <= 4 * Number.EPSILON * norm(bend.flat()) * norm(point),
  };
}

/** The polar plane of a point, with a unit normal. For a point of the quadric it is the tangent plane. */
export function polarPlane(quadric: Quadric, point: Vec): number[] {
  const { slope, value, level } = aboutPoint(quadric, point);
  if (level)
    throw new GeometryError(`${formatPoint(point)} is a centre of the quadric, so it has no finite polar`, 'point');
  const normal = normalize(slope);
  return [...normal, value / norm(slope) - dot(normal, point)];
}

/**
 * The tangent plane at a point of the quadric. Its unit normal points to where the quadric's polynomial is positive.
 * @throws GeometryError for a point off the quadric, or a singular one
 */
export function tangentPlane(quadric: Quadric, point: Vec): number[] {
  const { matrix, level } = aboutPoint(quadric, point);
  checkOnQuadric(quadric, spatial(point), 'point');
  if (level) throw new GeometryError(`${formatPoint(point)} is a singular point, with no tangent plane`, 'point');
  // The polar of a point that is off the quadric cuts it. Only local coordinates have the digits to move it on.
  const polar = multiplyVector(matrix, ontoQuadric(matrix, [0, 0, 0, 1]));
  const normal = normalize(polar.slice(0, 3));
  // A plane that misses a cone's apex by a rounding of the point cuts it in a parabola.
  const stored = localForm(quadric);
  if (norm(stored.matrix[3]) === 0) return [...normal, 0 - dot(normal, stored.origin)];
  return [...normal, polar[3] / norm(polar.slice(0, 3)) - dot(normal, point)];
}

/** The cone of the tangents from a point, which touches the quadric along the point's polar plane. */
export function circumscribedCone(quadric: Quadric, point: Vec): Quadric {
  const { slope, bend, value, level } = aboutPoint(quadric, point);
  const rows = bend.map((row, i) => [...combine(value, row, -slope[i], slope), 0]);
  if ((level && value === 0) || norm(rows.flat()) <= 1e-14 * dot(slope, slope))
    throw new GeometryError('is a singular point of the quadric, or on one of its planes', 'point');
  return placeQuadric([...rows, [0, 0, 0, 0]], point);
}

/** The pole in the plane's own frame at unit size, and how far rounding may have moved it. */
function framedPole(quadric: Quadric, plane: Vec) {
  const { origin, axes, matrix: given, noise } = planeFrame(quadric, plane);
  const unit = reachOf(given) || 1;
  const sized = inFrame(given, [], unit);
  const size = norm(sized.flat());
  const matrix = sized.map((row) => scale(row, 1 / size));
  const [x, y, tilt, w] = matrix.map((row) => row.toSpliced(2, 1));
  const cofactors = adjugate([x, y, w]);
  const [s, t, weight] = scale(multiplyVector(cofactors, tilt), -1);
  const pole = [s, t, dot(x, cofactors[0]), weight];
  const blur = (noise.bend * unit * unit + noise.slope * unit + noise.constant) / size;
  const doubt = blur * (norm([...x, ...y, ...w]) + blur);
  return { origin, axes, unit, matrix, tilt, pole, doubt };
}

/**
 * The point whose polar is the plane, as [x, y, z, 1]; or [x, y, z, 0], a unit direction, for a plane through the centre.
 * The pole of a tangent plane is its point of contact, and on a cone the pole of every plane is the apex.
 * @throws GeometryError when no one point is its pole
 */
export function poleOfPlane(quadric: Quadric, plane: Vec): number[] {
  const { origin, axes, unit, pole, doubt } = framedPole(quadric, plane);
  if (!(norm(pole) > doubt))
    throw new GeometryError('holds a singular point or direction of the quadric, so it has no one pole', 'plane');
  if (Math.abs(pole[3]) <= doubt) return fromAxes([...normalize(pole.slice(0, 3)), 0], origin, axes);
  return fromAxes([...scale(project(pole), unit), 1], origin, axes);
}

/**
 * The cone or cylinder that touches a quadric along a plane section (Teller and Séquin 1990, §7.5.2); none when that
 * section is degenerate.
 */
export function coneAlongSection(quadric: Quadric, plane: Vec): Quadric | undefined {
  const { origin, axes, unit, matrix, tilt, pole, doubt } = framedPole(quadric, plane);
  if (!(Math.abs(pole[2]) > doubt)) return undefined;
  // Adding a multiple of the plane's square keeps the section and its tangent planes. This one makes the pole singular.
  const cone = matrix.with(2, matrix[2].with(2, -dot(tilt, pole.toSpliced(2, 1)) / pole[2]));
  const settled = settleQuadric(alongAxes(cone, transpose(axes)), (doubt * norm(pole)) / Math.abs(pole[2]));
  return placeQuadric(settled.matrix, combine(1, origin, unit, settled.origin), unit);
}
