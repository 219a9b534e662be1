import { checkOutputSize, GeometryError, type Reporter } from '../errors.ts';
import { type Curve, curveDomain, findInterval } from './curve.ts';
import { curvePieces, type Piece, pieceParameter } from './pieces.ts';
import { dotBernstein, interiorRoots, quotientSlope } from './roots.ts';
import { type Segment, segmentCoordinate } from './segment.ts';

/** The positive half of the eight-point Gauss–Legendre rule. */
const NODES = [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];
const WEIGHTS = [0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626];

function speedAt(segment: Segment, dim: number, t: number): number {
  const stride = dim + 1;
  const degree = segment.length / stride - 1;
  let weight = 0;
  let weightSlope = 0;
  let squared = 0;
  for (let k = dim; k >= 0; k--) {
    // The two points of de Casteljau's last step, by Horner's rule.
    let before = segment[k];
    let after = segment[stride + k];
    for (let i = 1, factor = 1; i < degree; i++) {
      factor *= (t * (degree - i)) / i;
      before = before * (1 - t) + factor * segment[i * stride + k];
      after = after * (1 - t) + factor * segment[(i + 1) * stride + k];
    }
    const value = before + t * (after - before);
    if (k === dim) {
      weight = value;
      weightSlope = after - before;
    } else squared += ((after - before) * weight - value * weightSlope) ** 2;
  }
  return (degree * Math.sqrt(squared)) / (weight * weight);
}

function integrate(segment: Segment, dim: number, from: number, to: number): number {
  const middle = (from + to) / 2;
  const half = (to - from) / 2;
  let sum = 0;
  for (let i = 0; i < NODES.length; i++) {
    const offset = half * NODES[i];
    sum += WEIGHTS[i] * (speedAt(segment, dim, middle - offset) + speedAt(segment, dim, middle + offset));
  }
  return sum * half;
}

/** Where the piece may stop and turn back. The speed has a kink there, which quadrature can step over unawares. */
function possibleCusps(segment: Segment, dim: number): number[] {
  const stride = dim + 1;
  const last = segment.length - stride;
  let advances = true;
  for (let i = 0; i < last; i += stride) {
    let along = 0;
    for (let k = 0; k < dim; k++) {
      along +=
        segment[last + k] * (segment[i + stride + k] / segment[i + stride + dim] - segment[i + k] / segment[i + dim]);
    }
    advances &&= along > 0;
  }
  if (advances) return [];
  const weights = segmentCoordinate(segment, dim, dim);
  const velocity = Array.from({ length: dim }, (_, k) => quotientSlope(segmentCoordinate(segment, dim, k), weights));
  return interiorRoots(quotientSlope(dotBernstein(velocity, velocity), [1, 1]));
}

/** Converts between a curve's parameter and the length along it. */
export interface ArcLength {
  readonly total: number;
  lengthAt(parameter: number): number;
  parameterAt(length: number): number;
}

/**
 * Measures a curve by adaptive quadrature, to about 1e-12 of its length.
 * @throws GeometryError when the curve runs through infinity
 */
export function measureCurve(curve: Curve, { progress }: Reporter = {}): ArcLength {
  const { dim } = curve;
  const cells: { piece: Piece; from: number; to: number }[] = [];
  const lengths = [0];
  const parameters = [curve.breaks[0]];
  function refine(piece: Piece, from: number, to: number, estimate: number): void {
    const middle = (from + to) / 2;
    const [before, after] = [integrate(piece.segment, dim, from, middle), integrate(piece.segment, dim, middle, to)];
    if (Math.abs(before + after - estimate) > 1e-13 * (1 + estimate) && to - from > 1e-9) {
      refine(piece, from, middle, before);
      refine(piece, middle, to, after);
      return;
    }
    cells.push({ piece, from, to });
    lengths.push(lengths[lengths.length - 1] + piece.size * (before + after));
    parameters.push(pieceParameter(piece, to));
  }
  const pieces = curvePieces(curve);
  for (const [index, piece] of pieces.entries()) {
    let from = 0;
    for (const to of [...possibleCusps(piece.segment, dim), 1]) {
      refine(piece, from, to, integrate(piece.segment, dim, from, to));
      from = to;
    }
    if (index % 4096 === 4095) progress?.(index / pieces.length);
  }
  const total = lengths[lengths.length - 1];
  if (!Number.isFinite(total)) throw new GeometryError('the curve is too long to measure', 'curve');

  return {
    total,
    lengthAt(parameter) {
      const index = findInterval(parameters, parameter);
      if (parameter <= parameters[index]) return lengths[index];
      if (parameter >= parameters[index + 1]) return lengths[index + 1];
      const { piece, from } = cells[index];
      const local = (parameter - piece.from) / (piece.to - piece.from);
      return lengths[index] + piece.size * integrate(piece.segment, dim, from, local);
    },
    parameterAt(length) {
      if (length <= 0) return parameters[0];
      if (length >= total) return parameters[parameters.length - 1];
      const index = findInterval(lengths, length);
      const { piece, from, to } = cells[index];
      const wanted = (length - lengths[index]) / piece.size;
      let [low, high] = [from, to];
      let t = from + ((to - from) * (length - lengths[index])) / (lengths[index + 1] - lengths[index]);
      for (let step = 0; step < 60; step++) {
        const excess = integrate(piece.segment, dim, from, t) - wanted;
        if (Math.abs(excess) < 1e-14) break;
        if (excess > 0) high = t;
        else low = t;
        const change = excess / speedAt(piece.segment, dim, t);
        t = t - change > low && t - change < high ? t - change : (low + high) / 2;
        if (Math.abs(change) < 1e-8 * (to - from)) break;
      }
      return pieceParameter(piece, t);
    },
  };
}

/** @throws GeometryError when the curve runs through infinity */
export const curveLength = (curve: Curve, reporter?: Reporter): number => measureCurve(curve, reporter).total;

export interface Division {
  readonly parameters: Float64Array;
  /** The length along the curve to each. */
  readonly lengths: Float64Array;
}

export interface DivisionOptions extends Reporter {
  /** Used when there is no `spacing`. */
  readonly count: number;
  /** The length from each place to the next, starting at the start. What is left over lies at the end. */
  readonly spacing?: number;
  /** Whether to leave out the end of a closed curve, which repeats its start. Default true. */
  readonly cyclic?: boolean;
}

/** Places at equal lengths along a curve. */
export function divideCurve(curve: Curve, options: DivisionOptions): Division {
  const { spacing, cyclic = true, progress } = options;
  const measure = measureCurve(curve, options);
  const wraps = cyclic && curve.closed;
  let { count } = options;
  if (spacing !== undefined) {
    if (!(spacing > 0)) throw new GeometryError(`must be greater than 0, but is ${spacing}`, 'spacing');
    count = 1 + Math.floor((measure.total / spacing) * (wraps ? 1 - 1e-11 : 1 + 1e-11));
  } else if (!Number.isInteger(count) || count < 2) {
    throw new GeometryError(`needs at least 2 points, not ${count}`, 'count');
  }
  checkOutputSize(count, 'points', spacing === undefined ? 'count' : 'spacing');
  const lengths = new Float64Array(count);
  const parameters = new Float64Array(count).fill(curveDomain(curve)[0]);
  for (let i = 1; i < count; i++) {
    lengths[i] = Math.min(measure.total, spacing ? i * spacing : measure.total * (i / (wraps ? count : count - 1)));
    parameters[i] = measure.parameterAt(lengths[i]);
    if (i % 65536 === 0) progress?.(i / count);
  }
  return { parameters, lengths };
}
