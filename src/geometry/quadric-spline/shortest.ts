import {
  add,
  combine,
  dot,
  identity,
  multiplyVector,
  norm,
  normalize,
  scale,
  transpose,
  type Vec,
} from '../algebra/vector.ts';
import { type Form, unitIn } from '../biarc/carrier.ts';
import type { Reporter } from '../errors.ts';

/** Every spline with an arc through infinity costs more than this, and every finite one less. */
const INFINITE = 1e30;
const TURNS = 96;
const REFINED = 4;

/**
 * The length of the spline over that of its chords, for a start tangent given in shares of `basis`. Each later tangent is
 * linear in it (Wang 1992, lemma 4.2.8). An arc counts as the circular one through its ends and its shoulder point.
 */
function lengthFunction(form: Form, chords: readonly Vec[], basis: readonly Vec[]): (shares: Vec) => number {
  const [count, stride] = [basis.length, chords[0].length + 1];
  // For each span and basis vector: the part across the chord, then the weight.
  const table = new Float64Array(chords.length * count * stride);
  const total = chords.reduce((sum, chord) => sum + norm(chord), 0);
  const parts = Float64Array.from(chords, (chord) => norm(chord) / total);
  const tangents = [...basis];
  for (const [i, chord] of chords.entries()) {
    const along = unitIn(form, chord);
    for (const [j, tangent] of tangents.entries()) {
      const weight = form(tangent, along);
      const across = combine(1, tangent, -weight, along);
      table.set([...scale(across, 1 / norm(along)), weight], (i * count + j) * stride);
      tangents[j] = combine(weight, along, -1, across);
    }
  }
  const gram = basis.map((a) => basis.map((b) => form(a, b)));
  return (shares) => {
    const square = dot(shares, multiplyVector(gram, shares));
    if (!(square > 1e-12 * dot(shares, shares))) return Infinity;
    const unit = scale(shares, 1 / Math.sqrt(square));
    let length = 0;
    for (let i = 0; i < parts.length; i++) {
      let across = 0;
      let value = 0;
      for (let k = 0; k < stride; k++) {
        across += value * value;
        value = 0;
        for (let j = 0; j < count; j++) value += unit[j] * table[(i * count + j) * stride + k];
      }
      const bulge = Math.sqrt(across) / (1 + value);
      if (!(value > -1 + 1e-12)) length -= INFINITE * value;
      else length += parts[i] * (bulge > 0 ? ((1 + bulge * bulge) * Math.atan(bulge)) / bulge : 1);
    }
    return length;
  };
}

function seedsAround(count: number): Vec[] {
  const axes = identity(count);
  if (count === 1) return [[1], [-1]];
  const angles = Array.from({ length: TURNS }, (_, i) => (2 * Math.PI * i) / TURNS);
  return axes
    .slice(count === 2 ? 1 : 0)
    .flatMap((axis, i) =>
      angles.map((angle) => combine(Math.cos(angle), axis, Math.sin(angle), axes[count === 2 ? 0 : (i + 1) % count])),
    );
}

/** Downhill by steps along the axes, which halve when none helps. */
function descend(length: (shares: Vec) => number, seed: { shares: Vec; length: number }) {
  let best = seed;
  const moves = identity(seed.shares.length).flatMap((axis) => [axis, scale(axis, -1)]);
  for (let reach = Math.PI / TURNS, round = 0; reach > 1e-8 && round < 200; round++) {
    const before = best;
    for (const move of moves) {
      const shares = normalize(add(best.shares, scale(move, reach)));
      const value = length(shares);
      if (value < best.length * (1 - 1e-15)) best = { shares, length: value };
    }
    reach = best === before ? reach / 2 : 1.5 * reach;
  }
  return best;
}

/**
 * The start tangent, among those that the orthonormal `basis` spans, of about the shortest spline with one conic on each
 * chord. Nothing when the form is positive on none of them.
 */
export function shortestStart(
  form: Form,
  chords: readonly Vec[],
  basis: readonly Vec[],
  { progress }: Reporter,
): Vec | undefined {
  const length = lengthFunction(form, chords, basis);
  const seeds = [normalize(multiplyVector(basis, normalize(chords[0]))), ...seedsAround(basis.length)];
  const tried = seeds.map((shares, i) => {
    progress?.(i / seeds.length / 2);
    return { shares, length: length(shares) };
  });
  const real = tried.filter((seed) => seed.length < Infinity).sort((a, b) => a.length - b.length);
  if (real.length === 0) return undefined;
  const refined = real.slice(0, REFINED).map((seed, i) => {
    progress?.(0.5 + i / REFINED / 2);
    return descend(length, seed);
  });
  // Straight for the next point is exact where it is best, as for a great circle; a search has only half the digits.
  const best = refined.reduce(
    (a, b) => (b.length < a.length * (1 - 1e-14) ? b : a),
    tried[0].length < Infinity ? tried[0] : refined[0],
  );
  return multiplyVector(transpose(basis), best.shares);
}
