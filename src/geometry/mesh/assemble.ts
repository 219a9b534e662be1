import { type Points, packPoints } from '../algebra/points.ts';
import type { Layout } from '../surface/layout.ts';
import { type Boundary, type Chord, chordsFrom } from './boundary.ts';
import { beyondCube, type Cube } from './cube.ts';
import type { Mesh } from './mesh.ts';
import type { Vertices } from './vertices.ts';

function positionsOf({ x, y, z }: Vertices, list: readonly number[], { origin, unit }: Layout): Points {
  const coords = new Float64Array(3 * list.length);
  for (let i = 0; i < list.length; i++) {
    coords[3 * i] = origin[0] + unit * x[list[i]];
    coords[3 * i + 1] = origin[1] + unit * y[list[i]];
    coords[3 * i + 2] = origin[2] + unit * z[list[i]];
  }
  return { dim: 3, coords };
}

/** A copy of an apex, with the normal that it has when approached through a triangle. */
function apexIn(vertices: Vertices, layout: Layout, face: number, apex: number, b: number, c: number): number {
  const { s, t, nx, ny, nz } = vertices;
  const { evaluator } = layout.faces[face];
  const copy = vertices.addBetween(evaluator, apex, apex, 0);
  const [ds, dt] = [s[b] + s[c] - 2 * s[apex], t[b] + t[c] - 2 * t[apex]];
  const length = Math.hypot(ds, dt);
  [nx[copy], ny[copy], nz[copy]] = evaluator.limitNormal(s[apex], t[apex], ds / length, dt / length);
  vertices.weld(copy, apex);
  return copy;
}

/**
 * Joins the faces' triangles, three vertices each. It shares a vertex wherever position and normal agree; along a
 * crease the position is repeated exactly.
 */
export function assemble(vertices: Vertices, byFace: readonly (readonly number[])[], layout: Layout): Mesh {
  const { anchor, nx, ny, nz } = vertices;
  const used: number[] = [];
  const indices = new Array<number>(anchor.length).fill(-1);
  // The mesh vertices at an anchor, as a linked list.
  const latest = new Array<number>(anchor.length).fill(-1);
  const earlier: number[] = [];
  const indexOf = (v: number) => {
    if (indices[v] >= 0) return indices[v];
    let index = latest[anchor[v]];
    while (index >= 0 && vertices.turnSpan(used[index], v) > 1e-12) index = earlier[index];
    if (index < 0) {
      index = used.push(v) - 1;
      earlier.push(latest[anchor[v]]);
      latest[anchor[v]] = index;
    }
    indices[v] = index;
    return index;
  };
  const triangles = new Uint32Array(byFace.reduce((count, { length }) => count + length, 0));
  let end = 0;
  byFace.forEach((corners, face) => {
    const smooth = (v: number, b: number, c: number) =>
      vertices.isApex(v) ? apexIn(vertices, layout, face, v, b, c) : v;
    for (let i = 0; i < corners.length; i += 3) {
      const a = smooth(corners[i], corners[i + 1], corners[i + 2]);
      const b = smooth(corners[i + 1], corners[i + 2], corners[i]);
      const c = smooth(corners[i + 2], corners[i], corners[i + 1]);
      if (anchor[a] === anchor[b] || anchor[b] === anchor[c] || anchor[c] === anchor[a]) continue;
      // Where a patch has no normal at all, it has no area.
      if (vertices.isApex(a) || vertices.isApex(b) || vertices.isApex(c)) continue;
      triangles[end++] = indexOf(a);
      triangles[end++] = indexOf(b);
      triangles[end++] = indexOf(c);
    }
  });
  const normals = new Float64Array(3 * used.length);
  for (let i = 0; i < used.length; i++) {
    normals[3 * i] = nx[used[i]];
    normals[3 * i + 1] = ny[used[i]];
    normals[3 * i + 2] = nz[used[i]];
  }
  return {
    positions: positionsOf(vertices, used, layout),
    triangles: triangles.slice(0, end),
    normals: { dim: 3, coords: normals },
  };
}

/** The faces' edges as polylines. Those of endless faces are broken off where they leave the cube. */
export function edgeLines({ edges, vertices }: Boundary, layout: Layout, cube: Cube): Points[] {
  const lines: number[][] = [];
  for (const { first, end } of edges) {
    const { endless } = layout.faces[first.face];
    const reach = (v: number) => {
      if (endless && beyondCube(cube, [vertices.point(v)])) lines.push([]);
      else lines[lines.length - 1].push(v);
    };
    lines.push([]);
    reach(first.start);
    for (let chord: Chord | undefined = first; chord; chord = chord.end === end ? undefined : chord.next)
      reach(chord.end);
  }
  return lines.filter(({ length }) => length > 1).map((line) => positionsOf(vertices, line, layout));
}

/** Each face's loops in its domain. */
export function domainLoops({ loops, vertices: { s, t } }: Boundary): Points[][] {
  const outline = (first: Chord) => packPoints([...chordsFrom(first), first].map(({ start }) => [s[start], t[start]]));
  return loops.map((firsts) => firsts.map(outline));
}
