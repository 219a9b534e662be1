import { combine, cross, dot, normalize, perpendicular, scale, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { classifyQuadric } from '../quadric/classify.ts';
import { checkInSpace, type Quadric } from '../quadric/quadric.ts';

/** The surface Σ squares[i]·xᵢ² − rise·z − level = 0, each coefficient 0 or ±1, placed by an affine frame. */
export interface NormalForm {
  readonly squares: Vec;
  readonly rise: number;
  readonly level: number;
  readonly axes: readonly Vec[];
  readonly origin: Vec;
  /** A half-space of the world that keeps one half of a plane, where two planes cross. */
  readonly half?: Vec;
  /** How far one of two parallel planes may be from where it is meant, since a matrix holds squared coordinates. */
  readonly drift?: number;
}

export const formValue = ({ squares, rise, level }: NormalForm, p: Vec): number =>
  squares[0] * p[0] ** 2 + squares[1] * p[1] ** 2 + squares[2] * p[2] ** 2 - rise * p[2] - level;

export const formGradient = ({ squares, rise }: NormalForm, p: Vec): Vec =>
  p.map((x, k) => 2 * squares[k] * x - (k === 2 ? rise : 0));

export const formQuadratic = ({ squares }: NormalForm, u: Vec, v: Vec): number =>
  squares[0] * u[0] * v[0] + squares[1] * u[1] * v[1] + squares[2] * u[2] * v[2];

function planeForm(normal: Vec, origin: Vec): NormalForm {
  const [x, z] = [perpendicular(normal), normalize(scale(normal, -1))];
  return { squares: [0, 0, 0], rise: 1, level: 0, axes: [x, cross(z, x), z], origin };
}

/**
 * A quadric in normal form: one, or one for each of its planes. The gradient points away from the centre or the axis.
 * @throws GeometryError when it has no real surface
 */
export function normalForms(quadric: Quadric): NormalForm[] {
  checkInSpace(quadric);
  const { kind, center: origin, level, rise, ...found } = classifyQuadric(quadric);
  if (['empty', 'point', 'line'].includes(kind))
    throw new GeometryError('the quadric has no real surface: it is empty, a point or a line', 'quadric');
  if (kind === 'plane') return [planeForm(scale(found.axes[2], -1), origin)];
  const curved = found.squares
    .map((square, i) => ({ square, axis: found.axes[i] }))
    .filter(({ square }) => square !== 0)
    .sort((a, b) => b.square - a.square);
  const sharpest = Math.max(...found.squares.map(Math.abs));
  const size = rise ? 1 / sharpest : sharpest ** -0.5;
  const axes: Vec[] = curved.map(({ square, axis }) => scale(axis, size * Math.sqrt(sharpest / Math.abs(square))));
  if (kind === 'double plane') return [planeForm(axes[0], origin)];
  if (kind === 'parallel planes') {
    const drift = quadric.local ? 0 : (2e-15 * dot(origin, origin)) / size;
    return [1, -1].map((side) => ({ ...planeForm(scale(axes[0], side), combine(1, origin, side, axes[0])), drift }));
  }
  if (kind === 'crossing planes') {
    return [1, -1].flatMap((x) =>
      [1, -1].map((y) => {
        const along = combine(x, axes[0], y, axes[1]);
        const normal = combine(x * curved[0].square, axes[0], y * curved[1].square, axes[1]);
        return { ...planeForm(normal, origin), half: [...along, -dot(along, origin)] };
      }),
    );
  }
  if (rise) axes[2] = scale(found.axes[2], size);
  axes[1] ??= scale(normalize(cross(axes[2], axes[0])), size);
  axes[2] ??= scale(normalize(cross(axes[0], axes[1])), size);
  return [{ squares: [0, 1, 2].map((k) => Math.sign(curved[k]?.square ?? 0)), rise, level, axes, origin }];
}
