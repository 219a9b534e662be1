import { type Points, packPoints, unpackPoints } from '../algebra/points.ts';
import { combine, type Vec } from '../algebra/vector.ts';
import type { Curve } from '../curve/curve.ts';
import { segmentControls } from '../curve/segment.ts';
import { placeCurve, type SphericalOptions, unitPoints } from '../sphere/unit-points.ts';
import { type Arc, arcBetween } from './arc.ts';
import { unitSphere } from './carrier.ts';
import { circularLength } from './section.ts';
import { type BiarcSpline, type BiarcSplineOptions, spanBiarcs, splineOn, tangentsFor } from './spline.ts';

export type SphereSplineOptions = SphericalOptions & BiarcSplineOptions;

const rulesOf = ({
  rule = 'equalChord',
  tangentRule = 'parabola',
}: Pick<BiarcSplineOptions, 'rule' | 'tangentRule'>) => ({
  rule,
  tangentRule,
});

/** The two arcs from each unit vector to the next. */
export function unitBiarcs(
  units: readonly Vec[],
  closed: boolean,
  options: Omit<BiarcSplineOptions, 'tangents'> & { readonly tangents?: readonly Vec[] } = {},
): Arc[][] {
  const path = { carrier: unitSphere(units[0].length), points: units, closed };
  return spanBiarcs(path, { ...options, ...rulesOf(options) }).map((arcs) =>
    arcs.map(({ start, tangent, end, leg }) => arcBetween(start, tangent, end, leg)),
  );
}

/** {@link sphereBiarcSpline} with its joints, its tangents and what was measured on it. */
export function sphereBiarcs(points: Points, options: SphereSplineOptions = {}): BiarcSpline {
  const sphere = unitPoints(points, { ...options, antipodes: options.tangents !== undefined });
  const { units, closed, indices, center, radius } = sphere;
  const path = { carrier: unitSphere(center.length), points: units, closed, indices };
  const tangents = tangentsFor(path, points, options.tangents);
  const spline = splineOn(path, { ...options, ...rulesOf(options), tangents }, circularLength);
  const { segments, dim } = spline.curve;
  return {
    ...spline,
    curve: placeCurve(
      segments.map((segment) => segmentControls(segment, dim)),
      sphere,
      spline.curve,
    ),
    joints: packPoints(unpackPoints(spline.joints).map((joint) => combine(1, center, radius, joint))),
    length: radius * spline.length,
    deviation: radius * spline.deviation,
  };
}

/**
 * A local G¹ spline of circular arcs through points on a sphere of any centre, radius and dimension, two arcs a span
 * (Wang 1992, §6.3). By default it has `parabola` tangents and equal chords.
 * @throws GeometryError for points on no sphere, or antipodal neighbours without tangents
 */
export const sphereBiarcSpline = (points: Points, options: SphereSplineOptions = {}): Curve =>
  sphereBiarcs(points, options).curve;
