import { type Points, pointCount, unpackPoints } from '../algebra/points.ts';
import { cross, distance, subtract, type Vec } from '../algebra/vector.ts';
import { formatPoint, GeometryError } from '../errors.ts';
import { MAX_PATCH_DEGREE, netDegrees, type Shape, totalDegree } from './net.ts';
import type { Patch, SquarePatch } from './patch.ts';
import { controlOf, coordinateForms, type Quotient, substitute } from './substitute.ts';

/** @throws GeometryError for a point out of the plane */
export function domainPoints(points: Points, input: string): Vec[] {
  return unpackPoints(points).map((point) => {
    if (point.slice(2).every((x) => x === 0)) return point.slice(0, 2);
    throw new GeometryError(`${formatPoint(point)} is not a pair of parameters (s, t)`, input);
  });
}

/** The parameter that takes these values at the corners of a linear or bilinear shape. */
function through(shape: Shape, values: Vec): Quotient {
  const [numerator, denominator] = coordinateForms(
    shape,
    values.map((x) => [x, 1]),
  );
  return [numerator, denominator];
}

/** The patch over a rectangle of its plane, between two opposite corners. */
export function overRectangle(patch: Patch, from: Vec, to: Vec): SquarePatch {
  if (patch.domain === 'triangle') return overQuadrilateral(patch, [from, [to[0], from[1]], to, [from[0], to[1]]]);
  const s = through({ domain: 'square', degree: [1, 0] }, [from[0], to[0]]);
  const t = through({ domain: 'square', degree: [0, 1] }, [from[1], to[1]]);
  return { ...patch, control: controlOf(patch, substitute(patch, s, t)) };
}

function overPolygon(patch: Patch, linear: Shape, shape: Shape, corners: readonly Vec[]): number[][] {
  if (netDegrees(shape)[0] > MAX_PATCH_DEGREE)
    throw new GeometryError(
      `the result would have degree ${totalDegree(patch)}; the limit is ${MAX_PATCH_DEGREE}`,
      'patch',
    );
  const [s, t] = [0, 1].map((k) =>
    through(
      linear,
      corners.map((corner) => corner[k]),
    ),
  );
  return controlOf(shape, substitute(patch, s, t));
}

/** The patch over the bilinear quadrilateral whose corners are given in order around it. */
export function overQuadrilateral(patch: Patch, [a, b, c, d]: readonly Vec[]): SquarePatch {
  const shape = { domain: 'square', degree: [totalDegree(patch), totalDegree(patch)] } as const;
  return { ...shape, control: overPolygon(patch, { domain: 'square', degree: [1, 1] }, shape, [a, d, b, c]) };
}

/**
 * The same surface over another part of the (s, t) plane, inside the domain or beyond it (Teller and Séquin 1990,
 * §7.6.2). Two corners span a rectangle, three a triangle and four a convex quadrilateral.
 * @throws GeometryError
 */
export function extendPatch(patch: Patch, corners: Points): Patch {
  const count = pointCount(corners);
  if (count < 2 || count > 4) throw new GeometryError(`needs 2, 3 or 4 points, but has ${count}`, 'corners');
  const given = domainPoints(corners, 'corners');
  const listed = given.map(formatPoint).join(', ');
  if (count === 2) {
    if (subtract(given[0], given[1]).includes(0)) throw new GeometryError(`${listed} span no rectangle`, 'corners');
    return overRectangle(patch, given[0], given[1]);
  }
  const turns = given.map((corner, i) => {
    const [next, last] = [given[(i + 1) % count], given[(i + count - 1) % count]];
    const turn = cross(subtract(next, corner), subtract(last, corner))[2];
    return Math.abs(turn) > 1e-14 * distance(next, corner) * distance(last, corner) ? Math.sign(turn) : 0;
  });
  if (turns.some((turn) => turn === 0 || turn !== turns[0]))
    throw new GeometryError(`${listed} span no ${count === 3 ? 'triangle' : 'convex quadrilateral'}`, 'corners');
  if (count === 4) return overQuadrilateral(patch, given);
  const shape = { domain: 'triangle', degree: totalDegree(patch) } as const;
  return { ...shape, control: overPolygon(patch, { domain: 'triangle', degree: 1 }, shape, given) };
}

/**
 * A triangular patch as a tensor-product patch (Teller and Séquin 1990, §10.1).
 * - `collapse` (eq. 10.5) has the same shape: the point (s, t) of the square is (s·(1 − t), s·t) of the triangle.
 * - `extend` (eq. 10.6) has the same parameters, so the triangle is the half of it where s + t ≤ 1.
 */
export function toSquarePatch(patch: Patch, method: 'collapse' | 'extend' = 'collapse'): SquarePatch {
  if (patch.domain === 'square') return patch;
  if (method === 'extend') return overRectangle(patch, [0, 0], [1, 1]);
  return overQuadrilateral(patch, [
    [0, 0],
    [1, 0],
    [0, 1],
    [0, 0],
  ]);
}
