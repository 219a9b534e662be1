import { norm, normalize, reject, type Vec } from './vector.ts';

/** Orthonormal vectors that extend `known`, from those candidates in turn that add a direction (Gram–Schmidt, twice). */
export function extendBasis(known: readonly Vec[], candidates: readonly Vec[], threshold = 1e-13): Vec[] {
  const basis = [...known];
  const remainder = (vector: Vec) => basis.reduce<Vec>(reject, vector);
  for (const candidate of candidates) {
    const rest = remainder(normalize(candidate));
    if (norm(rest) > threshold && basis.length < candidate.length) basis.push(normalize(remainder(normalize(rest))));
  }
  return basis.slice(known.length);
}
