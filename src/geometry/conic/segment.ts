import { add, combine, distance, dot, norm, normalize, project, scale, subtract, type Vec } from '../algebra/vector.ts';
import { mergeConic } from '../curve/complement.ts';
import { type Curve, curveDomain, makeCurve } from '../curve/curve.ts';
import { segmentControls } from '../curve/segment.ts';
import { formatPoint, GeometryError } from '../errors.ts';
import { movePoint } from '../quadric/frame.ts';

/** A rational quadratic in any dimension, as seen from one of its points so that differences keep their digits. */
export interface ConicSegment {
  readonly anchor: Vec;
  /** Homogeneous, and relative to the anchor. */
  readonly controls: readonly Vec[];
  /** The curve's parameters at its ends. */
  readonly domain: readonly [number, number];
}

export const weightOf = (control: Vec): number => control[control.length - 1];

/** @throws GeometryError unless the curve is one quadratic segment, or several that continue less than a whole conic */
export function conicSegment(curve: Curve): ConicSegment {
  const { dim, segments } = curve;
  const segment =
    segments.length === 1 ? segments[0] : mergeConic(curve, 'is a whole conic, which no one segment covers: split it');
  if (!segment) throw new GeometryError(`its ${segments.length} segments are not one finite conic arc`, 'curve');
  const given = segmentControls(segment, dim);
  if (given.length !== 3) throw new GeometryError(`has degree ${given.length - 1}, but a conic has degree 2`, 'curve');
  const anchor = [0, 2, 1].map((i) => project(given[i])).find((point) => point.every(Number.isFinite));
  if (!anchor) throw new GeometryError('lies wholly at infinity', 'curve');
  return {
    anchor,
    controls: given.map((control) => movePoint(control, scale(anchor, -1))),
    domain: curveDomain(curve),
  };
}

export const segmentCurve = ({ anchor, controls, domain }: ConicSegment): Curve =>
  makeCurve([controls.map((control) => movePoint(control, anchor))], { breaks: domain });

/** The polar form, for homogeneous parameters [1 − t, t]. The parameter ∞ is [−1, 1]. */
export const segmentBlossom = ({ controls: [a, b, c] }: ConicSegment, u: Vec, v: Vec): number[] =>
  combine(1, combine(u[0] * v[0], a, u[1] * v[1], c), u[0] * v[1] + u[1] * v[0], b);

/** The curve's parameter in homogeneous form. */
export const homogeneousParameter = ({ domain: [from, to] }: ConicSegment, t: number): number[] => [
  (to - t) / (to - from),
  (t - from) / (to - from),
];

/** The point for a homogeneous parameter; none where it is at infinity but for rounding. */
export function segmentPoint(segment: ConicSegment, u: Vec): number[] | undefined {
  const point = segmentBlossom(segment, u, u);
  const terms = dot(segment.controls.map(weightOf).map(Math.abs), [
    u[0] * u[0],
    Math.abs(2 * u[0] * u[1]),
    u[1] * u[1],
  ]);
  return Math.abs(weightOf(point)) > 4 * Number.EPSILON * terms ? add(segment.anchor, project(point)) : undefined;
}

/** The length that the control points span. */
export const segmentSize = ({ controls }: ConicSegment): number =>
  norm(controls.flatMap((control) => control.slice(0, -1))) / norm(controls.map(weightOf));

/**
 * Gives a point as a combination of the three control points, by Gram and Schmidt, and how far it is off their plane.
 * There is none when they are in line.
 */
export function controlCoordinates(segment: ConicSegment) {
  const { anchor, controls } = segment;
  const size = segmentSize(segment);
  const basis: Vec[] = [];
  const resolve = (vector: Vec) => {
    let rest = vector;
    const parts = basis.map((axis) => {
      const part = dot(rest, axis);
      rest = combine(1, rest, -part, axis);
      return part;
    });
    return { parts, rest };
  };
  const columns: Vec[] = [];
  for (const control of controls) {
    const sized = control.with(anchor.length, weightOf(control) * size);
    const { parts, rest } = resolve(sized);
    if (!(norm(rest) > 16 * Number.EPSILON * (norm(sized) + norm(anchor) * Math.abs(weightOf(control)))))
      return undefined;
    basis.push(normalize(rest));
    columns.push([...parts, norm(rest)]);
  }
  return (point: Vec) => {
    const offset = subtract(point, anchor);
    const { parts, rest } = resolve([...offset.slice(0, anchor.length), size]);
    const c = parts[2] / columns[2][2];
    const b = (parts[1] - c * columns[2][1]) / columns[1][1];
    const a = (parts[0] - b * columns[1][0] - c * columns[2][0]) / columns[0][0];
    return { coordinates: [a, b, c], off: norm([...rest, ...offset.slice(anchor.length)]) };
  };
}

/** The homogeneous parameter of a point of the conic, whose coordinates are u², 2uv and v². Either ratio gives it. */
const parameterFrom = ([a, b, c]: Vec): number[] => normalize(Math.abs(a) > Math.abs(c) ? [a, b / 2] : [b / 2, c]);

/**
 * Gives the homogeneous parameter of a point of the segment's conic, on the segment or beyond it.
 * @throws GeometryError for a straight segment, and later for a point that is not on the conic to five digits
 */
export function segmentInverter(segment: ConicSegment, input: string): (point: Vec) => number[] {
  const locate = controlCoordinates(segment);
  if (!locate) throw new GeometryError('is straight, so it fixes no conic', 'curve');
  return (point) => {
    const parameter = parameterFrom(locate(point).coordinates);
    const miss = distance(segmentPoint(segment, parameter) ?? segment.anchor, point);
    const allowed = 1e-5 * (segmentSize(segment) + distance(point, segment.anchor)) + 64 * Number.EPSILON * norm(point);
    if (miss <= allowed) return parameter;
    throw new GeometryError(`${formatPoint(point)} is not on the conic of the curve`, input);
  };
}
