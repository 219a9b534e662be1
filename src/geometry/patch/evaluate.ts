import { type Points, packPoints } from '../algebra/points.ts';
import { combine, norm, scale, subtract, type Vec } from '../algebra/vector.ts';
import { formatPoint, GeometryError, type Reporter } from '../errors.ts';
import { normalAt, sheetOf } from '../surface/sheet.ts';
import { domainPoints } from './extend.ts';
import { localPatch } from './net.ts';
import type { Patch } from './patch.ts';
import { patchComplements } from './weights.ts';

export interface PatchEvaluationOptions extends Reporter {
  /**
   * `affine` (the default) is the patch's own plane, where u = 1 − s − t. `projective` is DeRose's domain, which holds
   * the whole surface: u = 1 − |s| − |t| over the diamond |s| + |t| ≤ 1, or 1 − |s| and 1 − |t| over the square from
   * −1 to 1 (Teller and Séquin 1990, §7.6.4).
   */
  readonly domain?: 'affine' | 'projective';
}

/** The patch and its complements, by the signs (+, +), (−, +), (+, −), (−, −) of s and t in the projective domain. */
function quadrants(patch: Patch): Patch[] {
  const others = patchComplements(patch);
  return [patch, ...(patch.domain === 'square' ? others : [others[1], others[2], others[0]])];
}

/**
 * Points and unit normals, along ∂/∂s × ∂/∂t, at parameters inside the domain or beyond it. A normal is zero where the
 * patch is only a curve.
 * @throws GeometryError where the weight is 0
 */
export function evaluatePatch(
  patch: Patch,
  parameters: Points,
  { domain = 'affine', progress }: PatchEvaluationOptions = {},
): { points: Points; normals: Points } {
  const { local, extent } = localPatch(patch);
  const sheets = (domain === 'projective' ? quadrants(local) : [local]).map((each) => sheetOf(each, [0, 0, 0], 1));
  const middle = patch.domain === 'square' ? [1 / 2, 1 / 2] : [1 / 3, 1 / 3];
  const places = domainPoints(parameters, 'parameters');
  const [points, normals]: Vec[][] = [[], []];
  for (const [i, place] of places.entries()) {
    if (i % 4096 === 0) progress?.(i / places.length);
    const [left, below] = place.map((x) => Number(domain === 'projective' && x < 0));
    const [s, t] = [left ? -place[0] : place[0], below ? -place[1] : place[1]];
    const sheet = sheets[left + 2 * below];
    const site = sheet(s, t);
    if (!(Math.abs(site.weight) > 1e-50 && norm(site.point) < 1e14))
      throw new GeometryError(`the patch has no finite point at ${formatPoint(place)}: its weight is 0`, 'parameters');
    points.push(combine(1, extent.center, extent.radius, site.point));
    const inward = subtract(middle, [s, t]);
    const normal = normalAt(sheet, site, norm(inward) > 0.1 ? inward : undefined);
    normals.push(left === below ? normal : scale(normal, -1));
  }
  return { points: packPoints(points, 3), normals: packPoints(normals, 3) };
}
