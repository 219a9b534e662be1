import { bracketedRoot } from '../algebra/roots.ts';
import type { Vec } from '../algebra/vector.ts';
import type { PatchEvaluator } from '../surface/evaluator.ts';
import { welder } from '../surface/stitch.ts';
import { type Cube, wallsOf } from './cube.ts';
import type { Vertices } from './vertices.ts';

/** Clips triangles, three vertices each, to a cube. New vertices are on the patch and on a wall, and faces share them. */
export function clipper(vertices: Vertices, cube: Cube, gap: number) {
  const { s, t, x, y, z } = vertices;
  const weld = welder(gap);
  const firstAt = new Map<Vec, number>();

  function clipByWall(evaluator: PatchEvaluator, triangles: readonly number[], wall: Vec): number[] {
    const depth = (v: number) => wall[0] * x[v] + wall[1] * y[v] + wall[2] * z[v] + wall[3] + gap;
    const crossings = new Map<number, number>();
    const crossing = (inner: number, outer: number) => {
      const known = crossings.get(inner * 2 ** 26 + outer);
      if (known !== undefined) return known;
      const share = bracketedRoot(
        (share) => {
          const jet = evaluator.at(s[inner] + share * (s[outer] - s[inner]), t[inner] + share * (t[outer] - t[inner]));
          return Math.max(share === 0 ? 0 : -1e300, wall[0] * jet[0] + wall[1] * jet[1] + wall[2] * jet[2] + wall[3]);
        },
        0,
        1,
      );
      const vertex = share === 0 ? inner : vertices.addBetween(evaluator, inner, outer, share);
      const point = weld(vertices.point(vertex));
      if (share > 0) vertices.weld(vertex, firstAt.get(point) ?? vertex);
      firstAt.set(point, vertex);
      crossings.set(inner * 2 ** 26 + outer, vertex);
      return vertex;
    };
    const clipped: number[] = [];
    const kept: number[] = [];
    for (let first = 0; first < triangles.length; first += 3) {
      let count = 0;
      for (let k = 0; k < 3; k++) {
        const a = triangles[first + k];
        const b = triangles[first + ((k + 1) % 3)];
        if (depth(a) >= 0) kept[count++] = a;
        if (depth(a) >= 0 !== depth(b) >= 0) kept[count++] = depth(a) >= 0 ? crossing(a, b) : crossing(b, a);
      }
      for (let k = 2; k < count; k++) clipped.push(kept[0], kept[k - 1], kept[k]);
    }
    return clipped;
  }
  return (evaluator: PatchEvaluator, triangles: number[]): number[] =>
    wallsOf(cube).reduce((rest: number[], wall) => clipByWall(evaluator, rest, wall), triangles);
}
