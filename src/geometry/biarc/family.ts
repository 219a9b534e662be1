import {
  add,
  combine,
  distance,
  identity,
  norm,
  normalize,
  reject,
  scale,
  subtract,
  type Vec,
} from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { type Carrier, chordOn, chordSide, type Form, formOn, normalAt, settled, sideOf, unitIn } from './carrier.ts';
import { isFiniteSection, type Section, sectionBetween } from './section.ts';
import { joinsSheets } from './sheets.ts';

export interface BiarcEnds {
  readonly start: Vec;
  readonly startTangent: Vec;
  readonly end: Vec;
  readonly endTangent: Vec;
}

/**
 * All the biarcs of some data. With unit chord v, Wang's eq. 4.14 factors as (1/k₀ − 2 v·T₀)(1/k₁ − 2 v·T₁) = 4Δ, and
 * the first factor over 2√Δ is the ratio of the second arc's chord to the first's. The joint depends only on that ratio
 * and on the direction in which T₁ misses the mirror image of T₀, so half circles and nearly singular data need no
 * large k.
 */
export interface Family extends BiarcEnds {
  readonly carrier: Carrier;
  /** Positive on the chord, which is 1 in it. */
  readonly form: Form;
  /** Positive on the tangents, which are 1 in it: `form` times `sign`. */
  readonly arcForm: Form;
  readonly sign: number;
  readonly chord: Vec;
  /** The length of the true chord. */
  readonly size: number;
  /** The mirror image of the start tangent in the chord's bisector. */
  readonly mirrored: Vec;
  /** 2√Δ: how far the end tangent is from that. */
  readonly gap: number;
  readonly singular: boolean;
  /** The unit tangent of the joint locus at the end. */
  readonly miss: Vec;
}

export interface Member {
  /** The first chord's share of both; negative on the far part of the locus. */
  readonly position: number;
  readonly arcs: readonly [Section, Section];
}

/** Why no biarc can have these tangents, if their sides alone say so. */
function checkSides(carrier: Carrier, ends: BiarcEnds, chord: Vec): { side: number; tangentSide: number } {
  const side = chordSide(carrier, ends.start, chord);
  const inputs = ['startTangent', 'endTangent'] as const;
  if (side === 0) {
    if (inputs.every((input) => distance(ends[input], normalize(chord)) < 1e-9)) return { side, tangentSide: 0 };
    throw new GeometryError(
      'the ends lie on one generating line of the quadric, but the tangents do not follow it: add a point off that line',
    );
  }
  const sides = inputs.map((input) => sideOf(carrier, ends[input]));
  if (sides.some((other) => other !== side) && joinsSheets(carrier, ends.start, chord))
    throw new GeometryError('the ends lie on different sheets of the quadric, so no curve on it joins them');
  if (sides.includes(0)) {
    const which = sides[0] === 0 ? 'start' : 'end';
    throw new GeometryError(
      `the tangent at the ${which} follows a generating line of the quadric, which no conic on it touches (Wang 1992, lemma 4.2.3)`,
      inputs[sides.indexOf(0)],
    );
  }
  if (sides[0] !== sides[1])
    throw new GeometryError(
      'the quadric bends one way along the start tangent and the other way along the end tangent, so no biarc joins them (Wang 1992, lemma 4.3.1)',
    );
  return { side, tangentSide: sides[0] };
}

/** A vector made into a possible `miss`: along the carrier at the end, and across the tangents' sum. */
export function missAlong(family: Omit<Family, 'miss'>, vector: Vec): Vec | undefined {
  const { carrier, form, end, endTangent, mirrored, gap } = family;
  let miss: Vec = normalize(vector);
  // The difference of nearly equal tangents has these properties only to the few digits that are left of it.
  if (gap < 0.1) {
    const sum = add(mirrored, endTangent);
    miss = reject(miss, normalAt(carrier, end));
    miss = combine(1, miss, -form(miss, sum) / form(sum, sum), sum);
  }
  return form(miss, miss) > 1e-12 ? unitIn(form, miss) : undefined;
}

