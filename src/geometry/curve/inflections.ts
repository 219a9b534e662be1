import {
  type Bernstein,
  differentiateBernstein,
  evaluateBernstein,
  multiplyBernstein,
  splitBernstein,
} from '../algebra/bernstein.ts';
import { interiorRoots } from '../algebra/roots.ts';
import { dot, norm, normalize, type Vec } from '../algebra/vector.ts';
import type { Reporter } from '../errors.ts';
import { type Curve, curveDomain } from './curve.ts';
import { curvePieces, type Piece, pieceParameter } from './pieces.ts';
import { segmentCoordinate } from './segment.ts';

/** A stretch that bends without a flat point, with the direction of r′ ∧ r″ at its ends. */
interface Bend {
  readonly from: number;
  readonly to: number;
  readonly first: Vec;
  readonly last: Vec;
}

function wedge(a: Bernstein, b: Bernstein, c: Bernstein, d: Bernstein): number[] {
  const second = multiplyBernstein(b, c);
  return multiplyBernstein(a, d).map((first, i) => first - second[i]);
}

/** The components of w³·r′ ∧ r″, which are polynomials. */
function bending({ segment }: Piece, dim: number): number[][] {
  const jets = Array.from({ length: dim + 1 }, (_, k) => {
    const value = segmentCoordinate(segment, dim, k);
    const slope = differentiateBernstein(value);
    return [value, slope, differentiateBernstein(slope)];
  });
  const w = jets[dim];
  const polynomial = w[0].every((weight) => weight === 1);
  return jets.slice(0, dim).flatMap((y, j) =>
    jets.slice(0, j).map((x) => {
      const minor = (m: number, n: number) => wedge(x[m], y[m], x[n], y[n]);
      if (polynomial) return minor(1, 2);
      const terms = [minor(1, 2), minor(2, 0), minor(0, 1)].map((term, n) => multiplyBernstein(w[n], term));
      return terms[0].map((first, i) => first + terms[1][i] + terms[2][i]);
    }),
  );
}

function bendsOf(piece: Piece, dim: number): Bend[] {
  const degree = piece.segment.length / (dim + 1) - 1;
  if (degree < 2 || piece.size === 0) return [];
  const noise = degree ** 3 * (1e-11 + (4 * Number.EPSILON * norm(piece.origin)) / piece.size);
  const components = bending(piece, dim);
  const dominant = components.reduce((best, component) => (norm(component) > norm(best) ? component : best));
  const flat = (t: number) => norm(components.map((c) => evaluateBernstein(c, t))) <= noise + 1e-7 * norm(dominant);
  const stops = [0, ...interiorRoots(dominant).filter(flat), 1];
  return stops.slice(1).flatMap((to, i) => {
    const parts = components.map((c) => splitBernstein(splitBernstein(c, to)[0], stops[i] / to)[1]);
    const coefficients = parts[0].map((_, n) => parts.map((part) => part[n]));
    // At an end where it vanishes, a Bernstein polynomial heads the way of its nearest coefficient that does not.
    const clear = coefficients.filter((c, n) => {
      const atRoot = (n === 0 && i > 0) || (n === coefficients.length - 1 && to < 1);
      return !atRoot && norm(c) > noise;
    });
    if (clear.length === 0) return [];
    const [first, last] = [clear[0], clear[clear.length - 1]].map(normalize);
    return [{ from: pieceParameter(piece, stops[i]), to: pieceParameter(piece, to), first, last }];
  });
}

/**
 * The parameters where the curvature vector turns to the opposite side, from polynomial roots: inside segments, at
 * joins, and in the middle of a straight stretch between opposite bends. Bending at the level of rounding is none.
 * @throws GeometryError when the curve runs through infinity
 */
export function inflectionParameters(curve: Curve, { progress }: Reporter = {}): Float64Array {
  const bends = curvePieces(curve).flatMap((piece, i, all) => {
    if (i % 4096 === 4095) progress?.(i / all.length);
    return bendsOf(piece, curve.dim);
  });
  const [start, end] = curveDomain(curve);
  const parameters: number[] = [];
  for (let i = curve.closed ? 0 : 1; i < bends.length; i++) {
    const before = bends[(i + bends.length - 1) % bends.length];
    if (dot(before.last, bends[i].first) > -0.9999) continue;
    const middle = bends[i].from - (i > 0 ? bends[i].from - before.to : bends[i].from - start + (end - before.to)) / 2;
    parameters.push(middle < start ? middle + (end - start) : middle);
  }
  return Float64Array.from(parameters).sort();
}
