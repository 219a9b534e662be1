import { distance, dot, lerp, norm, normalize, reject, subtract, type Vec } from '../algebra/vector.ts';
import type { Site } from '../surface/sheet.ts';
import { nearestOnSide, type Stretch } from '../surface/stitch.ts';

/** A mesh vertex. Faces that meet there hold the very same `point`. */
export interface Vertex extends Pick<Site, 's' | 't' | 'weight' | 'point'> {
  readonly normal: Vec;
}

/** Whether all the points are beyond one wall of the cube of half-width `reach`, or far beyond any. */
export function beyondBox(points: readonly Vec[], reach: number): boolean {
  const wall = (k: number) => points.every((p) => p[k] > reach) || points.every((p) => p[k] < -reach);
  return [0, 1, 2].some(wall) || points.every((p) => norm(p) > 6 * reach);
}

/**
 * Samples an edge once for all the faces along it, so that no crack can open. Each list runs with its stretch.
 * Steps shrink to `tip` towards its ends, where it may touch another edge.
 */
export function sampleEdge(edge: readonly Stretch[], tolerance: number, reach: number, tip: number) {
  const [first] = edge;
  const stop = (ts: number[], point: Vec) => ({
    ts,
    point,
    vertices: edge.map(({ side }, i): Vertex => {
      const { s, t, weight } = side.site(ts[i]);
      return { s, t, weight, point, normal: side.normal(ts[i]) };
    }),
  });
  type Stop = ReturnType<typeof stop>;
  const forward = edge.map(({ ends }) => ends[0] === first.ends[0]);
  const end = (last: boolean) =>
    stop(
      edge.map(({ from, to }, i) => (forward[i] === last ? to : from)),
      first.ends[last ? 1 : 0],
    );
  const stops = [end(false)];
  let deviation = 0;

  function divide(a: Stop, b: Stop, depth: number): void {
    const between = (i: number, share: number) => edge[i].side.site(a.ts[i] + share * (b.ts[i] - a.ts[i]));
    const probes = [0.25, 0.5, 0.75].map((share) => between(0, share).point);
    const chord = subtract(b.point, a.point);
    const length = norm(chord);
    const sag = 1.05 * Math.max(...probes.map((p) => norm(reject(subtract(p, a.point), normalize(chord)))));
    const strained = a.vertices.some((v, i) => {
      const [w, middle] = [b.vertices[i], between(i, 0.5)];
      // The domain polygon must follow the trim curve, or vertices inside it could fall outside the face.
      const [ds, dt] = [w.s - v.s, w.t - v.t];
      const bulge = Math.abs((middle.s - v.s) * dt - (middle.t - v.t) * ds) / (ds * ds + dt * dt);
      const turn = distance(v.normal, w.normal);
      return (
        bulge > 0.04 ||
        v.weight * w.weight <= 0 ||
        (depth < 7 &&
          (turn > 0.4 || (turn * length > 400 * tolerance && Math.abs(dot(v.normal, normalize(chord))) < turn / 8)))
      );
    });
    const far = beyondBox([a.point, b.point, ...probes], reach);
    const wild = Math.max(norm(a.point), norm(b.point)) > 3 * reach;
    const blunt = length > tip && first.ends.some((corner) => distance(corner, probes[1]) < 3 * length);
    const wanted = first.collapsed
      ? depth < 3
      : (depth < 3 && reach < 1e9) || (!far && (sag > 0.6 * tolerance || strained || wild || blunt));
    if (!wanted || depth >= 24) {
      if (!far && !first.collapsed) deviation = Math.max(deviation, sag);
      stops.push(b);
      return;
    }
    const point = first.collapsed ? a.point : probes[1];
    const ts = edge.map(({ side }, i) =>
      i === 0
        ? lerp([a.ts[0]], [b.ts[0]], 0.5)[0]
        : nearestOnSide(side, point, Math.min(a.ts[i], b.ts[i]), Math.max(a.ts[i], b.ts[i])),
    );
    const middle = stop(ts, point);
    divide(a, middle, depth + 1);
    divide(middle, b, depth + 1);
  }
  divide(stops[0], end(true), 0);
  const lists = edge.map((_, i) => (forward[i] ? stops : stops.toReversed()).map(({ vertices }) => vertices[i]));
  return { lists, deviation };
}
