import { packPoints } from '../algebra/points.ts';
import { combine, distance, homogeneous, norm, type Vec } from '../algebra/vector.ts';
import { closestPoints } from '../curve/closest.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import { formatNumber, GeometryError, type Reporter } from '../errors.ts';
import type { Quadric } from '../quadric/quadric.ts';
import { type Carrier, freeSpace, givenTangent, placeOn, quadricCarrier } from './carrier.ts';
import { chainOf } from './chain.ts';
import { type BiarcEnds, biarcFamily, type Family, type Member, memberAt, missAtStart } from './family.ts';
import { type JointRule, radiusRatio, ruledMember, twistOf } from './rules.ts';
import { sectionCurvature, sectionRadius } from './section.ts';
import { memberAtJoint, memberThrough } from './through.ts';

export interface LocusOptions extends Reporter {
  /** Absent: the free plane or space. */
  readonly quadric?: Quadric;
}

/** The first of `position`, `joint`, `through` and `rule` that is given picks the biarc. */
export interface BiarcOptions extends LocusOptions {
  /** Default: `equalChord`. */
  readonly rule?: JointRule;
  /** See {@link Biarc.position}. */
  readonly position?: number;
  /** The joint is the point of the locus nearest to this. */
  readonly joint?: Vec;
  /** A point for the biarc to pass through. */
  readonly through?: Vec;
}

export interface Biarc {
  readonly joint: Vec;
  /** One segment an arc, or two for an arc that is all but a whole ellipse. */
  readonly curve: Curve;
  /** 0 for a straight piece. On a quadric other than a sphere, they are measured by its quadratic form. */
  readonly radii: readonly [number, number];
  /** The smaller radius over the larger. */
  readonly radiusRatio: number;
  /** The true ones, on either side of the joint. */
  readonly curvatures: readonly [number, number];
  /** The angle between the arcs' planes, in radians from 0 to π/2. */
  readonly twist: number;
  readonly length: number;
  /** The length over the distance between the ends (Wang 1992, §6.2). */
  readonly winding: number;
  /**
   * Where the joint is on the locus: the first chord's share of both. From 0 to 1 it goes from the start to the end,
   * and from −1 to 0 back round the far part.
   */
  readonly position: number;
  /** How far the joint is from the `joint` asked for, or the curve from `through`; otherwise 0. */
  readonly distance: number;
}

/**
 * The two ends on their carrier.
 * @throws GeometryError when they are off the quadric, or the same point
 */
export function placeEnds(carrier: Carrier, start: Vec, end: Vec, reporter: Reporter): Vec[] {
  const ends = placeOn(carrier, [start, end], (i) => ({ input: i ? 'end' : 'start' }), reporter);
  if (distance(ends[0], ends[1]) <= 4 * Number.EPSILON * norm(ends[0]))
    throw new GeometryError('is the same point as the start', 'end');
  return ends;
}

function familyOf(ends: BiarcEnds, options: BiarcOptions): Family {
  const { quadric, joint = [], through = [] } = options;
  const dim = Math.max(
    ...[ends.start, ends.startTangent, ends.end, ends.endTangent, joint, through].map((v) => v.length),
  );
  const carrier = quadric ? quadricCarrier(quadric, ends.start, dim) : freeSpace(dim);
  const [start, end] = placeEnds(carrier, ends.start, ends.end, options);
  const startTangent = givenTangent(carrier, start, ends.startTangent, 'startTangent', options);
  const endTangent = givenTangent(carrier, end, ends.endTangent, 'endTangent', options);
  return biarcFamily(carrier, { start, startTangent, end, endTangent });
}

function memberAtPosition(family: Family, position: number): Member {
  const member = memberAt(family, Math.abs(position) > 1 ? position - 2 * Math.round(position / 2) : position);
  if (member) return member;
  const atEnd = Math.abs(position - Math.round(position)) < 1e-6;
  const why = atEnd ? 'the joint is an end, so one arc has no length' : 'an arc is not real or runs through infinity';
  throw new GeometryError(`at ${formatNumber(position)} ${why}`, 'position');
}

function choose(family: Family, options: BiarcOptions): Member {
  const { position, joint, through, rule = 'equalChord', warn } = options;
  if (position !== undefined) return memberAtPosition(family, position);
  if (joint) return memberAtJoint(family, joint);
  if (through)
    return memberThrough(family, placeOn(family.carrier, [through], () => ({ input: 'through' }), options)[0]);
  const { member, standIn } = ruledMember(family, rule);
  if (standIn) warn?.(`the rule ${rule} gives no biarc for these data: took ${standIn}`);
  return member;
}

function distanceFromWish(curve: Curve, joint: Vec, size: number, options: BiarcOptions): number {
  if (options.position !== undefined) return 0;
  if (options.joint) return distance(joint, options.joint);
  if (!options.through) return 0;
  const [missed] = closestPoints(curve, packPoints([options.through])).distances;
  if (missed > 1e-6 * size)
    options.warn?.(`no biarc of these data passes through that point: this one misses it by ${formatNumber(missed)}`);
  return missed;
}

/**
 * Two arcs that meet smoothly and have the given ends and end directions, in any dimension, free or on a quadric
 * (Wang 1992, §4.3, §5.3, §6.1).
 * @throws GeometryError when there is no such biarc, with the reason
 */
export function biarc(ends: BiarcEnds, options: BiarcOptions = {}): Biarc {
  const family = familyOf(ends, options);
  const member = choose(family, options);
  const [before, after] = member.arcs;
  const { curve, length } = chainOf(family.carrier, member.arcs, {
    step: ({ chord }) => chord / (before.chord + after.chord),
  });
  curve.breaks[curve.segments.length] = 1;
  const chord = distance(family.start, family.end);
  return {
    joint: before.end,
    curve,
    radii: [sectionRadius(before), sectionRadius(after)],
    radiusRatio: radiusRatio(member),
    curvatures: [sectionCurvature(before, before.onward), sectionCurvature(after, after.tangent)],
    twist: twistOf(member),
    length,
    winding: length / chord,
    position: member.position,
    distance: distanceFromWish(curve, before.end, chord, options),
  };
}

export interface JointLocus {
  /** Its parameter is the {@link Biarc.position}. A line, parabola or hyperbola runs through infinity. */
  readonly curve: Curve;
  /** Then the joints fill a whole sphere or quadric, of which the curve is the section nearest to the chord. */
  readonly singular: boolean;
}

/**
 * The circle, or conic on a quadric, that holds the joints of all the biarcs (Wang 1992, theorems 4.3.8 and 5.4.1).
 * @throws GeometryError when the data have no biarcs, with the reason
 */
export function jointLocus(ends: BiarcEnds, options: LocusOptions = {}): JointLocus {
  const family = familyOf(ends, options);
  const weight = -family.form(family.miss, family.chord);
  const middle = [...combine(weight, family.start, -family.size / 2, missAtStart(family)), weight];
  const [start, end] = [homogeneous(family.start), homogeneous(family.end)];
  const parts = [
    [end, middle.map((x) => -x), start],
    [start, middle, end],
  ];
  return { curve: makeCurve(parts, { closed: true, breaks: [-1, 0, 1] }), singular: family.singular };
}
