import { type Points, pointAt, pointCount } from '../algebra/points.ts';
import { norm, normalize, type Vec } from '../algebra/vector.ts';
import { GeometryError, plural, type Reporter } from '../errors.ts';
import { leavesCarrier, tangentAt } from './carrier.ts';
import { type ArcSpline, chainOf, evidenceOf } from './chain.ts';
import { biarcFamily } from './family.ts';
import { inputIndex, type Path, type PathOptions, pathOn, spanName } from './path.ts';
import { type JointRule, ruledMember } from './rules.ts';
import type { Section } from './section.ts';
import { estimateTangents, type TangentRule, tangentEstimator } from './tangents.ts';

export interface BiarcSplineOptions extends PathOptions {
  /** Picks each joint. */
  readonly rule?: JointRule;
  readonly tangentRule?: TangentRule;
  /** One for each point. Where one is the zero vector, `tangentRule` decides. */
  readonly tangents?: Points;
}

export interface BiarcSpline extends ArcSpline {
  /** One a span. */
  readonly joints: Points;
  /** Unit, one for each distinct point. */
  readonly tangents: Points;
}

/**
 * The tangents that were given for the input, for each point that the path kept of it.
 * @throws GeometryError when their number is not that of the points
 */
export function tangentsFor(path: Path, input: Points, tangents: Points | undefined): Vec[] | undefined {
  if (!tangents) return undefined;
  const count = pointCount(tangents);
  if (count !== pointCount(input))
    throw new GeometryError(`has ${plural(count, 'vector')} for ${plural(pointCount(input), 'point')}`, 'tangents');
  if (tangents.dim > path.carrier.dim)
    throw new GeometryError(`are in ${tangents.dim} dimensions, but the points in ${path.carrier.dim}`, 'tangents');
  return path.points.map((_, i) => pointAt(tangents, inputIndex(path, i)));
}

interface SpanOptions extends Reporter {
  readonly rule: JointRule;
  readonly tangentRule: TangentRule;
  readonly tangents?: readonly Vec[];
}

function pathTangents(path: Path, { tangents, tangentRule, warn }: SpanOptions): Vec[] {
  if (!tangents) return estimateTangents(path, tangentRule);
  const { carrier, points } = path;
  const estimate = tangents.some((tangent) => norm(tangent) === 0) ? tangentEstimator(path, tangentRule) : undefined;
  const laid = points.filter((point, i) => leavesCarrier(carrier, point, tangents[i])).length;
  if (laid > 0) warn?.(`laid ${plural(laid, 'tangent')} onto the surface`);
  return points.map((point, i) => {
    const tangent = norm(tangents[i]) === 0 ? estimate?.(i) : tangentAt(carrier, point, tangents[i]);
    if (!tangent) throw new GeometryError(`tangent ${inputIndex(path, i)} has no part along the surface`, 'tangents');
    return tangent;
  });
}

/**
 * The two arcs from each point of a path to the next.
 * @throws GeometryError that names the first span with no biarc
 */
export function* spanBiarcs(path: Path, options: SpanOptions): Generator<readonly Section[]> {
  const { carrier, points, closed } = path;
  const tangents = pathTangents(path, options);
  const unruled: { span: number; standIn: string }[] = [];
  for (let i = 0; i < points.length - Number(!closed); i++) {
    if (i % 1024 === 0) options.progress?.(i / points.length);
    const next = (i + 1) % points.length;
    try {
      const ends = { start: points[i], startTangent: tangents[i], end: points[next], endTangent: tangents[next] };
      const { member, standIn } = ruledMember(biarcFamily(carrier, ends), options.rule);
      if (standIn) unruled.push({ span: i, standIn });
      yield member.arcs;
    } catch (error) {
      if (!(error instanceof GeometryError)) throw error;
      throw new GeometryError(
        `between ${spanName(path, i)}, ${error.message}`,
        options.tangents ? 'tangents' : 'points',
      );
    }
  }
  if (unruled.length > 0) {
    const [{ span, standIn }] = unruled;
    const more = unruled.length > 1 ? `, nor on ${plural(unruled.length - 1, 'more span')}` : '';
    options.warn?.(`the rule ${options.rule} gives no biarc between ${spanName(path, span)}${more}: took ${standIn}`);
  }
}

/** The spline, before anything is measured on it. */
export function biarcChain(path: Path, options: SpanOptions, step?: (arc: Section) => number) {
  const { carrier, points, closed } = path;
  const { dim } = carrier;
  const joints = { dim, coords: new Float64Array(dim * (points.length - Number(!closed))) };
  const tangents = { dim, coords: new Float64Array(dim * points.length) };
  function* arcs() {
    let at = 0;
    for (const [first, second] of spanBiarcs(path, options)) {
      joints.coords.set(first.end, at);
      tangents.coords.set(normalize(first.tangent), at);
      at += dim;
      if (!closed && at === joints.coords.length) tangents.coords.set(normalize(second.onward), at);
      yield first;
      yield second;
    }
  }
  return { ...chainOf(carrier, arcs(), { closed, step }), joints, tangents };
}

export function splineOn(path: Path, options: SpanOptions): BiarcSpline {
  const chain = biarcChain(path, options);
  return { ...chain, ...evidenceOf(path.carrier, chain.curve) };
}

/**
 * A local G¹ spline of circular arcs and lines through points in the plane, in space or in more dimensions, two arcs a
 * span (Wang 1992, §6.5). By default it has `forward` tangents and equal chords, so no arc is over a half circle.
 * @throws GeometryError for too few points, or tangents that no biarc has
 */
export function biarcSpline(points: Points, options: BiarcSplineOptions = {}): BiarcSpline {
  const { rule = 'equalChord', tangentRule = 'forward' } = options;
  const path = pathOn(undefined, points, options, Math.max(points.dim, options.tangents?.dim ?? 0));
  return splineOn(path, { ...options, rule, tangentRule, tangents: tangentsFor(path, points, options.tangents) });
}
