import type { Points } from '../algebra/points.ts';
import type { Layout, PlacedFace } from '../surface/layout.ts';
import type { Boundary, Chord } from './boundary.ts';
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

/** The edges of the faces as polylines, without the chords that are `hidden`. */
export function edgeLines({ edges, vertices }: Boundary, layout: Layout, hidden: (chord: Chord) => boolean): Points[] {
  const lines: number[][] = [];
  for (const { first, end } of edges) {
    let line: number[] = [];
    for (let chord: Chord | undefined = first; chord; chord = chord.end === end ? undefined : chord.next) {
      if (hidden(chord)) line = [];
      else if (line.length > 0) line.push(chord.end);
      else {
        line = [chord.start, chord.end];
        lines.push(line);
      }
    }
  }
  return lines.map((line) => positionsOf(vertices, line, layout));
}

/** A face's loops in its domain, as closed polylines. */
export function domainLoops({ loops }: PlacedFace): Points[] {
  return loops.map((loop) => {
    const coords: number[] = [];
    for (const side of loop) {
      const steps = side.straight ? 1 : 12;
      for (let i = 0; i < steps; i++) {
        const place = side.place(i / steps);
        coords.push(place[0], place[1]);
      }
    }
    coords.push(coords[0], coords[1]);
    return { dim: 2, coords: new Float64Array(coords) };
  });
}
