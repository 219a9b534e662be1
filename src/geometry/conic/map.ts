import {
  combine,
  dot,
  homogeneous,
  lerp,
  norm,
  normalize,
  project,
  scale,
  subtract,
  type Vec,
} from '../algebra/vector.ts';
import { type Curve, curveFromSegments, makeCurve } from '../curve/curve.ts';
import { segmentInDimension } from '../curve/segment.ts';
import { formatNumber, GeometryError } from '../errors.ts';
import { movePoint } from '../quadric/frame.ts';
import { checkMapOf, mapBlossom, type StereographicMap } from '../quadric/stereographic.ts';
import { conicFromBezier } from './bezier.ts';
import { conicSegment, segmentBlossom, segmentInverter, segmentSize, weightOf } from './segment.ts';

/**
 * Slides two homogeneous points along their rays from a finite centre until their weights agree, so that the line
 * through them has an even scale. There is none when that takes them far away, as it does from almost at infinity.
 * @param depth that weight, which sets the line's distance from the centre; by default it is about the arc's size
 */
function evenBase(ends: readonly Vec[], center: Vec, size: number, depth?: number): Vec[] | undefined {
  const rays = ends.map((point) => combine(1, point, -weightOf(point), center));
  const side = Math.sign(weightOf(ends[0]) + weightOf(ends[1])) || 1;
  const weight = depth ?? (side * Math.max(...rays.map(norm))) / (2 * size);
  const slid = ends.map((point) => combine(1 / weight, point, (weight - weightOf(point)) / weight, center).with(2, 1));
  return slid.every((point) => norm(point.slice(0, 2)) < 1e3 * size) ? slid : undefined;
}

/**
 * The stereographic map that equals a planar conic segment at every parameter (Teller and Séquin 1990, §5.3, §5.5).
 * Without `center` it is in standard form: it projects from the segment's pole, onto a line through the middle control
 * point where that is near. Any other point of the conic can be the centre.
 * @throws GeometryError
 */
export function conicToMap(curve: Curve, center?: Vec): StereographicMap {
  const { conic } = conicFromBezier(curve);
  const segment = conicSegment(
    curveFromSegments(
      2,
      curve.segments.map((part) => segmentInDimension(part, curve.dim, 2)),
      curve,
    ),
  );
  const own = center ? segmentInverter(segment, 'center')(center) : normalize([-1, 1]);
  const other = [own[1], -own[0]];
  const eye = segmentBlossom(segment, own, own);
  // At the parameter α·own + β·other the curve is α²·eye + β·(2α·tangent + β·opposite): the bracket is on its ray.
  const [tangent, opposite] = [segmentBlossom(segment, own, other), segmentBlossom(segment, other, other)];
  const ray = (u: Vec) => combine(2 * dot(u, own), tangent, dot(u, other), opposite);
  const weights = segment.controls.map(weightOf);
  const finite = Math.abs(weightOf(eye)) > 4 * Number.EPSILON * norm(weights);
  const seen = finite ? homogeneous(project(eye)) : [...normalize(eye.slice(0, 2)), 0];
  const ends = [ray([1, 0]), ray([0, 1])];
  const middle = weightOf(lerp(ends[0], ends[1], 0.5));
  // From the pole, the middle ray holds √2 times the middle control point.
  const near = !center && Math.abs(weights[1]) > 0.1 * Math.sqrt(Math.abs(weights[0] * weights[2]));
  const even = finite
    ? evenBase(ends, seen, segmentSize(segment), near ? Math.SQRT2 * weights[1] : undefined)
    : undefined;
  const [first, last] = even ?? ends.map((point) => scale(point, 1 / (middle || 1)));
  const [from, to] = segment.domain;
  const axis = scale(subtract(last, first), 1 / (to - from));
  const origin = combine(1, first, -from, axis);
  const placed = (point: Vec) => movePoint(point, segment.anchor);
  return { ...conic, center: placed(seen), origin: placed(origin), axes: [placed(axis)] };
}

/** The conic segment that equals a stereographic map from the parameter `from` to `to` (Teller and Séquin 1990, §5.5). */
export function conicFromMap(map: StereographicMap, from = 0, to = 1): Curve {
  checkMapOf('conic', map);
  if (!(from < to)) throw new GeometryError(`must be greater than ${formatNumber(from)}, where the arc starts`, 'to');
  const controls = [
    [from, from],
    [from, to],
    [to, to],
  ].map(([s, t]) => mapBlossom(map, [s, 1], [t, 1]));
  const unit = weightOf(controls[0]) || weightOf(controls[2]) || 1;
  return makeCurve([controls.map((control) => control.map((x) => x / unit))], { breaks: [from, to] });
}
