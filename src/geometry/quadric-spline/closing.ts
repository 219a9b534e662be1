import { singularVectors } from '../algebra/singular.ts';
import { angleBetween, combine, multiplyVector, norm, subtract, transpose, type Vec } from '../algebra/vector.ts';
import { type Form, unitIn } from '../biarc/carrier.ts';
import type { Path } from '../biarc/path.ts';
import { formatNumber, GeometryError } from '../errors.ts';

/**
 * An orthonormal basis of the start tangents that come back as themselves after one round (Wang 1992, theorem 4.2.12).
 * One that comes back reversed is a fixed point too, but makes a cusp.
 * @throws GeometryError when there are none
 */
export function closingTangents({ points }: Path, form: Form, chords: readonly Vec[], basis: readonly Vec[]): Vec[] {
  const units = chords.map((chord) => unitIn(form, chord));
  const returned = basis.map((start) =>
    units.reduce((tangent, unit) => combine(2 * form(tangent, unit), unit, -1, tangent), start),
  );
  const change = transpose(returned.map((tangent, j) => multiplyVector(basis, subtract(tangent, basis[j]))));
  if (!change.flat().every(Number.isFinite))
    throw new GeometryError(
      'the tangent is lost to rounding on its way round so many points: use a biarc spline',
      'points',
    );
  const { values, vectors } = singularVectors(change);
  const noise = chords.reduce((sum, chord, i) => sum + (8 * Number.EPSILON * norm(points[i])) / norm(chord), 1e-11);
  const fixed = vectors.filter((_, j) => values[j] <= noise * Math.max(1, values[0]));
  if (fixed.length > 0) return fixed.map((shares) => multiplyVector(transpose(basis), shares));
  const turn = (180 / Math.PI) * Math.max(...returned.map((tangent, j) => angleBetween(tangent, basis[j])));
  throw new GeometryError(
    `no spline with one conic a span closes smoothly through these ${points.length} points: every tangent comes back turned, one by ${formatNumber(turn)}° (Wang 1992, theorem 4.2.12); add or remove a point, or use a biarc spline`,
    'points',
  );
}
