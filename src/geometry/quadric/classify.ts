import { EigenvalueDecomposition } from 'ml-matrix';
import { add, combine, dot, norm, normalize, type Rows, scale, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';

/** Σ squares[i]·xᵢ² = level + rise·(the last coordinate) along orthonormal axes, with `level` −1, 0 or 1. */
export interface QuadricClass {
  readonly kind: string;
  /** The centre, or a parabolic kind's vertex; the one nearest to the origin where there are many. */
  readonly center: Vec;
  readonly axes: readonly Vec[];
  readonly squares: Vec;
  readonly level: number;
  readonly rise: number;
}

/** By the signs of the squares, then the right-hand side. */
const KINDS: Readonly<Record<string, string>> = {
  '++=1': 'ellipse',
  '++=0': 'point',
  '+-=1': 'hyperbola',
  '+-=0': 'crossing lines',
  '+0=z': 'parabola',
  '+0=1': 'parallel lines',
  '+0=0': 'double line',
  '00=z': 'line',
  '+++=1': 'ellipsoid',
  '+++=0': 'point',
  '++-=1': 'hyperboloid of one sheet',
  '++-=-1': 'hyperboloid of two sheets',
  '++-=0': 'cone',
  '++0=z': 'elliptic paraboloid',
  '+-0=z': 'hyperbolic paraboloid',
  '++0=1': 'elliptic cylinder',
  '+-0=1': 'hyperbolic cylinder',
  '+00=z': 'parabolic cylinder',
  '++0=0': 'line',
  '+-0=0': 'crossing planes',
  '+00=1': 'parallel planes',
  '+00=0': 'double plane',
  '000=z': 'plane',
};
const ROUND_KINDS: Readonly<Record<string, string>> = {
  ellipse: 'circle',
  ellipsoid: 'sphere',
  'elliptic cylinder': 'circular cylinder',
};

/**
 * The kind and principal frame of a conic, or of a quadric in space. A coefficient counts as zero when it is lost in
 * the rounding of the terms that it comes from.
 * @throws GeometryError beyond three dimensions
 */
export function classifyQuadric({ matrix }: { matrix: Rows }): QuadricClass {
  const dim = matrix.length - 1;
  if (dim > 3) throw new GeometryError(`must be in space, but is in ${dim} dimensions`, 'quadric');
  const block = matrix.slice(0, dim).map((row) => row.slice(0, dim));
  const unit = Math.max(...block.flat().map(Math.abs)) || 1;
  const eigen = new EigenvalueDecomposition(
    block.map((row) => row.map((x) => x / unit)),
    { assumeSymmetric: true },
  );
  const all = eigen.realEigenvalues.map((value, i) => ({ value, axis: eigen.eigenvectorMatrix.getColumn(i) }));
  const curved = all.filter(({ value }) => Math.abs(value) > 1e-13);
  let flat = all.filter((entry) => !curved.includes(entry)).map(({ axis }) => axis);
  const slope = matrix[dim].slice(0, dim).map((x) => x / unit);
  const sum = (vectors: Vec[]) => vectors.reduce(add, new Array<number>(dim).fill(0));
  let center = sum(curved.map(({ value, axis }) => scale(axis, -dot(axis, slope) / value)));
  const drift = sum(flat.map((axis) => scale(axis, dot(axis, slope))));
  const constant = matrix[dim][dim] / unit + dot(slope, center);
  const rises = norm(drift) > 1e-12 * norm(center);
  const singular = rises || Math.abs(constant) <= 4e-15 * (dot(center, center) + Math.abs(matrix[dim][dim] / unit));
  const balance = curved.reduce((total, { value }) => total + Math.sign(value), 0);
  const sign = Math.sign(balance) || (singular ? 1 : -Math.sign(constant));
  const level = singular ? 0 : -sign * Math.sign(constant);
  if (rises) {
    center = combine(1, center, -constant / (2 * dot(drift, drift)), drift);
    flat = endingWith(flat, normalize(scale(drift, -sign)));
  }
  curved.sort((a, b) => sign / b.value - sign / a.value);
  const size = rises ? 2 * norm(drift) : singular ? 1 : Math.abs(constant);
  const squares = all.map((_, i) => (i < curved.length ? (sign * curved[i].value) / size : 0));
  const kind = KINDS[`${squares.map((x) => '-0+'[Math.sign(x) + 1]).join('')}=${rises ? 'z' : level}`] ?? 'empty';
  const round = curved.every(({ value }) => Math.abs(value - curved[0].value) < 1e-9);
  const axes = [...curved.map(({ axis }) => axis), ...flat];
  return { kind: (round && ROUND_KINDS[kind]) || kind, center, axes, squares, level, rise: rises ? 1 : 0 };
}

/** An orthonormal basis of the same space whose last vector is `last`, by a reflection. */
function endingWith(basis: number[][], last: number[]): number[][] {
  const old = basis[basis.length - 1];
  const mirror = normalize(combine(1, old, dot(old, last) < 0 ? -1 : 1, last));
  return [...basis.slice(0, -1).map((axis) => combine(1, axis, -2 * dot(axis, mirror), mirror)), last];
}

/** The half-lengths of the axes, real or conjugate; none for a parabolic or singular kind. */
export const semiAxes = ({ squares, level }: QuadricClass): number[] =>
  level === 0 ? [] : squares.filter((x) => x !== 0).map((x) => Math.abs(x) ** -0.5);

/** The foci of a conic and its apices on the focal axis; none for a degenerate one. */
export function conicFoci({ kind, center, axes, squares }: QuadricClass): { foci: Vec[]; apices: Vec[] } {
  if (kind === 'parabola') return { foci: [combine(1, center, 0.25 / squares[0], axes[1])], apices: [center] };
  if (!['circle', 'ellipse', 'hyperbola'].includes(kind)) return { foci: [], apices: [] };
  const pair = (squared: number) => [-1, 1].map((side) => combine(1, center, side * Math.sqrt(squared), axes[0]));
  return { foci: kind === 'circle' ? [center] : pair(1 / squares[0] - 1 / squares[1]), apices: pair(1 / squares[0]) };
}
