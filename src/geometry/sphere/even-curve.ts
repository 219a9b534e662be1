import { spatial } from '../algebra/affine.ts';
import { multiplyBernstein } from '../algebra/bernstein.ts';
import { add, combine, scale, transpose, type Vec } from '../algebra/vector.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import { GeometryError } from '../errors.ts';

/** The signs of y² and z² in x² ± y² ± z² = 1. */
const SIGNS = { ellipsoid: [1, 1], oneSheet: [1, -1], twoSheets: [-1, -1] } as const;

/**
 * The curve of degree 2n on x²/a² ± y²/b² ± z²/c² = 1 that three polynomials u, v, w of degree n generate
 * (Hoschek and Seemann 1992, eq. 12, 18), moved to `center`.
 * @param generators their Bernstein coefficients, as n + 1 points (u, v, w)
 * @throws GeometryError
 */
export function evenDegreeCurve(
  generators: readonly Vec[],
  surface: keyof typeof SIGNS = 'ellipsoid',
  radii: Vec = [1, 1, 1],
  center: Vec = [0, 0, 0],
): Curve {
  if (generators.length < 2 || generators.length > 33)
    throw new GeometryError(`needs from 2 to 33 coefficients, but has ${generators.length}`);
  if (radii.length !== 3 || !radii.every((radius) => radius > 0))
    throw new GeometryError('must be three positive numbers', 'radii');
  const [u, v, w] = transpose(generators);
  const [signY, signZ] = SIGNS[surface];
  const [first, rest] = [
    multiplyBernstein(u, u),
    combine(signY, multiplyBernstein(v, v), signZ, multiplyBernstein(w, w)),
  ];
  const weights = add(first, rest);
  if (weights.every((weight) => weight === 0)) throw new GeometryError('these coefficients give no finite point');
  const coordinates = [
    combine(radii[0], first, -radii[0], rest),
    scale(multiplyBernstein(u, v), 2 * radii[1]),
    scale(multiplyBernstein(u, w), 2 * radii[2]),
  ];
  const placed = spatial(center, 'center').map((shift, k) => combine(1, coordinates[k], shift, weights));
  return makeCurve([transpose([...placed, weights])]);
}

/**
 * Generators from the angles φ, ψ in degrees and the sizes λ of Hoschek and Seemann 1992, eq. 14c.
 * @throws GeometryError unless the lists are equally long
 */
export function polarGenerators(phi: ArrayLike<number>, psi: ArrayLike<number>, lambda: ArrayLike<number>): Vec[] {
  if (psi.length !== phi.length || lambda.length !== phi.length) {
    throw new GeometryError(
      `phi, psi and lambda must be equally long, but have ${phi.length}, ${psi.length} and ${lambda.length} numbers`,
    );
  }
  return Array.from(lambda, (size, i) => {
    const [a, b] = scale([phi[i], psi[i]], Math.PI / 180);
    return scale([Math.cos(a), Math.sin(a) * Math.cos(b), Math.sin(a) * Math.sin(b)], size);
  });
}
