import { extendBasis } from '../algebra/basis.ts';
import { add, angleBetween, combine, identity, norm, normalize, reject, scale, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { type Form, formOn, lengthIn, normalAt, tangentAt, unitIn } from './carrier.ts';
import { chordsOf, commonSide, inputIndex, type Path } from './path.ts';

/**
 * - `conic`: that of the circle or conic through the point and its neighbours (Wang 1992, algorithm 4.4.1).
 * - `forward`: the same, but turned as far as needed to point backwards along neither chord.
 * - `geodesic`: the mean of the lines or great circles to the neighbours, weighted by length (algorithm 6.3.1).
 * - `parabola`: that of the chord-length parabola. It is the same as `conic` but at the ends of an open spline.
 */
export const TANGENT_RULES = ['conic', 'forward', 'geodesic', 'parabola'] as const;
export type TangentRule = (typeof TANGENT_RULES)[number];

/**
 * The nearest ratio in which the unit chords before and after a point, laid onto the surface, can be mixed so that the
 * result points backwards along neither.
 */
function forwardRatio(form: Form, normal: Vec, before: Vec, after: Vec, ratio: number): number {
  const [a, b] = [reject(before, normal), reject(after, normal)];
  const least = form(a, before) > 0 ? -form(b, before) / form(a, before) : 0;
  const most = form(a, after) < 0 && form(b, after) > 0 ? -form(b, after) / form(a, after) : Infinity;
  return Math.min(Math.max(ratio, least), most);
}

/** A chord as the line or great circle that it stands for at one of its ends: a tangent as long as that. */
function geodesicAlong({ carrier }: Path, point: Vec, other: Vec, chord: Vec): Vec {
  if (!carrier.surface) return chord;
  const [normal, otherNormal] = [normalAt(carrier, point), normalAt(carrier, other)];
  return scale(normalize(reject(chord, normal)), angleBetween(normal, otherNormal));
}

/**
 * The unit tangent at any point of a path, from its neighbours. `geodesic` and `parabola` are for spheres and free space.
 * @throws GeometryError when the points admit no smooth spline on their quadric
 */
export function tangentEstimator(path: Path, rule: TangentRule): (index: number) => Vec {
  const { carrier, points, closed } = path;
  const chords = chordsOf(path);
  const form = formOn(carrier, commonSide(path, chords));
  const count = points.length;
  const previous = (i: number) => (i + count - 1) % count;

  function inner(i: number): Vec {
    const [before, after] = [chords[previous(i)], chords[i]];
    if (rule === 'geodesic') {
      const a = geodesicAlong(path, points[i], points[previous(i)], before);
      const b = geodesicAlong(path, points[i], points[(i + 1) % count], after);
      return scale(add(a, b), 1 / (norm(a) + norm(b)));
    }
    const [a, b] = [unitIn(form, before), unitIn(form, after)];
    const onConic = lengthIn(form, after) / lengthIn(form, before);
    const ratio = rule === 'forward' ? forwardRatio(form, normalAt(carrier, points[i]), a, b, onConic) : onConic;
    return combine(ratio / (1 + ratio), a, 1 / (1 + ratio), b);
  }

  function laid(i: number, vector: Vec): Vec {
    const normal = normalAt(carrier, points[i]);
    if (norm(reject(vector, normal)) > 1e-9) return tangentAt(carrier, points[i], vector) ?? vector;
    // The path turns straight back here, or has only antipodes.
    const onward = tangentAt(carrier, points[i], chords[Math.min(i, chords.length - 1)]);
    if (!onward)
      throw new GeometryError(
        `point ${inputIndex(path, i)} and its neighbour are antipodal: give a tangent, or add a point between them`,
        'points',
      );
    if (rule === 'parabola') return onward;
    return extendBasis(carrier.surface ? [normal, onward] : [onward], identity(carrier.dim), 1e-3)[0];
  }

  function atEnd(i: number): Vec {
    const [own, next, neighbour] = i === 0 ? [0, 1, 1] : [count - 2, count - 3, count - 2];
    const along = unitIn(form, chords[own]);
    if (count === 2 || rule === 'geodesic') return along;
    if (rule === 'parabola') {
      const share = norm(chords[own]) / (norm(chords[own]) + norm(chords[next]));
      return combine(1 + share, along, -share, normalize(chords[next]));
    }
    const tangent = laid(neighbour, inner(neighbour));
    return combine(2 * form(tangent, along), along, -1, tangent);
  }

  return (i) => laid(i, closed || (i > 0 && i < count - 1) ? inner(i) : atEnd(i));
}

export function estimateTangents(path: Path, rule: TangentRule): Vec[] {
  const estimate = tangentEstimator(path, rule);
  return path.points.map((_, i) => estimate(i));
}
