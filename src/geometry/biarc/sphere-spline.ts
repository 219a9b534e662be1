import type { Points } from '../algebra/points.ts';
import { identity, normalize, type Vec } from '../algebra/vector.ts';
import type { Curve } from '../curve/curve.ts';
import { chordTangents, placeCurve, type SphericalOptions, unitPoints } from '../sphere/unit-points.ts';
import { type Arc, arcBreaks, arcControls, biarcThrough } from './arc.ts';
import { type BiarcOptions, biarc } from './biarc.ts';

/** The two arcs from each unit vector to the next. */
export function unitBiarcs(units: readonly Vec[], closed: boolean, options: BiarcOptions = {}): Arc[][] {
  const dim = units[0].length;
  const matrix = identity(dim + 1);
  matrix[dim][dim] = -1;
  const tangents = chordTangents(units, closed);
  return units.slice(0, closed ? undefined : -1).map((start, i) => {
    options.progress?.(i / units.length);
    const next = (i + 1) % units.length;
    const ends = { start, startTangent: tangents[i], end: units[next], endTangent: tangents[next] };
    const { joint } = biarc(ends, { ...options, quadric: { matrix } });
    return biarcThrough(start, tangents[i], normalize(joint), units[next]);
  });
}

/**
 * A local G¹ spline of circular arcs through points on a sphere, two arcs a span (Wang 1992, §6.3).
 * @throws GeometryError for points on no sphere, or antipodal neighbours
 */
export function sphereBiarcSpline(points: Points, options: SphericalOptions & Pick<BiarcOptions, 'rule'> = {}): Curve {
  const sphere = unitPoints(points, options);
  const arcs = unitBiarcs(sphere.units, sphere.closed, options).flat();
  return placeCurve(arcs.map(arcControls), sphere, { closed: sphere.closed, breaks: arcBreaks(arcs) });
}
