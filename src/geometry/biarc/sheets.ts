import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { extendBasis } from '../algebra/basis.ts';
import { identity, multiplyVector, transpose, type Vec } from '../algebra/vector.ts';
import { type Carrier, chordSide, normalAt, sideOf } from './carrier.ts';

/** Orthonormal tangents at a point of a quadric, along which it bends most and least. */
export function principalTangents(carrier: Carrier, point: Vec): Vec[] {
  const basis = extendBasis([normalAt(carrier, point)], identity(carrier.dim), 1e-3);
  const bending = new Matrix(basis.map((a) => basis.map((b) => carrier.form(a, b))));
  const { eigenvectorMatrix } = new EigenvalueDecomposition(bending, { assumeSymmetric: true });
  return transpose(eigenvectorMatrix.to2DArray()).map((shares) => multiplyVector(transpose(basis), shares));
}

/**
 * Whether a chord joins two sheets of a quadric, or the two nappes of a cone. On one sheet some tangent is on the
 * chord's side (Wang 1992, lemma 4.2.6).
 */
export function joinsSheets(carrier: Carrier, start: Vec, chord: Vec): boolean {
  const side = chordSide(carrier, start, chord);
  if (carrier.round || side === 0) return false;
  return principalTangents(carrier, start).every((tangent) => sideOf(carrier, tangent) !== side);
}
