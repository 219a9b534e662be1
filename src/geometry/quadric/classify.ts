import { add, combine, dot, norm, type Rows, reject, scale, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { alongAxes, localForm, quadraticPart, quadraticValue } from './frame.ts';
import { type PrincipalForm, principalForm } from './principal.ts';
import type { Quadric } from './quadric.ts';

export interface QuadricClass extends PrincipalForm {
  readonly kind: string;
  /** Of an ellipse or a hyperbola, on its first axis. They keep their digits where the centre is far away. */
  readonly apices?: readonly Vec[];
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
  const found = { kind: (round && ROUND_KINDS[kind]) || kind, center: nearest, axes, squares, level, rise };
  if (kind !== 'ellipse' && kind !== 'hyperbola') return found;
  return { ...found, apices: centralApices(matrix, { ...found, center }).map((apex) => add(apex, origin)) };
}

function centralApices(matrix: Rows, { center, axes, squares }: PrincipalForm): Vec[] {
  const half = squares[0] ** -0.5;
  const plain = [-half, half].map((x) => combine(1, center, x, axes[0]));
  const middle = dot(center, axes[0]);
  const side = middle < 0 ? 1 : 0;
  if (!(norm(plain[side]) < half / 16)) return plain;
  // That apex is the difference of two far larger lengths. The product of the two roots gives it without cancellation.
  const [, [, bend, slope], [, , constant]] = alongAxes(matrix, axes);
  const product = (constant - (slope * slope) / bend) / quadraticValue(quadraticPart(matrix), axes[0]);
  return plain.with(side, combine(product / dot(plain[1 - side], axes[0]), axes[0], -slope / bend, axes[1]));
}

/** The half-lengths of the axes, real or conjugate; none for a parabolic or singular kind. */
export const semiAxes = ({ squares, level }: QuadricClass): number[] =>
  level === 0 ? [] : squares.filter((x) => x !== 0).map((x) => Math.abs(x) ** -0.5);

/** The eccentricity of a proper conic. */
export function conicEccentricity({ kind, squares }: QuadricClass): number | undefined {
  if (kind === 'circle') return 0;
  if (kind === 'parabola') return 1;
  return kind === 'ellipse' || kind === 'hyperbola' ? Math.sqrt(1 - squares[0] / squares[1]) : undefined;
}

/** Each apex on the focal axis of a proper conic, the direction toward its focus, and the radius of curvature there. */
export function conicTips({ kind, center, axes, squares, apices }: QuadricClass) {
  if (kind === 'parabola') return [{ apex: center, inward: axes[1], across: axes[0], radius: 0.5 / squares[0] }];
  if (!['circle', 'ellipse', 'hyperbola'].includes(kind)) return [];
  return [-1, 1].map((side, i) => ({
    apex: apices?.[i] ?? combine(1, center, side * squares[0] ** -0.5, axes[0]),
    inward: scale(axes[0], -side * Math.sign(squares[1])),
    across: axes[1],
    radius: Math.sqrt(squares[0]) / Math.abs(squares[1]),
  }));
}

/** The foci of a conic and its apices on the focal axis; none for a degenerate one. */
export function conicFoci(found: QuadricClass): { foci: Vec[]; apices: Vec[] } {
  const [tips, eccentricity = 0] = [conicTips(found), conicEccentricity(found)];
  const foci = tips.map(({ apex, inward, radius }) => combine(1, apex, radius / (1 + eccentricity), inward));
  return { foci: found.kind === 'circle' ? [found.center] : foci, apices: tips.map(({ apex }) => apex) };
}
