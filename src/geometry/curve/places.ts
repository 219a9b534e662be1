import { formatNumber, GeometryError } from '../errors.ts';
import { type Curve, curveDomain } from './curve.ts';
import { measureCurve } from './length.ts';

/** How a number names a place on a curve: as its parameter, as a fraction of its length, or as a length along it. */
export const PLACE_KINDS = ['parameter', 'fraction', 'length'] as const;

/**
 * The parameters of places on a curve. On a closed curve they wrap round.
 * @throws GeometryError for a place off the end of an open curve
 */
export function placeParameters(curve: Curve, at: Float64Array, by: (typeof PLACE_KINDS)[number]): Float64Array {
  const measure = by === 'parameter' ? undefined : measureCurve(curve);
  const [first, last] = measure ? [0, by === 'length' ? measure.total : 1] : curveDomain(curve);
  const span = last - first;
  function inside(place: number): number {
    if (place >= first && place <= last) return place;
    if (curve.closed && span > 0) return first + ((((place - first) % span) + span) % span);
    const nearest = place < first ? first : last;
    if (Math.abs(place - nearest) <= 1e-9 * span) return nearest;
    const range = `${formatNumber(first)} to ${formatNumber(last, 8)}`;
    throw new GeometryError(`the ${by} ${formatNumber(place, 8)} is off the curve, which runs from ${range}`, 'at');
  }
  if (!measure) return at.map(inside);
  return at.map((place) => measure.parameterAt(inside(place) * (by === 'fraction' ? measure.total : 1)));
}
