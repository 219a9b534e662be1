import { spatial } from '../algebra/affine.ts';
import { type Points, pointCount, unpackPoints } from '../algebra/points.ts';
import { bilinear, combine, cross, dot, norm, scale, subtract, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { checkOnQuadric, type Quadric } from '../quadric/quadric.ts';
import { inFrame } from '../quadric/standard.ts';
import type { Patch, TrianglePatch } from './patch.ts';

/**
 * The triangular quadratic patch on a quadric with three given corners, whose boundary planes meet at `center`
 * (Teller and Séquin 1990, §7.6). It is in the pole convention, and its closed form keeps the sign of each edge weight.
 * @throws GeometryError
 */
export function quadricPatch(quadric: Quadric, center: Vec, corners: Points): TrianglePatch {
  if (quadric.matrix.length !== 4) throw new GeometryError('must be a quadric in space', 'quadric');
  if (pointCount(corners) !== 3) throw new GeometryError(`needs 3 points, but has ${pointCount(corners)}`, 'corners');
  const pole = spatial(center, 'center');
  checkOnQuadric(quadric, pole, 'center');
  const matrix = inFrame(quadric.matrix, pole);
  const normal = matrix[3].slice(0, 3);
  if (norm(normal) === 0) throw new GeometryError('is a singular point of the quadric', 'center');
  // Seen from the centre, a corner is a direction, scaled to reach the plane ZᵀAU = −1.
  const rays = unpackPoints(corners).map((corner, i) => {
    checkOnQuadric(quadric, spatial(corner, 'corners'), 'corners');
    const ray = subtract(corner, pole);
    if (Math.abs(dot(normal, ray)) <= 1e-12 * norm(normal) * norm(ray)) {
      throw new GeometryError(`corner ${i} is the centre, or on a line of the quadric through it`, 'corners');
    }
    return scale(ray, -1 / dot(normal, ray));
  });
  if (Math.abs(dot(rays[0], cross(rays[1], rays[2]))) <= 1e-13 * norm(rays[0]) * norm(rays[1]) * norm(rays[2])) {
    throw new GeometryError('the corners and the centre lie in one plane, so they bound no patch', 'corners');
  }
  const control = [
    [0, 0],
    [0, 1],
    [0, 2],
    [1, 1],
    [1, 2],
    [2, 2],
  ].map(([i, j]) => {
    const weight = bilinear(matrix, [...rays[i], 0], [...rays[j], 0]);
    return [...combine(weight, pole, 1, combine(1, rays[i], 1, rays[j])), weight];
  });
  return { domain: 'triangle', degree: 2, control };
}

/**
 * The three patches that make up the rest of a patch's surface (Teller and Séquin 1990, ch. 8, 10). Each reverses the
 * sign of one of a triangle's barycentric coordinates, or of s, t or both in a square.
 */
export function patchComplements(patch: Patch): Patch[] {
  let powers: number[][];
  if (patch.domain === 'square') {
    const columns = patch.degree[1] + 1;
    powers = patch.control.map((_, k) => [
      Math.floor(k / columns),
      k % columns,
      Math.floor(k / columns) + (k % columns),
    ]);
  } else {
    const { degree } = patch;
    powers = Array.from({ length: degree + 1 }, (_, row) =>
      Array.from({ length: row + 1 }, (_, t) => [degree - row, row - t, t]),
    ).flat();
  }
  return [0, 1, 2].map((axis) => ({
    ...patch,
    control: patch.control.map((point, k) => (powers[k][axis] % 2 === 0 ? point : point.map((x) => 0 - x))),
  }));
}
