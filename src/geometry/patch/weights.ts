import { scale, type Vec } from '../algebra/vector.ts';
import { formatNumber, formatPoint, GeometryError, type Reporter } from '../errors.ts';
import { netDegrees, netIndex, netPowers } from './net.ts';
import type { Patch } from './patch.ts';

/** Multiplies the control point with the powers i of s and j of t by all·alongSⁱ·alongTʲ. The surface stays the same. */
function reweigh<P extends Patch>(patch: P, all: number, alongS: number, alongT: number): P {
  const control = netPowers(patch).map(([i, j], k) =>
    scale(patch.control[k], all * alongS ** i * alongT ** j).map((x) => x + 0),
  );
  return { ...patch, control };
}

/**
 * The three patches that make up the rest of a patch's surface (Teller and Séquin 1990, §7.6.3, §10.2). A triangle's
 * reverse the sign of u, of s and of t; a square's that of s, of t and of both.
 */
export function patchComplements(patch: Patch): Patch[] {
  const [inS, inT] = [reweigh(patch, 1, -1, 1), reweigh(patch, 1, 1, -1)];
  if (patch.domain === 'square') return [inS, inT, reweigh(patch, 1, -1, -1)];
  return [reweigh(patch, (-1) ** patch.degree, -1, -1), inS, inT];
}

/**
 * The same piece of surface with weight 1 at the corners (0, 0), (1, 0) and (0, 1) (Wang 1992, eq. 3.6). The fourth
 * corner of a square keeps the cross ratio of the four weights, with a notice when that is not 1.
 * @param options.input the name that an error is reported on
 * @throws GeometryError when those weights are not of one sign
 */
export function normalizeCornerWeights<P extends Patch>(
  patch: P,
  { warn, input = 'patch' }: Reporter & { readonly input?: string } = {},
): P {
  const [m, n] = netDegrees(patch);
  const corners = [0, netIndex(patch, m, 0), netIndex(patch, 0, n)];
  const [a, b, c] = corners.map((k) => patch.control[k][3]);
  if (a === 0 || Math.sign(b) !== Math.sign(a) || Math.sign(c) !== Math.sign(a)) {
    throw new GeometryError(
      `the corner weights ${formatPoint([a, b, c])} are not of one sign: an edge reaches infinity, so they cannot all be 1`,
      input,
    );
  }
  const even = reweigh(patch, 1 / a, (a / b) ** (1 / m), (a / c) ** (1 / n));
  const control = even.control.map((point, k) => (corners.includes(k) ? point.map((x) => x / point[3]) : point));
  const fourth = control[control.length - 1][3];
  if (Math.abs(fourth - 1) > 1e-12)
    warn?.(`the fourth corner has the weight ${formatNumber(fourth)}, which no such change of parameters can make 1`);
  return { ...patch, control };
}

/**
 * The same piece of surface, with the point that was at `middle` now at the middle of the domain: the projective change
 * of parameters that keeps the corners (Wang 1992, §3.2.1).
 * @throws GeometryError unless `middle` is inside the domain
 */
export function reparameterizePatch<P extends Patch>(patch: P, middle: Vec): P {
  const [s, t] = middle;
  const [sRest, tRest] = patch.domain === 'square' ? [1 - s, 1 - t] : [1 - s - t, 1 - s - t];
  if (Math.min(s, t, sRest, tRest) > 0 && middle.slice(2).every((x) => x === 0))
    return reweigh(patch, 1, s / sRest, t / tRest);
  throw new GeometryError(`${formatPoint(middle)} is not inside the ${patch.domain} of the parameters`, 'middle');
}
