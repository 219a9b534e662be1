import { add, combine, reject, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { localForm } from './frame.ts';
import { type PrincipalForm, principalForm } from './principal.ts';
import type { Quadric } from './quadric.ts';

export interface QuadricClass extends PrincipalForm {
  readonly kind: string;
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
export function classifyQuadric(quadric: Quadric): QuadricClass {
  const { matrix, origin } = localForm(quadric);
  const dim = matrix.length - 1;
  if (dim > 3) throw new GeometryError(`must be in space, but is in ${dim} dimensions`, 'quadric');
  const { axes, squares, level, rise, center } = principalForm(matrix);
  const kind = KINDS[`${squares.map((x) => '-0+'[Math.sign(x) + 1]).join('')}=${rise ? 'z' : level}`] ?? 'empty';
  const curved = squares.filter((x) => x !== 0);
  const round = curved.every((x) => Math.abs(x / curved[0] - 1) < 1e-9);
  const nearest = axes.slice(curved.length, dim - rise).reduce(reject, add(center, origin));
  return { kind: (round && ROUND_KINDS[kind]) || kind, center: nearest, axes, squares, level, rise };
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
