import { combine, dot, homogeneous, norm, normalize, reject, scale, subtract, type Vec } from '../algebra/vector.ts';
import { type Carrier, type Form, lengthIn } from './carrier.ts';

/** An arc of a plane section of a carrier. Its lengths and unit vectors are those of the carrier's form. */
export interface Section {
  readonly form: Form;
  readonly start: Vec;
  readonly end: Vec;
  /** From start to end, with more digits than their difference has. */
  readonly leg: Vec;
  readonly chord: number;
  readonly tangent: Vec;
  /** The tangent at the end. */
  readonly onward: Vec;
  /** The middle one of its three weights: the cosine of half the angle of an elliptic arc, over 1 for a hyperbolic one. */
  readonly weight: number;
  /** The part of the tangent across the chord. */
  readonly across: Vec;
}

/**
 * The one arc between two points that leaves the first along a tangent (Wang 1992, theorem 4.2.4).
 * @param form positive on the chord, and 1 on the tangent
 */
export function sectionBetween(
  form: Form,
  start: Vec,
  tangent: Vec,
  end: Vec,
  leg: Vec = subtract(end, start),
): Section {
  const chord = lengthIn(form, leg);
  const along = leg.map((x) => x / chord);
  const weight = form(tangent, along);
  const across = combine(1, tangent, -weight, along);
  return { form, start, end, leg, chord, tangent, onward: combine(weight, along, -1, across), weight, across };
}

/** 1 + weight, which keeps its digits on a nearly whole ellipse. */
const slackOf = ({ form, weight, across }: Section) => (weight < 0 ? form(across, across) / (1 - weight) : 1 + weight);

/** Whether the arc stays within a billion chords, as it does unless it is the outer part of a hyperbola or parabola. */
export const isFiniteSection = (section: Section): boolean => norm(section.across) < 1e9 * slackOf(section);

/** From the middle of the chord to the shoulder point. */
export function bulgeOf(section: Section): Vec {
  const { form, leg, chord, across } = section;
  const along = scale(leg, 1 / chord);
  return scale(combine(1, across, -form(across, along), along), chord / 2 / slackOf(section));
}

/** Of a circular arc, or of any other as the form measures it; 0 for a straight one. */
export function sectionRadius({ form, chord, across }: Section): number {
  const sine = Math.sqrt(Math.abs(form(across, across)));
  return sine < 1e-12 ? 0 : chord / 2 / sine;
}

/** The true curvature at the end where the arc has this tangent. */
export function sectionCurvature({ leg, chord, across }: Section, tangent: Vec): number {
  if (norm(across) < 1e-12) return 0;
  return (2 * (norm(reject(leg, normalize(tangent))) / chord)) / chord / dot(tangent, tangent);
}

/** The length of a circular arc. */
export function circularLength({ chord, weight, across }: Section): number {
  const sine = norm(across);
  return sine === 0 ? chord : (chord * Math.atan2(sine, weight)) / sine;
}

/** Homogeneous, so that half ellipses and longer arcs need no special case. */
export const sectionControls = ({
  start,
  end,
  tangent,
  chord,
  weight,
}: Pick<Section, 'start' | 'end' | 'tangent' | 'chord' | 'weight'>): Vec[] => [
  homogeneous(start),
  [...combine(weight, start, chord / 2, tangent), weight],
  homogeneous(end),
];

/**
 * The arc, or its halves if it is so nearly a whole ellipse that one segment, whose rounding grows as
 * 1 / (1 + weight), would leave its quadric.
 */
export function accurateParts(section: Section, { surface }: Carrier): Section[] {
  if (slackOf(section) > (surface ? 1e-3 : 1e-8)) return [section];
  const { form, start, end, leg, tangent } = section;
  const half = combine(0.5, leg, 1, bulgeOf(section));
  const shoulder = combine(1, start, 1, half);
  const first = sectionBetween(form, start, tangent, shoulder, half);
  return [first, sectionBetween(form, shoulder, first.onward, end, subtract(leg, half))];
}
