import { unpackPoints } from '../../../src/geometry/algebra/index.ts';

/** The edges that are not run as often one way as the other, equal positions counting as one. */
export function freeEdges({ positions, triangles }) {
  const keys = unpackPoints(positions).map(String);
  const firsts = new Map(keys.map((key, i) => [key, i]));
  const ids = keys.map((key) => firsts.get(key));
  const balance = new Map();
  for (let i = 0; i < triangles.length; i++) {
    const [a, b] = [ids[triangles[i]], ids[triangles[i % 3 === 2 ? i - 2 : i + 1]]];
    const key = Math.min(a, b) * ids.length + Math.max(a, b);
    balance.set(key, (balance.get(key) ?? 0) + Math.sign(a - b));
  }
  return [...balance].filter(([, runs]) => runs !== 0).map(([key]) => [key % ids.length, Math.floor(key / ids.length)]);
}

// None of these is a place that the mesher probes.
const BLENDS = [
  [0.4, 0.6, 0],
  [0, 0.4, 0.6],
  [0.6, 0, 0.4],
  [0.25, 0.35, 0.4],
  [0.45, 0.4, 0.15],
  [0.7, 0.3, 0],
];

/** Each triangle's vertex indices, twice its vector area, and some points in it. */
export function samplesOf({ positions, triangles }, points = unpackPoints(positions)) {
  return Array.from({ length: triangles.length / 3 }, (_, i) => {
    const corners = [triangles[3 * i], triangles[3 * i + 1], triangles[3 * i + 2]];
    const [a, b, c] = corners.map((corner) => points[corner]);
    const minor = (j, k) => (b[j] - a[j]) * (c[k] - a[k]) - (b[k] - a[k]) * (c[j] - a[j]);
    const samples = BLENDS.map((blend) => a.map((x, k) => blend[0] * x + blend[1] * b[k] + blend[2] * c[k]));
    return { corners, facet: [minor(1, 2), minor(2, 0), minor(0, 1)], samples };
  });
}
