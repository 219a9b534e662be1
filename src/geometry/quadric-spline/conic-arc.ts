import { combine, distance, norm, normalize, type Vec } from '../algebra/vector.ts';
import { placeEnds } from '../biarc/biarc.ts';
import {
  chordOn,
  chordSide,
  formOn,
  lengthIn,
  placeOn,
  quadricCarrier,
  sideOf,
  tangentAt,
  unitIn,
} from '../biarc/carrier.ts';
import { measuredChain } from '../biarc/chain.ts';
import { chordsOf, commonSide, type Path, spanFault } from '../biarc/path.ts';
import type { Section } from '../biarc/section.ts';
import type { Curve } from '../curve/curve.ts';
import { formatPoint, GeometryError, type Reporter } from '../errors.ts';
import type { Quadric } from '../quadric/quadric.ts';
import { conicChain } from './conic-spline.ts';

/** With neither, the arc is about the shortest: on a sphere, that of the great circle. */
export interface QuadricArcOptions extends Reporter {
  readonly startTangent?: Vec;
  /** A third point of the quadric, for the arc to pass through. */
  readonly through?: Vec;
}

export interface QuadricArc {
  readonly curve: Curve;
  readonly kind: 'line' | 'ellipse' | 'parabola' | 'hyperbola';
  /** The middle one, with 1 at the ends: 0 for half an ellipse, and negative for more. */
  readonly weight: number;
  /** Where the end tangents meet. Absent for half an ellipse. */
  readonly controlPoint?: Vec;
  /** Unit. */
  readonly endTangent: Vec;
  readonly length: number;
  /** The largest distance from the quadric. */
  readonly deviation: number;
}

/** The start tangent of the section through a third point. Inversion in the start makes that conic a line. */
function tangentThrough(path: Path, through: Vec, reporter: Reporter): Vec {
  const { carrier, points } = path;
  const [start, end] = points;
  const [point] = placeOn(carrier, [through], () => ({ input: 'through' }), reporter);
  const [whole] = chordsOf(path);
  const fault = (why: string) => new GeometryError(`${formatPoint(through)} ${why}`, 'through');
  if (Math.min(distance(point, start), distance(point, end)) < 1e-9 * norm(whole)) throw fault('is an end of the arc');
  const side = commonSide(path, [whole]);
  const [first, second] = [chordOn(carrier, start, point), chordOn(carrier, point, end)];
  if (chordSide(carrier, start, first) !== side || chordSide(carrier, point, second) !== side)
    throw fault(
      'is on no arc between the ends: the three chords are not on one side of the quadric (Wang 1992, theorem 4.2.9)',
    );
  const form = formOn(carrier, side);
  const tangent = combine(lengthIn(form, whole) / lengthIn(form, first), unitIn(form, first), -1, unitIn(form, whole));
  if (sideOf(carrier, tangent) !== side) throw fault('is in a plane with the ends that cuts the quadric in lines');
  return tangent;
}

function kindOf({ weight, across, form }: Section): QuadricArc['kind'] {
  if (norm(across) < 1e-12) return 'line';
  const bend = form(normalize(across), normalize(across));
  return Math.abs(bend) < 1e-12 && weight > 0 ? 'parabola' : bend > 0 ? 'ellipse' : 'hyperbola';
}

/**
 * The arc of a plane section of a quadric between two of its points (Wang 1992, §4.2.1).
 * @throws GeometryError when there is none, with the reason
 */
export function quadricArc(quadric: Quadric, start: Vec, end: Vec, options: QuadricArcOptions = {}): QuadricArc {
  const { startTangent, through } = options;
  if (startTangent && through)
    throw new GeometryError('cannot be given with a start tangent: either fixes the arc', 'through');
  const carrier = quadricCarrier(
    quadric,
    start,
    Math.max(start.length, end.length, (startTangent ?? through ?? []).length),
  );
  const path = { carrier, points: placeEnds(carrier, start, end, options), closed: false, ends: true };
  const [chord] = chordsOf(path);
  if (!startTangent && !through && carrier.round && !tangentAt(carrier, path.points[0], chord))
    throw spanFault(path, 0, 'are antipodal: give a start tangent, or a point between them');
  const [arc] = conicChain(path, {
    ...options,
    startTangent: through ? tangentThrough(path, through, options) : startTangent,
  });
  const { curve, length, deviation } = measuredChain(carrier, [arc], { step: () => 1 });
  const { weight } = arc;
  const controlPoint =
    Math.abs(weight) > 1e-12 ? combine(1, arc.start, arc.chord / 2 / weight, arc.tangent) : undefined;
  return { curve, kind: kindOf(arc), weight, controlPoint, endTangent: normalize(arc.onward), length, deviation };
}
