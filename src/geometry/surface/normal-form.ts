import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import {
  add,
  combine,
  cross,
  dot,
  norm,
  normalize,
  perpendicular,
  type Rows,
  scale,
  type Vec,
} from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';

/** The surface Σ squares[i]·xᵢ² − rise·z − level = 0, each coefficient 0 or ±1, placed by an affine frame. */
export interface NormalForm {
  readonly squares: Vec;
  readonly rise: number;
  readonly level: number;
  readonly axes: readonly Vec[];
  readonly origin: Vec;
  /** A half-space of the world that keeps one half of a plane, where two planes cross. */
  readonly half?: Vec;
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
export function normalForms(given: Rows): NormalForm[] {
  if (given.length !== 4)
    throw new GeometryError(`needs a quadric in space, not in ${given.length - 1} dimensions`, 'quadric');
  const block = given.slice(0, 3).map((row) => row.slice(0, 3));
  const largest = Math.max(...block.flat().map(Math.abs));
  const linear = given[3].slice(0, 3);
  const none = new GeometryError('the quadric has no real surface: it is empty, a point or a line', 'quadric');
  if (largest === 0) {
    if (norm(linear) === 0) throw none;
    return [planeForm(linear, scale(normalize(linear), -given[3][3] / 2 / norm(linear)))];
  }
  const eigen = new EigenvalueDecomposition(new Matrix(block).div(largest), { assumeSymmetric: true });
  const all = eigen.realEigenvalues.map((value, i) => ({ value, axis: eigen.eigenvectorMatrix.getColumn(i) }));
  const curved = all.filter(({ value }) => Math.abs(value) > 1e-13);
  const slope = scale(linear, 1 / largest);
  const sum = (vectors: Vec[]) => vectors.reduce(add, [0, 0, 0]);
  let origin = sum(curved.map(({ value, axis }) => scale(axis, -dot(axis, slope) / value)));
  const drift = sum(all.filter((e) => !curved.includes(e)).map(({ axis }) => scale(axis, dot(axis, slope))));
  const constant = given[3][3] / largest + dot(slope, origin);
  const rises = norm(drift) > 1e-9 * (norm(origin) + Math.sqrt(Math.abs(constant)));
  const balance = curved.reduce((total, { value }) => total + Math.sign(value), 0);
  const definite = Math.abs(balance) === curved.length;
  const rounding = 4e-15 * (dot(origin, origin) + Math.abs(given[3][3] / largest));
  const singular = !rises && Math.abs(constant) <= (definite && curved.length > 1 ? 0 : rounding);
  const sign = Math.sign(balance) || (rises || singular ? 1 : -Math.sign(constant));
  curved.sort((a, b) => sign * (b.value - a.value));
  const level = rises || singular ? 0 : -sign * Math.sign(constant);
  if (definite && !rises && (level < 0 || (singular && curved.length > 1))) throw none;
  const size = rises ? 2 * norm(drift) : singular ? 1 : Math.sqrt(Math.abs(constant));
  const axes: Vec[] = curved.map(({ value, axis }) => scale(axis, size / Math.sqrt(Math.abs(value))));
  if (!rises && curved.length === 1) {
    return (singular ? [1] : [1, -1]).map((side) =>
      planeForm(scale(axes[0], side), combine(1, origin, side * level, axes[0])),
    );
  }
  if (singular && curved.length === 2) {
    return [1, -1].flatMap((x) =>
      [1, -1].map((y) => {
        const along = combine(x, axes[0], y, axes[1]);
        const normal = combine(x * Math.abs(curved[0].value), axes[0], -y * Math.abs(curved[1].value), axes[1]);
        return { ...planeForm(normal, origin), half: [...along, -dot(along, origin)] };
      }),
    );
  }
  if (rises) {
    origin = combine(1, origin, -constant / (2 * dot(drift, drift)), drift);
    axes[2] = scale(drift, -2 * sign);
  }
  axes[1] ??= scale(normalize(cross(axes[2], axes[0])), size);
  axes[2] ??= scale(normalize(cross(axes[0], axes[1])), size);
  const squares = [0, 1, 2].map((k) => sign * Math.sign(curved[k]?.value ?? 0) + 0);
  return [{ squares, rise: rises ? 1 : 0, level, axes, origin }];
}
