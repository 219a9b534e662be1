import { type Box, type Extent, extentOf, type Points } from '../algebra/points.ts';
import { norm, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { type Curve, parameterAt } from './curve.ts';
import { checkFiniteCurve, positiveParts, subdivide } from './positive.ts';
import { relativeSegment, type Segment, segmentStart } from './segment.ts';

/** A part of a curve made safe to compute with: it starts at the origin, has unit size and even, positive weights. */
export interface Piece {
  readonly segment: Segment;
  /** A point p of `segment` stands for `origin + size·p`. */
  readonly origin: Vec;
  readonly size: number;
  /** The curve's parameters at its ends. */
  readonly from: number;
  readonly to: number;
}

export const pieceParameter = ({ from, to }: Piece, t: number): number => (t === 1 ? to : from + t * (to - from));

function halveUneven(segment: Segment, dim: number): number | undefined {
  let least = segment[dim];
  let most = least;
  for (let i = dim; i < segment.length; i += dim + 1) {
    least = Math.min(least, segment[i]);
    most = Math.max(most, segment[i]);
  }
  return most > 4 * least ? 0.5 : undefined;
}

function makePiece(part: Segment, dim: number, from: number, to: number): Piece {
  const origin = segmentStart(part, dim);
  const segment = relativeSegment(part, dim, origin);
  let size = 0;
  for (let i = dim + 1; i < segment.length; i += dim + 1) {
    for (let k = 0; k < dim; k++) size = Math.max(size, Math.abs(segment[i + k] / segment[i + dim]));
  }
  if (!Number.isFinite(size)) throw new GeometryError('the curve is too large to compute with', 'curve');
  const weight = segment[dim];
  for (let i = 0; i < segment.length; i += dim + 1) {
    for (let k = 0; k < dim; k++) segment[i + k] = i === 0 || size === 0 ? 0 : segment[i + k] / weight / size;
    segment[i + dim] /= weight;
  }
  return { segment, origin, size, from, to };
}

/** The pieces of one finite segment of a curve. */
export function segmentPieces(curve: Curve, index: number): Piece[] {
  const { dim } = curve;
  return subdivide(curve.segments[index], dim, (part) => halveUneven(part, dim)).map(({ segment, from, to }) =>
    makePiece(segment, dim, parameterAt(curve, index, from), parameterAt(curve, index, to)),
  );
}

/** @throws GeometryError when the curve runs through infinity */
export function curvePieces(curve: Curve): Piece[] {
  checkFiniteCurve(curve);
  return curve.segments.flatMap((_, index) => segmentPieces(curve, index));
}

/** The control points of segments, without those of weight zero, which are directions. */
export function finiteControlPoints(segments: readonly Segment[], dim: number): Points {
  const coords = new Float64Array(segments.reduce((sum, segment) => sum + segment.length, 0));
  let end = 0;
  for (const segment of segments) {
    for (let i = 0; i < segment.length; i += dim + 1) {
      let finite = true;
      for (let k = 0; k < dim; k++) {
        coords[end + k] = segment[i + k] / segment[i + dim];
        finite &&= Number.isFinite(coords[end + k]);
      }
      if (finite) end += dim;
    }
  }
  return { dim, coords: coords.slice(0, end) };
}

/**
 * A ball that holds the curve, from control points.
 * @throws GeometryError when the curve runs through infinity
 */
export function curveExtent(curve: Curve): Extent {
  checkFiniteCurve(curve);
  const { dim } = curve;
  const parts = curve.segments.flatMap((whole) =>
    positiveParts(whole, dim).flatMap(({ segment }) => {
      // The middle control point of nearly half a conic lies far outside it.
      const wide =
        segment.length === 3 * (dim + 1) && segment[2 * dim + 1] ** 2 < (segment[dim] * segment[3 * dim + 2]) / 4;
      return wide ? subdivide(segment, dim, (part) => halveUneven(part, dim)).map((part) => part.segment) : [segment];
    }),
  );
  return extentOf(finiteControlPoints(parts, dim));
}

/** The distance that rounding alone puts between points of this extent. */
export const roundingOf = ({ center, radius }: Extent): number => 4 * Number.EPSILON * (norm(center) + radius);

/** The box around the control points of a piece, in the curve's coordinates. */
export function pieceBox({ segment, origin, size }: Piece): Box {
  const dim = origin.length;
  const [min, max] = [[...origin], [...origin]];
  for (let i = dim + 1; i < segment.length; i += dim + 1) {
    for (let k = 0; k < dim; k++) {
      const x = origin[k] + (size * segment[i + k]) / segment[i + dim];
      min[k] = Math.min(min[k], x);
      max[k] = Math.max(max[k], x);
    }
  }
  return { min, max };
}
