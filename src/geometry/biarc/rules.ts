import { extendBasis } from '../algebra/basis.ts';
import { dot, norm, normalize, reject } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { type Family, type Member, memberAt, positionOf } from './family.ts';
import { leastBetween } from './scan.ts';
import { bulgeOf, sectionRadius } from './section.ts';

export const JOINT_RULES = ['equalChord', 'equalK', 'minimalTwist', 'globalMinimalTwist', 'fair'] as const;
export type JointRule = (typeof JOINT_RULES)[number];

/** The angle between the planes of the arcs, from 0 to π/2. */
export function twistOf({ arcs }: Member): number {
  const [a, b] = arcs.map(({ leg }) => extendBasis([normalize(arcs[0].onward)], [leg], 1e-12)[0]);
  return a && b ? Math.atan2(norm(reject(a, b)), Math.abs(dot(a, b))) : 0;
}

/** The smaller radius over the larger (Wang 1992, §6.2). */
export function radiusRatio({ arcs }: Member): number {
  const [a, b] = arcs.map(sectionRadius);
  return a === b ? 1 : Math.min(a, b) / Math.max(a, b);
}

const isMinor = (member?: Member) => member?.arcs.every(({ weight }) => weight >= -1e-12) ?? false;

/** The biarc of least cost between two positions. */
export function bestMember(family: Family, cost: (member: Member) => number, from = -1, to = 1, preferred = 0.5) {
  const costAt = (position: number) => {
    const member = memberAt(family, position);
    return member ? cost(member) : Infinity;
  };
  const position = leastBetween(from, to, costAt, preferred);
  return position === undefined ? undefined : memberAt(family, position);
}

/** Large for a biarc that is long, or has one arc far shorter than the other. */
function awkwardness({ arcs }: Member): number {
  const [a, b] = arcs.map((arc) => norm(arc.leg) + 2 * norm(bulgeOf(arc)));
  return Math.log(a + b) + Math.abs(Math.log(a / b)) / 2;
}

/** How much twist rounding can cause: straight arcs and singular data say little about their planes. */
function twistNoise({ start, gap }: Family, { arcs }: Member): number {
  const bulges = arcs.map(({ across, leg }) => norm(across) * norm(leg));
  return 1e-9 + 4 * Number.EPSILON * ((norm(start) + norm(arcs[0].leg)) / Math.min(...bulges) + 1 / gap);
}

/** Of the two joints with equal chords, in free space the first runs off to infinity as backward tangents become parallel. */
function equalChords(family: Family): Member | undefined {
  const first = memberAt(family, 0.5);
  if (first && (family.carrier.surface || first.arcs[0].chord < 100 * family.size)) return first;
  return memberAt(family, -0.5) ?? first;
}

function byRule(family: Family, rule: JointRule): Member | undefined {
  const { arcForm, chord, sign, singular } = family;
  if (rule === 'equalChord') return equalChords(family);
  const [p, q, root] = [arcForm(chord, family.startTangent), arcForm(chord, family.endTangent), family.gap / 2];
  if (rule === 'fair') {
    // Both arcs are minor where k₀ and k₁ are positive (theorem 5.4.4), which near singular data is a narrow range.
    const range = sign > 0 && !singular ? [q < 0 ? positionOf(-q, root) : 0, p < 0 ? positionOf(root, -p) : 1] : [];
    return bestMember(family, (member) => (isMinor(member) ? -radiusRatio(member) : Infinity), ...range);
  }
  if (singular) return undefined;
  const at = (first: number, second: number) =>
    memberAt(family, Math.hypot(first, second) < 1e-9 ? 0.5 : positionOf(first, sign * second));
  if (rule === 'equalK') {
    const ratio = Math.exp(Math.asinh((q - p) / family.gap));
    return [at(1, ratio), at(ratio, -1)].find(isMinor);
  }
  // Flat data have no twist at any joint, and the formulas for the least one may then pick a wide loop.
  const equal = equalChords(family);
  if (equal && twistOf(equal) <= twistNoise(family, equal)) return equal;
  const local = at(root - q, root - p);
  const other = rule === 'globalMinimalTwist' ? at(root + q, -root - p) : undefined;
  return other && (!local || twistOf(other) < twistOf(local) - 1e-9) ? other : local;
}

/**
 * The biarc that a rule picks (Wang 1992, eq. 6.7 to 6.9, theorem 6.1.2), or a stand-in where it picks none.
 * @throws GeometryError when the family has no finite member
 */
export function ruledMember(family: Family, rule: JointRule): { member: Member; standIn?: string } {
  const wanted = byRule(family, rule);
  if (wanted) return { member: wanted };
  const equal = equalChords(family);
  if (equal) return { member: equal, standIn: 'equal chords' };
  if (family.carrier.round)
    throw new GeometryError('the data lie on one line with a tangent that points backwards, so no biarc joins them');
  const member = bestMember(family, awkwardness);
  if (member) return { member, standIn: 'a short one that stays finite' };
  throw new GeometryError(
    'no finite biarc on this quadric has these ends and tangents: at every joint an arc is not real or runs through infinity (Wang 1992, §4.3.2)',
  );
}
