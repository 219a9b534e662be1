import { angleBetween, combine, norm, scale, type Vec } from '../algebra/vector.ts';
import { heading } from '../sphere/arcs.ts';

/** A point of the 3-sphere, followed by its derivative. */
export type State = Float64Array;

/**
 * The point at the part `t` of the great arc between two moving points, where `t` itself changes at `rate`. Motion
 * along the arc is shared linearly and motion across it by sines, which keeps its digits however short the arc is.
 */
function slerp(p: State, q: State, t: number, rate: number, out: State): void {
  let drop = 0;
  for (let k = 0; k < 4; k++) drop += (q[k] - p[k]) * p[k];
  let squared = 0;
  for (let k = 0; k < 4; k++) {
    out[k] = q[k] - p[k] - drop * p[k];
    squared += out[k] * out[k];
  }
  const sine = Math.sqrt(squared);
  const cosine = 1 + drop;
  const angle = Math.atan2(sine, cosine);
  const sin = Math.sin(t * angle);
  const cos = Math.cos(t * angle);
  let alongP = 0;
  let alongQ = 0;
  for (let k = 0; k < 4; k++) {
    if (sine > 0) out[k] /= sine;
    alongP += p[4 + k] * out[k];
    alongQ += q[4 + k] * (cosine * out[k] - sine * p[k]);
  }
  const shareQ = sine > 0 ? sin / sine : t;
  const shareP = cos - cosine * shareQ;
  const along = (1 - t) * alongP + t * alongQ + angle * rate;
  for (let k = 0; k < 4; k++) {
    const way = out[k];
    out[k] = cos * p[k] + sin * way;
    out[4 + k] =
      shareP * (p[4 + k] - alongP * way) +
      shareQ * (q[4 + k] - alongQ * (cosine * way - sine * p[k])) +
      along * (cos * way - sin * p[k]);
  }
}

const [corner, otherCorner, outer, inner] = Array.from({ length: 4 }, () => new Float64Array(8));

function slerpCorners(corners: Float64Array, from: number, to: number, t: number, out: State): void {
  for (let k = 0; k < 4; k++) {
    corner[k] = corners[4 * from + k];
    otherCorner[k] = corners[4 * to + k];
  }
  slerp(corner, otherCorner, t, 1, out);
}

/** Shoemake's spherical quadrangle curve on four packed corners (Wang 1992, §6.4.2). */
export function squadState(corners: Float64Array, t: number, out: State): void {
  slerpCorners(corners, 0, 3, t, outer);
  slerpCorners(corners, 1, 2, t, inner);
  slerp(outer, inner, 2 * t * (1 - t), 2 - 4 * t, out);
}

/** The tangent at `from` that is as long as the great arc to `to`. */
const leg = (from: Vec, to: Vec) => scale(heading(from, to), angleBetween(from, to));

function travel(from: Vec, tangent: Vec): Vec {
  const angle = norm(tangent);
  return angle === 0 ? from : combine(Math.cos(angle), from, Math.sin(angle) / angle, tangent);
}

/**
 * The four corners of each span of a C¹ squad spline. For equal durations they are the usual ones.
 * @param rests whether it stands still at its first and at its last key
 */
export function squadCorners(keys: readonly Vec[], durations: readonly number[], rests: readonly boolean[]): Vec[][] {
  const last = keys.length - 1;
  /** The corner beside key `i` in its span with `other`. */
  function beside(i: number, other: number): Vec {
    const ahead = leg(keys[i], keys[other]);
    if (i === 0 || i === last) return rests[Math.sign(i)] ? travel(keys[i], scale(ahead, -0.5)) : keys[i];
    const share = durations[Math.min(i, other)] / (durations[i - 1] + durations[i]);
    return travel(keys[i], combine((share - 1) / 2, ahead, -share / 2, leg(keys[i], keys[2 * i - other])));
  }
  return durations.map((_, i) => [keys[i], beside(i, i + 1), beside(i + 1, i), keys[i + 1]]);
}
