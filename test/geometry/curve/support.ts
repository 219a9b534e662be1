import { seededRandom, unpackPoints } from '../../../src/geometry/algebra/index.ts';
import { curveDomain, makeCurve, pointOnCurve } from '../../../src/geometry/curve/index.ts';

export const weighted = (point, weight) => [...point.map((x) => x * weight), weight];

export const conicArc = (weight, start = [1, 0], middle = [1, 1], end = [0, 1]) =>
  makeCurve([[weighted(start, 1), weighted(middle, weight), weighted(end, 1)]]);

/** One segment with positive weights. */
export function randomSegment(seed, dim, degree) {
  const { normal } = seededRandom(seed);
  const control = () => weighted(Array.from({ length: dim }, normal), seed % 2 ? Math.exp(normal()) : 1);
  return makeCurve([Array.from({ length: degree + 1 }, control)]);
}

export function samples(curve, count) {
  const [from, to] = curveDomain(curve);
  return Array.from({ length: count + 1 }, (_, i) => pointOnCurve(curve, from + ((to - from) * i) / count));
}

export function distanceToLeg(point, a, b) {
  let [along, length, squared] = [0, 0, 0];
  for (let k = 0; k < a.length; k++) {
    along += (point[k] - a[k]) * (b[k] - a[k]);
    length += (b[k] - a[k]) ** 2;
  }
  const t = length ? Math.min(1, Math.max(0, along / length)) : 0;
  for (let k = 0; k < a.length; k++) squared += (point[k] - a[k] - t * (b[k] - a[k])) ** 2;
  return Math.sqrt(squared);
}

/** The largest distance of dense samples from a polyline, by brute force. */
export function strayFrom(polyline, curve, count = 500) {
  const vertices = unpackPoints(polyline);
  let worst = 0;
  for (const point of samples(curve, count)) {
    let nearest = Infinity;
    for (let i = 1; i < vertices.length; i++)
      nearest = Math.min(nearest, distanceToLeg(point, vertices[i - 1], vertices[i]));
    worst = Math.max(worst, nearest);
  }
  return worst;
}
