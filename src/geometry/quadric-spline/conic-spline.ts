import type { Points } from '../algebra/points.ts';
import { angleBetween, multiplyVector, norm, normalize, transpose, type Vec } from '../algebra/vector.ts';
import { formOn, givenTangent, sideOf, tangentAt, unitIn } from '../biarc/carrier.ts';
import { type ArcSpline, measuredChain } from '../biarc/chain.ts';
import { chordsOf, commonSide, type Path, type PathOptions, pathOn, spanFault, spanName } from '../biarc/path.ts';
import { isFiniteSection, type Section, sectionBetween } from '../biarc/section.ts';
import { principalTangents } from '../biarc/sheets.ts';
import { formatNumber, formatPoint, GeometryError, type Reporter } from '../errors.ts';
import type { Quadric } from '../quadric/quadric.ts';
import { closingTangents } from './closing.ts';
import { shortestStart } from './shortest.ts';

export interface ConicSplineOptions extends PathOptions {
  /** It fixes the whole spline. Absent: that of about the shortest one. */
  readonly startTangent?: Vec;
}

export interface ConicSpline extends ArcSpline {
  /** Unit. */
  readonly startTangent: Vec;
}

/** The tangent nearest to the wanted one among those that close the spline. */
function nearestClosing(basis: readonly Vec[], wanted: Vec, { warn }: Reporter): Vec {
  const nearest = multiplyVector(transpose(basis), multiplyVector(basis, wanted));
  const tangent = norm(nearest) > 1e-9 ? nearest : basis[0];
  const turn = angleBetween(tangent, wanted);
  if (turn > 1e-6) warn?.(`turned startTangent by ${formatNumber((turn * 180) / Math.PI)}° so that the spline closes`);
  return tangent;
}

function startOf(path: Path, chords: readonly Vec[], side: number, options: ConicSplineOptions): Vec {
  const { carrier, points, closed } = path;
  const given = options.startTangent && givenTangent(carrier, points[0], options.startTangent, 'startTangent', options);
  if (side === 0) {
    if (!given || angleBetween(given, chords[0]) < 1e-9) return chords[0];
    throw spanFault(
      path,
      0,
      'lie on one generating line of the quadric, and only that line joins them (Wang 1992, lemma 4.2.1)',
    );
  }
  const form = formOn(carrier, side);
  const all = principalTangents(carrier, points[0]);
  const basis = closed ? closingTangents(path, form, chords, all) : all;
  const tangent = given
    ? closed
      ? nearestClosing(basis, given, options)
      : given
    : shortestStart(form, chords, basis, options);
  if (tangent && sideOf(carrier, tangent) === side) return tangent;
  if (closed || !tangent)
    throw new GeometryError(
      `the quadric bends the other way along the only tangent that closes the spline than along the chord of ${spanName(path, 0)}, so no arc is real (Wang 1992, theorems 4.2.4 and 4.2.12); use a biarc spline`,
      'points',
    );
  const why =
    sideOf(carrier, tangent) === 0
      ? 'follows a generating line of the quadric, which no conic on it touches (Wang 1992, lemma 4.2.3)'
      : `and the chord of ${spanName(path, 0)} are directions in which the quadric bends opposite ways, so no arc has both (Wang 1992, theorem 4.2.4)`;
  throw new GeometryError(`${formatPoint(tangent)} ${why}`, 'startTangent');
}

/**
 * One conic on each span of a path, each starting in the direction in which the last ends.
 * @throws GeometryError that names the points at fault
 */
export function conicChain(path: Path, options: ConicSplineOptions): Section[] {
  const { carrier, points, closed } = path;
  const chords = chordsOf(path);
  const side = commonSide(path, chords);
  const form = formOn(carrier, side);
  let heading: Vec | undefined = startOf(path, chords, side, options);
  return chords.map((chord, i) => {
    const tangent = heading && tangentAt(carrier, points[i], heading);
    if (!tangent || sideOf(carrier, tangent) !== side)
      throw spanFault(
        path,
        i,
        'are reached along a generating line, to rounding, so no conic goes on: use a biarc spline',
      );
    const arc = sectionBetween(form, points[i], unitIn(form, tangent), points[(i + 1) % points.length], chord);
    heading = arc.onward;
    if (isFiniteSection(arc)) return arc;
    const hint = closed
      ? 'once the spline closes'
      : options.startTangent
        ? 'in this direction'
        : 'from the best start tangent found';
    throw spanFault(
      path,
      i,
      `are joined, ${hint}, by the outer part of a hyperbola or parabola, which runs through infinity (Wang 1992, §4.2.2)`,
    );
  });
}

/**
 * The G¹ spline through points of a quadric with one conic arc a span, open or closed (Wang 1992, §4.2).
 * @throws GeometryError when there is none, naming the points at fault and why
 */
export function quadricConicSpline(quadric: Quadric, points: Points, options: ConicSplineOptions = {}): ConicSpline {
  const path = pathOn(quadric, points, options, Math.max(points.dim, options.startTangent?.length ?? 0));
  const arcs = conicChain(path, options);
  return { ...measuredChain(path.carrier, arcs, { closed: path.closed }), startTangent: normalize(arcs[0].tangent) };
}
