import { dotBernstein, quotientSlope } from '../algebra/bernstein.ts';
import { type Cell, gaussIntegral, integralCells, invertIntegral } from '../algebra/quadrature.ts';
import { interiorRoots } from '../algebra/roots.ts';
import { checkOutputSize, GeometryError, type Reporter } from '../errors.ts';
import { type Curve, curveDomain, findInterval } from './curve.ts';
import { curvePieces, type Piece, pieceParameter } from './pieces.ts';
import { type Segment, segmentCoordinate } from './segment.ts';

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

/** Where the piece may stop and turn back. The speed has a kink there, which quadrature can step over unawares. */
export function possibleCusps(segment: Segment, dim: number): number[] {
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
  const cells: { piece: Piece; cell: Cell }[] = [];
  const lengths = [0];
  const parameters = [curve.breaks[0]];
  const speedOn = (piece: Piece) => (t: number) => speedAt(piece.segment, dim, t);
  const pieces = curvePieces(curve);
  for (const [index, piece] of pieces.entries()) {
    let from = 0;
    for (const to of [...possibleCusps(piece.segment, dim), 1]) {
      for (const cell of integralCells(speedOn(piece), from, to)) {
        cells.push({ piece, cell });
        lengths.push(lengths[lengths.length - 1] + piece.size * cell.integral);
        parameters.push(pieceParameter(piece, cell.to));
      }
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
      const { piece, cell } = cells[index];
      const local = (parameter - piece.from) / (piece.to - piece.from);
      return lengths[index] + piece.size * gaussIntegral(speedOn(piece), cell.from, local);
    },
    parameterAt(length) {
      if (length <= 0) return parameters[0];
      if (length >= total) return parameters[parameters.length - 1];
      const index = findInterval(lengths, length);
      const { piece, cell } = cells[index];
      return pieceParameter(piece, invertIntegral(speedOn(piece), cell, (length - lengths[index]) / piece.size));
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
