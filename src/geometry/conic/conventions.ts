import { type Points, pointAt, pointCount } from '../algebra/points.ts';
import { homogeneous, norm, project, scale, toDimension, type Vec } from '../algebra/vector.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import { runsThroughInfinity } from '../curve/positive.ts';
import { formatNumber, formatPoint, GeometryError, type Reporter } from '../errors.ts';
import {
  type ConicSegment,
  conicSegment,
  controlCoordinates,
  homogeneousParameter,
  segmentBlossom,
  segmentCurve,
  segmentInverter,
  segmentPoint,
  segmentSize,
  weightOf,
} from './segment.ts';

/** The ends of an arc and the point where their tangents meet, in any dimension. */
export interface ControlTriangle {
  readonly start: Vec;
  readonly control: Vec;
  readonly end: Vec;
}

function weighted({ start, control, end }: ControlTriangle, weights: Vec): Curve {
  const dim = Math.max(start.length, control.length, end.length);
  return makeCurve([[start, control, end].map((point, i) => homogeneous(toDimension(point, dim), weights[i]))]);
}

/**
 * The arc whose shoulder point is the share `rho` of the way from the middle of the chord to the control point (Teller
 * and Séquin 1990, eq. 4.17): an ellipse under ½, a parabola at ½, a hyperbola above.
 */
export function conicFromRho(triangle: ControlTriangle, rho: number): Curve {
  if (rho === 1) throw new GeometryError('at 1 the arc falls apart into the two legs of its control polygon', 'rho');
  return weighted(triangle, [1, rho / (1 - rho), 1]);
}

/** The arc that reaches a point at a homogeneous parameter (Teller and Séquin 1990, eq. 4.14). */
function throughAt(triangle: ControlTriangle, point: Vec, [u, v]: Vec, input: string, { warn }: Reporter): Curve {
  const plain = conicSegment(weighted(triangle, [1, 1, 1]));
  const locate = controlCoordinates(plain);
  if (!locate) throw new GeometryError('is in line with the start and the end, so they fix no conic', 'control');
  const { coordinates, off } = locate(point);
  const rounding = 16 * Number.EPSILON * (1 + norm(point) / segmentSize(plain));
  if (off > (1e-6 + rounding) * segmentSize(plain))
    throw new GeometryError(
      `${formatPoint(point)} is not in the plane of the start, the control point and the end`,
      input,
    );
  const side = coordinates.findIndex((area) => Math.abs(area) <= rounding * norm(coordinates));
  if (side >= 0) {
    const line = ['the tangent at the end', 'the line of the chord', 'the tangent at the start'][side];
    throw new GeometryError(`${formatPoint(point)} is on ${line}, where no proper conic can reach it`, input);
  }
  const weights = [coordinates[0] / (u * u), coordinates[1] / (2 * u * v), coordinates[2] / (v * v)];
  const curve = weighted(triangle, scale(weights, 1 / weights[0]));
  if (runsThroughInfinity(curve)) warn?.('the arc runs through infinity');
  return curve;
}

function shoulderParameter(at: number): Vec {
  if (at > 0 && at < 1) return [1 - at, at];
  throw new GeometryError(`must be between 0 and 1, but is ${formatNumber(at)}`, 'at');
}

const INFINITE: Vec = [-1, 1];

/** The arc that passes through `shoulder` at the parameter `at` (Teller and Séquin 1990, §4.5). */
export const conicFromShoulder = (
  triangle: ControlTriangle,
  shoulder: Vec,
  { at = 0.5, ...reporter }: Reporter & { at?: number } = {},
): Curve => throughAt(triangle, shoulder, shoulderParameter(at), 'shoulder', reporter);

/** The arc whose extension reaches `pole` at an infinite parameter (Teller and Séquin 1990, §4.5.4). */
export const conicFromPole = (triangle: ControlTriangle, pole: Vec, reporter: Reporter = {}): Curve =>
  throughAt(triangle, pole, INFINITE, 'pole', reporter);

/** The same ends and conic, with `factor` times the ratio t : (1 − t) at every point; the first weight is 1. */
function repaced(segment: ConicSegment, factor: number): ConicSegment {
  const first = weightOf(segment.controls[0]);
  if (first === 0 || weightOf(segment.controls[2]) === 0) throw new GeometryError('has an end at infinity', 'curve');
  return { ...segment, controls: segment.controls.map((control, i) => control.map((x) => x / first / factor ** i)) };
}

