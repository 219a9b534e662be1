import { bracketedRoot } from '../algebra/bernstein.ts';
import type { Sheet } from '../surface/sheet.ts';
import type { Vertex } from './boundary.ts';
import { vertexBetween } from './refine.ts';

/** The parts of triangles inside the cube of half-width `reach`. New vertices are on the patch and on a wall. */
export function clipToBox(sheet: Sheet, triangles: Vertex[][], reach: number): Vertex[][] {
  for (let wall = 0; wall < 6; wall++) {
    const depth = ({ point }: Vertex) => reach * (1 + wall * 1e-12) - (wall < 3 ? point[wall] : -point[wall - 3]);
    const crossings = new Map<Vertex, Map<Vertex, Vertex>>();
    const crossing = (inner: Vertex, outer: Vertex) => {
      const known = crossings.get(inner) ?? new Map<Vertex, Vertex>();
      const at = (share: number) => vertexBetween(sheet, inner, outer, share);
      const vertex = known.get(outer) ?? at(bracketedRoot((share) => depth(at(share)), 0, 1));
      crossings.set(inner, known.set(outer, vertex));
      return vertex;
    };
    triangles = triangles.flatMap((triangle) => {
      const kept = triangle.flatMap((a, i) => {
        const b = triangle[(i + 1) % 3];
        if (depth(a) >= 0) return depth(b) >= 0 ? [a] : [a, crossing(a, b)];
        return depth(b) >= 0 ? [crossing(b, a)] : [];
      });
      return kept.slice(2).map((vertex, i) => [kept[0], kept[i + 1], vertex]);
    });
  }
  return triangles;
}
