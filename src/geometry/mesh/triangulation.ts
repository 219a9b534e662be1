import constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import type { Vertex } from './boundary.ts';

// The package's types describe its CommonJS build, where the class is one `default` further down.
const Constrainautor = constrainautor as unknown as typeof constrainautor.default;

export const next = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);

/** Whether three vertices run anticlockwise in the domain, by more than rounding. */
export function anticlockwise(a: Vertex, b: Vertex, c: Vertex): boolean {
  const [p, q, u, v] = [b.s - a.s, b.t - a.t, c.s - a.s, c.t - a.t];
  return p * v - q * u > 1e-9 * (p * p + q * q + u * u + v * v);
}

/** Triangles in a domain, as half-edges: edge `e` starts at `corners[e]`, and `twins[e]` is −1 on the boundary. */
export class Triangulation {
  readonly corners: Vertex[] = [];
  readonly twins: number[] = [];

  /** @throws Error when the loops cross */
  constructor(loops: readonly (readonly Vertex[])[]) {
    const vertices: Vertex[] = [];
    const seen = new Map<Vertex['point'], number[]>();
    const indexOf = (v: Vertex) => {
      const known = seen.get(v.point) ?? [];
      const same = known.find((i) => Math.hypot(vertices[i].s - v.s, vertices[i].t - v.t) < 1e-7);
      if (same !== undefined) return same;
      seen.set(v.point, [...known, vertices.length]);
      return vertices.push(v) - 1;
    };
    const sides = loops
      .map((loop) => loop.map(indexOf))
      .flatMap((loop) => loop.map((v, i): [number, number] => [v, loop[(i + 1) % loop.length]]))
      .filter(([a, b]) => a !== b);
    // A distant frame keeps nearly collinear boundary points off the hull, where they would make slivers.
    const far = 100 * vertices.reduce((most, { s, t }) => Math.max(most, Math.abs(s), Math.abs(t)), 0);
    const frame = [-far, -far, far, -far, 0, far];
    const delaunay = new Delaunator(
      Float64Array.from([...vertices.flatMap(({ s, t }) => [s, -t]), ...frame.map((x, i) => (i % 2 ? -x : x))]),
    );
    new Constrainautor(delaunay, sides);
    const { triangles, halfedges } = delaunay;
    const keys = new Set(sides.map(([a, b]) => a * 2 ** 26 + b));
    const onBoundary = (e: number) => keys.has(triangles[e] * 2 ** 26 + triangles[next(e)]);
    const inside = new Map<number, number>();
    const enter = (e: number) => inside.has(e - (e % 3)) || inside.set(e - (e % 3), 3 * inside.size);
    for (let e = 0; e < triangles.length; e++) if (onBoundary(e)) enter(e);
    for (const first of inside.keys()) {
      for (let e = first; e < first + 3; e++) {
        if (triangles[e] >= vertices.length) throw new Error('the face is not on the left of its loops');
        const twin = onBoundary(e) ? -1 : halfedges[e];
        if (twin >= 0) enter(twin);
        this.corners.push(vertices[triangles[e]]);
        this.twins.push(twin < 0 ? -1 : (inside.get(twin - (twin % 3)) as number) + (twin % 3));
      }
    }
  }

  /** The edge's ends, the corner across from it, and the corner across from its twin. */
  quad(edge: number): Vertex[] {
    const { corners, twins } = this;
    return [corners[edge], corners[next(edge)], corners[next(next(edge))], corners[next(next(twins[edge]))]];
  }

  private link(a: number, b: number): void {
    this.twins[a] = b;
    if (b >= 0) this.twins[b] = a;
  }

  /** Replaces an inner edge by the other diagonal, and gives the four edges around it. */
  flip(edge: number): number[] {
    const twin = this.twins[edge];
    const [, , c, d] = this.quad(edge);
    const [before, twinBefore] = [next(next(edge)), next(next(twin))];
    const [outer, twinOuter] = [this.twins[before], this.twins[twinBefore]];
    this.corners[edge] = d;
    this.corners[twin] = c;
    this.link(edge, twinOuter);
    this.link(twin, outer);
    this.link(before, twinBefore);
    return [edge, next(edge), twin, next(twin)];
  }

  /** Puts a vertex on an inner edge, and gives the four edges around it. */
  split(edge: number, vertex: Vertex): number[] {
    const twin = this.twins[edge];
    const [first, second] = [edge, twin].map((e) => {
      const added = this.corners.length;
      this.corners.push(vertex, this.corners[next(e)], this.corners[next(next(e))]);
      this.twins.push(-1, -1, -1);
      this.link(added + 1, this.twins[next(e)]);
      this.link(added + 2, next(e));
      this.corners[next(e)] = vertex;
      return added;
    });
    this.link(edge, second);
    this.link(twin, first);
    return [next(next(edge)), next(next(twin)), first + 1, second + 1];
  }
}
