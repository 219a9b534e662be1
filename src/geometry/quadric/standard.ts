import { direction, spatial } from '../algebra/affine.ts';
import { combine, dot, identity, norm, normalize, reject, scale, transpose, type Vec } from '../algebra/vector.ts';
import { formatPoint, GeometryError } from '../errors.ts';
import { quadricFromCoefficients } from './construct.ts';
import { alongAxes, placeQuadric } from './frame.ts';
import { pointIn, type Quadric } from './quadric.ts';

/** The coordinate axes after the shortest turn that takes the z axis to `axis`. */
function turnedAxes(axis: Vec): number[][] {
  const [x, y, z] = direction(spatial(axis, 'axis'), 'axis');
  if (x === 0 && y === 0) return identity(3).map((row, i) => (i > 0 ? scale(row, z) : row));
  const [c, s] = normalize([x, y]);
  return [
    [z * c * c + s * s, (z - 1) * c * s, -x],
    [(z - 1) * c * s, z * s * s + c * c, -y],
    [x, y, z],
  ];
}

/**
 * Σ squares[i]·xᵢ² + linear·(the last coordinate) + constant = 0, moved to `center`.
 * @param turn in space, where the z axis goes; in the plane, an anticlockwise angle in radians
 */
export function axisAlignedForm(
  squares: Vec,
  linear: number,
  constant: number,
  center: Vec,
  turn?: Vec | number,
): Quadric {
  const dim = squares.length;
  const matrix = identity(dim + 1).map((row, i) => row.with(i, squares[i] ?? constant));
  matrix[dim][dim - 1] = matrix[dim - 1][dim] = linear / 2;
  const origin = pointIn(dim, center, 'center');
  if (!turn) return placeQuadric(matrix, origin);
  const axes =
    typeof turn === 'number'
      ? [
          [Math.cos(turn), Math.sin(turn)],
          [-Math.sin(turn), Math.cos(turn)],
        ]
      : turnedAxes(turn);
  return placeQuadric(alongAxes(matrix, transpose(axes)), origin);
}

/** The two planes [a, b, c, d], or the two lines [a, b, c], as one quadric or conic. They may be parallel, or the same. */
export function flatPair(first: Vec, second: Vec, dim: 2 | 3): Quadric {
  const [p, q] = Object.entries({ first, second }).map(([input, flat]) => {
    if (flat.length !== dim + 1) throw new GeometryError(`needs ${dim + 1} numbers, but has ${flat.length}`, input);
    const length = norm(flat.slice(0, dim));
    if (length === 0) throw new GeometryError(`${formatPoint(flat)} has no normal`, input);
    return scale(flat, 1 / length);
  });
  const [m, n] = [p.slice(0, dim), q.slice(0, dim)];
  // Written about a point of the first, and of the second too unless they are almost parallel.
  const foot = scale(m, -p[dim]);
  const slant = reject(n, m);
  const gap = dot(n, foot) + q[dim];
  const meet = norm(slant) > 1e-3;
  const origin = meet ? combine(1, foot, -gap / dot(slant, slant), slant) : foot;
  const [u, v] = [
    [...m, 0],
    [...n, meet || Math.abs(gap) <= 8 * Number.EPSILON * norm(foot) ? 0 : gap],
  ];
  return placeQuadric(
    u.map((_, i) => u.map((_, j) => (u[i] * v[j] + u[j] * v[i]) / 2)),
    origin,
  );
}

/** A plane as a quadric with no terms of the second degree. */
export function planeQuadric(plane: Vec): Quadric {
  const [a, b, c, d] = plane;
  return quadricFromCoefficients([0, 0, 0, 0, 0, 0, a, b, c, d], 3);
}