/**
 * @param ends distinct points of the carrier, with unit tangents to it
 * @throws GeometryError when they have no biarc, with the reason
 */
export function biarcFamily(carrier: Carrier, ends: BiarcEnds): Family {
  const { start, end } = ends;
  const span = chordOn(carrier, start, end);
  const { side, tangentSide } = checkSides(carrier, ends, span);
  const [form, arcForm] = [formOn(carrier, side), formOn(carrier, tangentSide)];
  const sign = side === tangentSide ? 1 : -1;
  const chord = unitIn(form, span);
  const [startTangent, endTangent] = [unitIn(arcForm, ends.startTangent), unitIn(arcForm, ends.endTangent)];
  const mirrored = combine(1, startTangent, -2 * form(chord, startTangent), chord);
  const difference = subtract(mirrored, endTangent);
  const singular = norm(difference) < 1e-12 * norm(endTangent);
  const gap = Math.sqrt(Math.max(0, form(difference, difference)));
  const size = norm(span) / norm(chord);
  const data = {
    carrier,
    form,
    arcForm,
    sign,
    start,
    startTangent,
    end,
    endTangent,
    chord,
    size,
    mirrored,
    gap,
    singular,
  };
  // Singular data leave the direction free: take the one that puts the joint nearest to the chord.
  for (const vector of singular ? [scale(chord, -1), ...identity(carrier.dim)] : [difference]) {
    const miss = missAlong(data, vector);
    if (miss) return Object.assign(data, { miss });
  }
  throw new GeometryError(
    'no biarc on this quadric has these ends and tangents: every joint would put the two chords on different sides of it (Wang 1992, theorem 4.2.9)',
  );
}

/** The unit tangent of the joint locus at the start, pointing away from its near part. */
export const missAtStart = ({ form, chord, miss }: Family): Vec => combine(2 * form(miss, chord), chord, -1, miss);

/** The position of the biarc whose second chord is `second / first` times as long as its first. */
export const positionOf = (first: number, second: number): number =>
  (second < 0 ? -first : first) / (Math.abs(first) + Math.abs(second));

/**
 * A joint far from two close ends magnifies their rounding, and may be off the surface. Then it is put back, and each
 * arc is built from its own end.
 */
function anchored(family: Family, before: Section, after: Section): Member['arcs'] {
  const { carrier, arcForm, start, end } = family;
  const joint = settled(carrier, before.end, 16);
  if (joint === before.end) return [before, after];
  const [first, second] = [chordOn(carrier, start, joint), chordOn(carrier, joint, end)];
  const tangent = sectionBetween(arcForm, joint, family.endTangent, end, second).onward;
  return [
    sectionBetween(arcForm, start, family.startTangent, joint, first),
    sectionBetween(arcForm, joint, tangent, end, second),
  ];
}

/** The biarc at a position from −1 to 1, if it is real, finite and has two arcs. */
export function memberAt(family: Family, position: number): Member | undefined {
  const { form, arcForm, chord, miss, size, start, end } = family;
  const [first, second] = [position, 1 - Math.abs(position)];
  // Inversion in either end turns the locus into a line. The nearer end gives the shorter chord all its digits.
  const early = Math.abs(first) < second;
  const image = early ? combine(first, chord, -second, missAtStart(family)) : combine(second, chord, -first, miss);
  const square = form(image, image);
  const share = early ? first : second;
  const shorter = Math.abs(share) / Math.sqrt(family.sign * square);
  if (!(shorter > 1e-9 && shorter < 1e9)) return undefined;
  const near = scale(image, size * (share / square));
  const far = combine(size, chord, -1, near);
  const joint = early ? add(start, near) : subtract(end, near);
  const before = sectionBetween(arcForm, start, family.startTangent, joint, early ? near : far);
  const after = sectionBetween(arcForm, joint, before.onward, end, early ? far : near);
  const arcs = anchored(family, before, after);
  return arcs.every(isFiniteSection) ? { position, arcs } : undefined;
}
