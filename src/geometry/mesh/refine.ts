import { cross, dot, norm, subtract } from '../algebra/vector.ts';
import type { PlacedFace } from '../surface/layout.ts';
import { distanceToSheet, normalAt, type Sheet } from '../surface/sheet.ts';
import { beyondBox, type Vertex } from './boundary.ts';
import { anticlockwise, next, Triangulation } from './triangulation.ts';

export function vertexBetween(sheet: Sheet, a: Vertex, b: Vertex, share: number): Vertex {
  const site = sheet(a.s + share * (b.s - a.s), a.t + share * (b.t - a.t));
  return { s: site.s, t: site.t, weight: site.weight, point: site.point, normal: normalAt(sheet, site) };
}

const domainSpan = (a: Vertex, b: Vertex) => (a.s - b.s) ** 2 + (a.t - b.t) ** 2;

/** Squared length in a metric that counts the turning of the normal: triangles stretch along flat directions. */
function span(a: Vertex, b: Vertex): number {
  let sum = 1e-6 * domainSpan(a, b);
  for (let k = 0; k < 3; k++) sum += (a.normal[k] - b.normal[k]) ** 2 + 0.1 * (a.point[k] - b.point[k]) ** 2;
  return sum;
}

/** The cotangent of the angle at `apex`. */
function cotangent(metric: typeof span, a: Vertex, b: Vertex, apex: Vertex): number {
  const [p, q] = [metric(a, apex), metric(b, apex)];
  const product = (p + q - metric(a, b)) / 2;
  return product / Math.sqrt(Math.max(p * q - product * product, 1e-60));
}

const PROBES = [
  [1 / 3, 1 / 3],
  [0.5, 0],
  [0, 0.5],
  [0.5, 0.5],
];

/** The distance from a triangle to the patch: the peak of the quadratic through its edges' misses, and its centre's. */
function deviationOf(sheet: Sheet, [a, b, c]: Vertex[], tolerance: number): number {
  const [centre, x, y, z] = PROBES.map(([u, v]) => {
    const mix = (p: number, q: number, r: number) => p + u * (q - p) + v * (r - p);
    const target = a.point.map((p, k) => mix(p, b.point[k], c.point[k]));
    return distanceToSheet(sheet, target, mix(a.s, b.s, c.s), mix(a.t, b.t, c.t), 0.3 * tolerance);
  });
  const longest = Math.max(x, y, z);
  const acute = x + y + z > 2 * longest;
  const peak = acute ? (4 * x * y * z) / (2 * (x * y + y * z + z * x) - x * x - y * y - z * z) : longest;
  return 1.04 * Math.max(centre, peak);
}

/**
 * Triangulates a face inside its sampled loops, and splits edges until every triangle is measured to be within the
 * tolerance. On an endless face, triangles beyond the box of half-width `reach` are left out.
 */
export function refineFace({ sheet, endless }: PlacedFace, loops: Vertex[][], tolerance: number, reach: number) {
  const mesh = new Triangulation(loops);
  const { corners, twins } = mesh;
  const budget = 10_000 + 4 * corners.length + (100 * (endless ? reach : 1)) / tolerance;
  const tame = (list: Vertex[]) =>
    !endless || list.every((v) => v.weight * list[0].weight > 0 && norm(v.point) < 4 * reach);
  const pending = new Set<number>();
  const deviations: number[] = [];
  function legalize(edges: number[], inSpace = true): void {
    for (let steps = 1000 + 200 * edges.length; edges.length > 0; steps--) {
      const edge = edges.pop() as number;
      pending.add(edge - (edge % 3));
      if (twins[edge] < 0 || steps < 0) continue;
      const quad = mesh.quad(edge);
      const [a, b, c, d] = quad;
      if (!anticlockwise(a, d, c) || !anticlockwise(b, c, d)) continue;
      const metric = inSpace && tame(quad) ? span : domainSpan;
      if (cotangent(metric, a, b, c) + cotangent(metric, a, b, d) < -1e-6) edges.push(...mesh.flip(edge));
    }
  }
  const everyEdge = () => corners.map((_, edge) => edge);
  // Lengths in space mean nothing until no edge goes a long way round, as all do on a sphere with a small hole.
  for (let round = 0, before = 0; round < 8 && corners.length > before; round++) {
    before = corners.length;
    for (const edge of everyEdge()) {
      if (twins[edge] < edge) continue;
      const [from, to] = mesh.quad(edge);
      if (domainSpan(from, to) < 0.01) continue;
      const vertex = vertexBetween(sheet, from, to, 0.5);
      const turns = [from, to].some(({ normal }) => dot(normal, vertex.normal) < 0.6);
      if (turns) legalize(mesh.split(edge, vertex), false);
    }
  }
  legalize(everyEdge());
  for (const first of pending) {
    pending.delete(first);
    const triangle = corners.slice(first, first + 3);
    const [a, b, c] = triangle;
    const metric = tame(triangle) ? span : domainSpan;
    const edges = [first, first + 1, first + 2];
    const length = (e: number) => metric(corners[e], corners[next(e)]);
    const size = Math.max(domainSpan(a, b), domainSpan(b, c), domainSpan(c, a));
    deviations[first / 3] = -1;
    if (endless && size < 0.01) {
      const middles = edges.map((e) => vertexBetween(sheet, corners[e], corners[next(e)], 0.5));
      if (
        beyondBox(
          [...triangle, ...middles].map(({ point }) => point),
          reach,
        )
      )
        continue;
    }
    if (metric === span) {
      const deviation = deviationOf(sheet, triangle, tolerance);
      const facet = cross(subtract(b.point, a.point), subtract(c.point, a.point));
      const area = norm(facet);
      const tilted = area > 1e-7 && triangle.filter(({ normal }) => dot(normal, facet) < 0.85 * area).length > 1;
      deviations[first / 3] = deviation;
      if (deviation <= tolerance && !tilted) continue;
      // A triangle that leans on a longer boundary edge only gets thinner: that edge has to be sampled more finely.
      const apex = (e: number) => cotangent(span, corners[e], corners[next(e)], corners[next(next(e))]);
      if (edges.some((e) => twins[e] < 0 && apex(e) < (deviation <= tolerance ? 0 : -3))) continue;
      if (deviation <= tolerance && size < 1e-4) continue;
    }
    const [edge] = edges.filter((e) => twins[e] >= 0).sort((e, f) => length(f) - length(e));
    if (edge === undefined || corners.length > budget) continue;
    const [from, to, left, right] = mesh.quad(edge);
    if (domainSpan(from, to) < (metric === span ? 1e-11 : 1e-7)) continue;
    const vertex = vertexBetween(sheet, from, to, 0.5);
    if (anticlockwise(from, vertex, left) || anticlockwise(to, vertex, right)) legalize(mesh.split(edge, vertex));
  }
  // At a base point no triangle converges. What is left there would be a spike: it is dropped, and counts as a miss.
  const spike = endless ? Math.max(4 * tolerance, 0.02) : Number.POSITIVE_INFINITY;
  const triangles = deviations.flatMap((deviation, i) =>
    deviation < 0 || deviation > spike ? [] : [corners.slice(3 * i, 3 * i + 3)],
  );
  return {
    triangles,
    deviation: deviations.reduce(
      (most, deviation) => Math.max(most, Math.min(deviation, endless ? reach : deviation)),
      0,
    ),
  };
}