/**
 * The same arc, parameterized so that a point of its conic is its pole, or is reached at the share `at` of its domain.
 * A pole on the arc, or a shoulder point off it, gives the complementary arc, with a notice.
 */
export function reparameterizeConic(curve: Curve, point: Vec, at: number | 'pole', { warn }: Reporter = {}): Curve {
  const segment = conicSegment(curve);
  const [u, v] = segmentInverter(segment, 'point')(point);
  if (Math.abs(u * v) < 1e-12) throw new GeometryError('is an end of the arc, whose parameter is fixed', 'point');
  const wanted = at === 'pole' ? INFINITE : shoulderParameter(at);
  const factor = (wanted[1] * u) / (wanted[0] * v);
  if (factor < 0)
    warn?.(`the point is ${at === 'pole' ? 'on' : 'off'} the arc, so the result is the complementary arc`);
  return segmentCurve(repaced(segment, factor));
}

/** @throws GeometryError when the end weights differ in sign */
export function standardSegment(segment: ConicSegment): ConicSegment {
  const [first, , last] = segment.controls.map(weightOf);
  if (Math.sign(first) * Math.sign(last) < 0)
    throw new GeometryError(
      'its end weights differ in sign, so it crosses infinity once and has no standard form',
      'curve',
    );
  const standard = repaced(segment, Math.sqrt(Math.abs(last)) / Math.sqrt(Math.abs(first)));
  return { ...standard, controls: standard.controls.with(2, homogeneous(project(segment.controls[2]))) };
}

export interface StandardConic {
  /** The same arc with both end weights 1. */
  readonly curve: Curve;
  readonly weight: number;
  /** These three are left out where they are infinite. */
  readonly rho?: number;
  readonly shoulder?: Vec;
  readonly pole?: Vec;
}

/** A conic arc in standard form, which is the rho convention (Teller and Séquin 1990, §4.5.1). */
export function standardConic(curve: Curve): StandardConic {
  const segment = standardSegment(conicSegment(curve));
  const weight = weightOf(segment.controls[1]);
  const shoulder = segmentPoint(segment, [1, 1]);
  return {
    curve: segmentCurve(segment),
    weight,
    rho: shoulder && weight / (1 + weight),
    shoulder,
    pole: segmentPoint(segment, INFINITE),
  };
}

/**
 * The arc that a conic segment's own formula gives between any two parameters (Teller and Séquin 1990, §4.5.2). Between
 * finite ones it keeps them as its domain. −Infinity and Infinity stand for the pole; the domain is then 0 to 1.
 */
export function extendConic(curve: Curve, from: number, to: number): Curve {
  if (!(from < to)) throw new GeometryError(`must be greater than ${formatNumber(from)}, where the arc starts`, 'to');
  if (from === -Infinity && to === Infinity) throw new GeometryError('no one segment covers a whole conic', 'to');
  const segment = conicSegment(curve);
  const [u, v] = [from, to].map((t) =>
    Number.isFinite(t) ? homogeneousParameter(segment, t) : scale(INFINITE, Math.sign(t)),
  );
  const controls = [segmentBlossom(segment, u, u), segmentBlossom(segment, u, v), segmentBlossom(segment, v, v)];
  return segmentCurve({ ...segment, controls, domain: Number.isFinite(to - from) ? [from, to] : [0, 1] });
}

/**
 * The parameters at which a conic segment or its extension passes through points of its conic, in closed form.
 * @throws GeometryError for a point off the conic, and for the pole
 */
export function invertConic(curve: Curve, points: Points): Float64Array {
  const segment = conicSegment(curve);
  const [invert, [from, to]] = [segmentInverter(segment, 'points'), segment.domain];
  return Float64Array.from({ length: pointCount(points) }, (_, i) => {
    const [u, v] = invert(pointAt(points, i));
    if (Math.abs(u + v) > 1e-14) return (u * from + v * to) / (u + v);
    throw new GeometryError(`point ${i} is the pole of the curve, whose parameter is infinite`, 'points');
  });
}
