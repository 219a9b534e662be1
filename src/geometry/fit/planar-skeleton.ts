import { dot, scale, type Vec } from '../algebra/vector.ts';
import { NO_BINORMAL, type Outline } from './outline.ts';
import type { Run } from './runs.ts';
import { type Bend, findBends } from './taut-string.ts';

/** Adds the inflection and convex knots of a curve in the plane across `normal`, and gives the binormals. */
export function outlinePlanar(outline: Outline, pieces: readonly Run[], normal: Vec, tube: Float64Array): Vec[] {
  const { trace, closed, kinds } = outline;
  const loop = closed && kinds.get(0) !== 'corner';
  const bends: Bend[] = [];
  for (const piece of pieces) {
    const found = findBends(trace, piece.from, piece.to, normal, (j) => tube[j], loop);
    for (const bend of found) bends.push(bend);
    for (const { from } of found.slice(1)) outline.add(from, 'inflection');
    // No bend is needed, but one fits at least as well as a line.
    if (found.length === 0) {
      const [gentle] = findBends(trace, piece.from, piece.to, normal, (j) => tube[j] / 8);
      bends.push({ ...piece, sign: gentle?.sign ?? 1 });
    }
  }
  // Each bend needs a vertex of its own, since an inflection knot may turn either way.
  const owns = (index: number) => kinds.get(index) === 'linear';
  const last = trace.points.length - 1;
  for (const leg of outline.bentLegs) {
    const atSeam = loop && bends[0].sign === bends[bends.length - 1].sign && (leg.from === 0 || leg.to === last);
    outline.divide(leg, owns(leg.from) || owns(leg.to) || atSeam ? 1 : 2);
  }
  const { indices } = outline;
  const binormals = outline.binormals();
  let bend = 0;
  const signs = indices.map((index, k) => {
    while (bends[bend].to < index) bend++;
    const kind = kinds.get(index);
    if (kind === 'corner' || (kind === 'end' && !closed)) return 0;
    return kind === 'inflection' ? Math.sign(dot(binormals[k], normal)) || 1 : bends[bend].sign;
  });
  if (loop) signs[signs.length - 1] = signs[0];
  return signs.map((sign) => (sign === 0 ? NO_BINORMAL : scale(normal, sign)));
}
