import { cross, dot, norm, normalize, subtract, type Vec } from '../algebra/vector.ts';
import type { Outline } from './outline.ts';
import { farthestFromChord, type Run } from './runs.ts';
import { findBends } from './taut-string.ts';
import type { Trace } from './trace.ts';

/** How far the last of four points lies off the plane of the first three, with the sign of the torsion. */
function twist({ points }: Trace, [a, b, c, d]: readonly number[]): number {
  const normal = normalize(cross(subtract(points[b], points[a]), subtract(points[c], points[b])));
  return dot(normal, subtract(points[d], points[c]));
}

/** Where the torsion changes sign between stretches that twist by more than the tube, at the scale of the bends. */
function torsionChanges(trace: Trace, { from, to }: Run, tube: Float64Array): number[] {
  const { turning } = trace;
  const changes: number[] = [];
  const window = [from, from, from, from];
  let [sign, previous, crossing] = [0, 0, from];
  for (let start = from; start < to; start++) {
    window[0] = start;
    for (let k = 1; k < 4; k++) {
      while (window[k] < to && (window[k] <= window[k - 1] || turning[window[k]] < turning[start] + 0.4 * k))
        window[k]++;
    }
    if (window[3] >= to) break;
    const height = twist(trace, window);
    if (height * previous < 0) crossing = (window[1] + window[2]) >> 1;
    previous = height;
    if (Math.abs(height) < 6 * tube[window[1]]) continue;
    if (sign * height < 0) changes.push(crossing);
    sign = Math.sign(height);
  }
  return changes;
}

/** Whether some curve in the tube bends as a leg with these binormals at its ends must. */
function obeys(trace: Trace, { from, to }: Run, first: Vec, second: Vec, tube: Float64Array): boolean {
  const inflected = dot(first, second) < 0;
  return [first, second].every((normal, side) => {
    if (norm(normal) === 0) return true;
    const bends = findBends(trace, from, to, normal, (j) => tube[j] / 2);
    if (!inflected) return bends.every(({ sign }) => sign > 0);
    return bends.length < 2 || (bends.length === 2 && bends[side].sign > 0);
  });
}

/** Adds the torsion, convex and inflection knots of a space curve, and gives the binormals. */
export function outlineSpatial(
  outline: Outline,
  pieces: readonly Run[],
  flats: readonly Run[],
  tube: Float64Array,
): Vec[] {
  const { trace, kinds } = outline;
  for (const index of pieces.flatMap((piece) => torsionChanges(trace, piece, tube))) {
    if (!flats.some(({ from, to }) => from <= index && index <= to)) outline.add(index, 'torsion');
  }
  for (const leg of outline.bentLegs) outline.divide(leg, 1);
  const binormalsByIndex = () => {
    const binormals = outline.binormals();
    return new Map(outline.indices.map((index, k) => [index, binormals[k]]));
  };
  for (let round = 0, before = 0; round < 30 && kinds.size > before; round++) {
    before = kinds.size;
    const binormals = binormalsByIndex();
    for (const leg of outline.bentLegs) {
      const [first, second] = [leg.from, leg.to].map((index) => binormals.get(index) as Vec);
      const apex = farthestFromChord(trace, leg.from, leg.to, tube);
      const unguided = norm(first) + norm(second) === 0;
      if (apex.distance > 1 && (unguided || !obeys(trace, leg, first, second, tube))) outline.add(apex.index, 'convex');
    }
  }
  const binormals = binormalsByIndex();
  const { turning, parameters } = trace;
  const curvature = (j: number) => (turning[j] - turning[j - 1]) / (parameters[j + 1] - parameters[j - 1]);
  for (const { from, to } of outline.bentLegs) {
    if (dot(binormals.get(from) as Vec, binormals.get(to) as Vec) >= 0) continue;
    const [flatter] = [from, to].filter((j) => kinds.get(j) === 'convex').sort((a, b) => curvature(a) - curvature(b));
    if (flatter !== undefined) kinds.set(flatter, 'inflection');
  }
  return [...binormals.values()];
}
