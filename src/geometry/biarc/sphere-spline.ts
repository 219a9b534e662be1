import type { Points } from '../algebra/points.ts';
import type { Vec } from '../algebra/vector.ts';
import type { Curve } from '../curve/curve.ts';
import { type SphericalOptions, unitPoints } from '../sphere/unit-points.ts';
import { type Arc, arcBetween } from './arc.ts';
import { sphereCarrier, unitSphere } from './carrier.ts';
import { evidenceOf } from './chain.ts';
import { circularLength } from './section.ts';
import { type BiarcSpline, type BiarcSplineOptions, biarcChain, spanBiarcs, tangentsFor } from './spline.ts';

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
  return Array.from(spanBiarcs(path, { ...options, ...rulesOf(options) }), (arcs) =>
    arcs.map(({ start, tangent, end, leg }) => arcBetween(start, tangent, end, leg)),
  );
}

/** {@link sphereBiarcSpline} with its joints, its tangents and what was measured on it. */
export function sphereBiarcs(points: Points, options: SphereSplineOptions = {}): BiarcSpline {
  const sphere = unitPoints(points, { ...options, antipodes: options.tangents !== undefined });
  const { units, closed, indices, center, radius } = sphere;
  const path = { carrier: unitSphere(center.length), points: units, closed, indices };
  const tangents = tangentsFor(path, points, options.tangents);
  const spline = biarcChain(path, { ...options, ...rulesOf(options), tangents }, circularLength);
  const { curve, joints } = spline;
  const { dim } = curve;
  for (const segment of curve.segments)
    for (let at = 0; at < segment.length; at += dim + 1)
      for (let k = 0; k < dim; k++) segment[at + k] = radius * segment[at + k] + segment[at + dim] * center[k];
  return {
    ...spline,
    ...evidenceOf(sphereCarrier(center, radius), curve),
    joints: { dim, coords: joints.coords.map((x, i) => center[i % dim] + radius * x) },
    length: radius * spline.length,
  };
}

/**
 * A local G¹ spline of circular arcs through points on a sphere of any centre, radius and dimension, two arcs a span
 * (Wang 1992, §6.3). By default it has `parabola` tangents and equal chords.
 * @throws GeometryError for points on no sphere, or antipodal neighbours without tangents
 */
export const sphereBiarcSpline = (points: Points, options: SphereSplineOptions = {}): Curve =>
  sphereBiarcs(points, options).curve;
