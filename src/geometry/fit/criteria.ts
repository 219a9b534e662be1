import { combine, cross, dot, norm, normalize, reject, type Vec } from '../algebra/vector.ts';
import type { ShapeCriteria } from './constraints.ts';
import type { Skeleton } from './knots.ts';
import { type Spline, vectorAt } from './spline.ts';
import { type Leg, legsOf, spansBetween } from './turns.ts';

/** The coefficients of t, t² and t³ in a span. */
const coefficients = ({ powers }: Spline, span: number): Vec[] =>
  [1, 2, 3].map((power) => vectorAt(powers, 4 * span + power));

/** The signs that (r′ × r″)·N takes along a leg. It is quadratic in each span, so its extremes tell them all. */
function bendSigns(spline: Spline, { first, last }: Leg, normal: Vec, slack: number): number[] {
  const signs: number[] = [];
  for (let span = first; span <= last; span++) {
    const [b, c, d] = coefficients(spline, span);
    const [constant, linear, square] = [
      2 * dot(cross(b, c), normal),
      6 * dot(cross(b, d), normal),
      6 * dot(cross(c, d), normal),
    ];
    const extreme = -linear / (2 * square);
    for (const t of extreme > 0 && extreme < 1 ? [0, extreme, 1] : [0, 1]) {
      const value = constant + t * (linear + t * square);
      if (Math.abs(value) > slack * norm(b) && Math.sign(value) !== signs.at(-1)) signs.push(Math.sign(value));
    }
  }
  return signs;
}

/** The spans of a spline that break each criterion, found from its polynomials and not from its control polygon. */
export function brokenSpans(
  spline: Spline,
  skeleton: Skeleton,
  tolerance: number,
): Record<keyof ShapeCriteria, number[]> {
  const slack = 1e-6 * tolerance + 1e-14;
  const broken = { convexity: [], inflection: [], collinearity: [], coplanarity: [] } as Record<
    keyof ShapeCriteria,
    number[]
  >;
  for (const leg of legsOf(skeleton, spline.breaks)) {
    const { criterion, first, last, normals } = leg;
    // Beside a straight run the change of sign may be the run itself.
    const allowed = criterion === 'inflection' ? ['1,-1', '1', '-1', ''] : ['1', ''];
    const bent = normals.every((normal) => allowed.includes(bendSigns(spline, leg, normal, slack).join()));
    for (let span = first; span <= last; span++) {
      const [b, c, d] = coefficients(spline, span);
      const crooked = criterion === 'collinearity' && [c, d].some((v) => norm(reject(v, normalize(b))) > slack);
      if (!bent || crooked) broken[criterion].push(span);
    }
  }
  for (const { from, to, point, normal } of skeleton.flats) {
    const { first, last } = spansBetween(spline.breaks, from, to);
    for (let span = first; span <= last; span++) {
      if (spline.breaks[span] === spline.breaks[span + 1]) continue;
      const offsets = [combine(1, vectorAt(spline.powers, 4 * span), -1, point), ...coefficients(spline, span)];
      if (offsets.some((v) => Math.abs(dot(v, normal)) > slack)) broken.coplanarity.push(span);
    }
  }
  return broken;
}

/** The sign of the torsion in each span that is not empty; a cubic's does not change. */
export function torsionSigns(spline: Spline, tolerance: number): number[] {
  const signs: number[] = [];
  for (let span = 0; span < spline.breaks.length - 1; span++) {
    if (spline.breaks[span] === spline.breaks[span + 1]) continue;
    const [b, c, d] = coefficients(spline, span);
    const volume = dot(cross(b, c), d);
    signs.push(Math.abs(volume) > 1e-6 * tolerance * norm(b) * (norm(c) + norm(d) + tolerance) ? Math.sign(volume) : 0);
  }
  return signs;
}
