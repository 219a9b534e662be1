import { distance } from '../algebra/vector.ts';
import { GeometryError, type Reporter } from '../errors.ts';
import { segmentOfArc, singleConicArc } from './conic-arc.ts';
import { type Curve, curveFromSegments } from './curve.ts';
import { curveExtent, roundingOf } from './pieces.ts';
import { runsThroughInfinity } from './positive.ts';
import { type Segment, segmentEnd, segmentStart } from './segment.ts';

/**
 * Segments that continue one finite conic, as a single segment; none when they do not.
 * @param whole the message for a curve that goes all the way round
 */
export function mergeConic(curve: Curve, whole: string): Segment | undefined {
  const { dim, segments } = curve;
  if (runsThroughInfinity(curve)) return undefined;
  const extent = curveExtent(curve);
  const slack = 1e-9 * extent.radius + 64 * roundingOf(extent);
  const arc = singleConicArc(curve, slack);
  if (!arc) return undefined;
  const [start, end] = [segmentStart(segments[0], dim), segmentEnd(segments[segments.length - 1], dim)];
  if (distance(start, end) <= slack) throw new GeometryError(whole, 'curve');
  return segmentOfArc(arc, start, end);
}

/**
 * The rest of the conic, line or rational curve that a segment lies on, from the same start to the same end: every
 * second control point changes sign (Teller and Séquin 1990, ch. 4–6). It may run through infinity.
 * Segments that continue one conic count as one arc; others are complemented one by one, with a notice.
 */
export function complementCurve(curve: Curve, { warn }: Reporter = {}): Curve {
  const { dim, segments } = curve;
  const alternate = (segment: Segment) => segment.map((x, i) => (Math.floor(i / (dim + 1)) % 2 === 1 ? 0 - x : x));
  if (segments.length > 1) {
    const merged = mergeConic(curve, 'a whole conic has no complement');
    if (merged) return curveFromSegments(dim, [alternate(merged)]);
    warn?.(`the ${segments.length} segments are not one finite conic arc, so each is complemented by itself`);
  }
  return curveFromSegments(dim, segments.map(alternate), curve);
}
