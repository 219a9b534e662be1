import { spatial } from '../algebra/affine.ts';
import { type Points, pointCount, unpackPoints } from '../algebra/points.ts';
import { bilinear, combine, cross, dot, norm, scale, subtract, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { matrixAbout } from '../quadric/frame.ts';
import { checkInSpace, checkOnQuadric, type Quadric } from '../quadric/quadric.ts';
import { PAIRS } from './net.ts';
import type { TrianglePatch } from './patch.ts';
import { normalizeCornerWeights } from './weights.ts';

/**
 * The triangular quadratic patch on a quadric with three given corners, whose boundary planes meet at `center`
 * (Teller and Séquin 1990, §7.6). Its closed form keeps the sign of each edge weight. In the `pole` convention each edge
 * reaches the centre at parameter ∞; in the `rho` convention the same piece of surface has corner weights 1.
 * @throws GeometryError
 */
export function quadricPatch(
  quadric: Quadric,
  center: Vec,
  corners: Points,
  convention: 'pole' | 'rho' = 'pole',
): TrianglePatch {
  checkInSpace(quadric);
  if (pointCount(corners) !== 3) throw new GeometryError(`needs 3 points, but has ${pointCount(corners)}`, 'corners');
  const pole = spatial(center, 'center');
  checkOnQuadric(quadric, pole, 'center');
  const matrix = matrixAbout(quadric, pole);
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
  const control = PAIRS.map(([i, j]) => {
    const weight = bilinear(matrix, [...rays[i], 0], [...rays[j], 0]);
    return [...combine(weight, pole, 1, combine(1, rays[i], 1, rays[j])), weight];
  });
  const patch = { domain: 'triangle', degree: 2, control } as const;
  return convention === 'rho' ? normalizeCornerWeights(patch, { input: 'convention' }) : patch;
}
