import { combine, dot, homogeneous, norm, normalize, project, scale, type Vec } from '../algebra/vector.ts';
import { type Curve, curveFromSegments, makeCurve } from '../curve/curve.ts';
import { segmentInDimension } from '../curve/segment.ts';
import { formatNumber, GeometryError } from '../errors.ts';
import { movePoint } from '../quadric/frame.ts';
import { checkMapOf, mapBlossom, type StereographicMap } from '../quadric/stereographic.ts';
import { conicFromBezier } from './bezier.ts';
import {
  conicSegment,
  homogeneousParameter,
  segmentBlossom,
  segmentInverter,
  segmentSize,
  weightOf,
} from './segment.ts';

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
  const [from, to] = segment.domain;
  const rays = [ray(homogeneousParameter(segment, 0)), ray([-1 / (to - from), 1 / (to - from)])];
  const [size, weights] = [segmentSize(segment), segment.controls.map(weightOf)];
  const finite = Math.abs(weightOf(eye)) > 4 * Number.EPSILON * norm(weights);
  const seen = finite ? homogeneous(project(eye)) : [...normalize(eye.slice(0, 2)), 0];
  const withWeight = (point: Vec, weight: number) =>
    combine(1 / (weight || 1), point, (weight - weightOf(point)) / (weight || 1), seen);
  // Sliding along the rays makes the base a line with an even scale, at a distance that the weight `depth` sets.
  const shoulder = ray([0.5, 0.5]);
  const throughControl = Math.SQRT2 * weights[1];
  const near = !center && Math.abs(weights[1]) > 0.1 * Math.sqrt(Math.abs(weights[0] * weights[2]));
  const reach = Math.max(
    ...[
      [1, 0],
      [0, 1],
    ].map((u) => norm(withWeight(ray(u), 0))),
  );
  const depth = near ? throughControl : ((Math.sign(weightOf(shoulder)) || 1) * reach) / (2 * size);
  const even = [withWeight(rays[0], depth).with(2, 1), scale(withWeight(rays[1], 0), 1 / depth).with(2, 0)];
  // Seen from infinity, or from almost there, an even scale is out of reach unless the weights are even too.
  const usable =
    finite &&
    norm(combine(1, even[0], (from + to) / 2, even[1]).slice(0, 2)) + norm(even[1]) * (to - from) < 1e3 * size;
  const [origin, axis] = usable ? even : rays.map((point) => point.map((x) => x / (weightOf(shoulder) || 1)));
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
