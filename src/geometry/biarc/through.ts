import { combine, distance, dot, norm, normalize, reject, scale, subtract, type Vec } from '../algebra/vector.ts';
import { formatPoint, GeometryError } from '../errors.ts';
import { type Family, type Member, memberAt, missAlong, missAtStart, positionOf } from './family.ts';
import { bestMember } from './rules.ts';

/**
 * Inversion in an end turns the locus into the line `chord − ratio·across`, and the arcs from that end into rays along
 * `tangent`. The image of a point is so `beyond` the line, on the ray that meets it at `foot` from the chord's tip.
 */
function seenFromEnd(family: Family, point: Vec, atStart: boolean) {
  const { form, chord, size, singular, sign } = family;
  const offset = scale(atStart ? subtract(point, family.start) : subtract(family.end, point), 1 / size);
  const image = combine(1 / form(offset, offset), offset, -1, chord);
  const tangent = scale(atStart ? family.startTangent : family.endTangent, sign);
  const across = atStart ? missAtStart(family) : family.miss;
  const aside = reject(reject(tangent, normalize(across)), normalize(across));
  // For data of one arc the rays run along the locus, and every point of them is a joint.
  const onOneArc = norm(aside) < 1e-9 + (1e3 * Number.EPSILON * norm(point)) / size;
  const beyond = singular ? sign * form(image, tangent) : onOneArc ? 0 : dot(image, aside) / dot(aside, aside);
  return { beyond, foot: combine(1, image, -beyond, tangent), across };
}

/** The family whose locus holds that foot, which only singular data leave open, and the position there. */
function placeOfFoot(family: Family, point: Vec, atStart: boolean) {
  const { form, chord } = family;
  const { beyond, foot, across } = seenFromEnd(family, point, atStart);
  const wanted = atStart ? combine(2 * form(foot, chord), chord, -1, foot) : foot;
  const miss = family.singular ? missAlong(family, scale(wanted, form(wanted, family.miss) < 0 ? -1 : 1)) : undefined;
  const ratio = miss ? -form(wanted, miss) : -dot(foot, across) / dot(across, across);
  const position = atStart ? positionOf(1, ratio) : positionOf(ratio, 1);
  return { family: miss ? { ...family, miss } : family, position, beyond };
}

function checkApart({ start, end, size }: Family, point: Vec, input: string): void {
  if (Math.min(distance(point, start), distance(point, end)) < 1e-9 * size)
    throw new GeometryError(`${formatPoint(point)} is an end, which every biarc passes through`, input);
}

/**
 * The biarc whose joint is nearest to a point.
 * @throws GeometryError when the point is an end
 */
export function memberAtJoint(whole: Family, joint: Vec): Member {
  checkApart(whole, joint, 'joint');
  const { family, position } = placeOfFoot(whole, joint, distance(joint, whole.start) > distance(joint, whole.end));
  // An arc under a millionth of the chord is of no use, and the locus may be nearest to the point at an end.
  const cost = ({ arcs }: Member) =>
    Math.min(arcs[0].chord, arcs[1].chord) < 1e-6 * family.size ? Infinity : distance(arcs[0].end, joint) / family.size;
  const member = bestMember(family, cost, -1, 1, position);
  if (!member) throw new GeometryError(`no finite biarc has its joint near ${formatPoint(joint)}`, 'joint');
  return member;
}

/**
 * The one biarc through a point (Wang 1992, theorem 5.4.7). Off the sphere that the biarcs sweep, one near it.
 * @throws GeometryError when that biarc is degenerate or not finite
 */
export function memberThrough(whole: Family, point: Vec): Member {
  checkApart(whole, point, 'through');
  // The point is on the arc from an end if it is on a ray's outer part, and its chord is on the side of the tangents.
  const [member] = [true, false]
    .filter((atStart) => {
      const offset = normalize(subtract(point, atStart ? whole.start : whole.end));
      return whole.arcForm(offset, offset) > 0;
    })
    .map((atStart) => placeOfFoot(whole, point, atStart))
    .sort((a, b) => b.beyond - a.beyond)
    .filter(({ beyond }, i) => i === 0 || beyond >= 0)
    .flatMap(({ family, position }) => memberAt(family, position) ?? []);
  if (member) return member;
  throw new GeometryError(
    `the biarc through ${formatPoint(point)} has an arc of no length or one that is not finite (Wang 1992, theorem 5.4.7)`,
    'through',
  );
}
