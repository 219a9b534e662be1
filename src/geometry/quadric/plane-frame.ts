import { direction } from '../algebra/affine.ts';
import { add, combine, cross, distance, dot, norm, perpendicular, type Rows, type Vec } from '../algebra/vector.ts';
import { alongAxes, inFrame, linearPart, localForm, matrixAbout, quadraticPart, reachOf } from './frame.ts';
import { type Noise, principalForm } from './principal.ts';
import { checkInSpace, type Quadric } from './quadric.ts';

/** A quadric seen from a plane that cuts it. */
export interface PlaneFrame {
  /** A point of the plane near the quadric. */
  readonly origin: Vec;
  /** Right-handed and orthonormal, with the plane's normal last. */
  readonly axes: readonly Vec[];
  /** The quadric in these coordinates. */
  readonly matrix: Rows;
  /** What the rounding of the plane and of the quadric leaves uncertain in it. */
  readonly noise: Noise;
}

/** @throws GeometryError unless the quadric is in space and the plane has a normal */
export function planeFrame(quadric: Quadric, plane: Vec, input?: string): PlaneFrame {
  checkInSpace(quadric, input);
  const normal = direction(plane.slice(0, 3), 'plane');
  const stored = localForm(quadric);
  const { center } = principalForm(stored.matrix);
  // The centre of an almost parabolic quadric is no place to look from.
  const shift = reachOf(inFrame(stored.matrix, center)) < reachOf(stored.matrix) / 16 ? center : [];
  const home = add(stored.origin, shift);
  const origin = combine(1, home, -dot(normal, home) - plane[3] / norm(plane.slice(0, 3)), normal);
  const across = perpendicular(normal);
  const axes = [across, cross(normal, across), normal];
  const matrix = alongAxes(matrixAbout(quadric, origin), axes);
  const [bend, slope] = [norm(quadraticPart(matrix).flat()), norm(linearPart(matrix))];
  const digits = 16 * Number.EPSILON;
  const misplaced = digits * (norm(origin) + norm(home));
  const rounding = (digits / 4) * (bend * dot(shift, shift) + Math.abs(stored.matrix[3][3]));
  const noise = {
    bend: digits * bend,
    slope: digits * slope + bend * misplaced,
    constant: rounding + digits * bend * distance(origin, home) ** 2 + (2 * slope + bend * misplaced) * misplaced,
  };
  return { origin, axes, matrix, noise };
}
