import { extentOf, type Points, pointCount, pointsInDimension } from '../algebra/points.ts';
import type { Mesh } from './mesh.ts';

/** For each point, the first one with the same coordinates, through a hash table of their bits. */
function firstOfEach(points: Points): Int32Array {
  const coords = points.coords.map((x) => x + 0);
  const bits = new Int32Array(coords.buffer);
  const firsts = new Int32Array(pointCount(points));
  const table = new Int32Array(2 ** Math.ceil(Math.log2(2 * firsts.length + 1))).fill(-1);
  const mask = table.length - 1;
  for (let i = 0; i < firsts.length; i++) {
    let slot = 0;
    for (let k = 6 * i; k < 6 * i + 6; k++) {
      slot = Math.imul(slot ^ bits[k], 0x9e3779b1);
      slot ^= slot >>> 15;
    }
    for (slot &= mask; table[slot] >= 0; slot = (slot + 1) & mask) {
      const [p, q] = [3 * i, 3 * table[slot]];
      if (coords[p] === coords[q] && coords[p + 1] === coords[q + 1] && coords[p + 2] === coords[q + 2]) break;
    }
    if (table[slot] < 0) table[slot] = i;
    firsts[i] = table[slot];
  }
  return firsts;
}

/** Whether every edge is run once each way. */
function isClosed(triangles: Uint32Array, firsts: Int32Array): boolean {
  // The edges that leave each vertex, and those that arrive, as linked lists.
  const [leaving, arriving, left, arrived] = [0, 1, 2, 3].map(() => new Int32Array(firsts.length).fill(-1));
  const [nextLeaving, nextArriving] = [0, 1].map(() => new Int32Array(triangles.length));
  const head = (edge: number) => firsts[triangles[edge % 3 === 2 ? edge - 2 : edge + 1]];
  for (let edge = 0; edge < triangles.length; edge++) {
    const from = firsts[triangles[edge]];
    nextLeaving[edge] = leaving[from];
    nextArriving[edge] = arriving[head(edge)];
    leaving[from] = arriving[head(edge)] = edge;
  }
  for (let v = 0; v < firsts.length; v++) {
    for (let edge = arriving[v]; edge >= 0; edge = nextArriving[edge]) arrived[firsts[triangles[edge]]] = v;
    for (let edge = leaving[v]; edge >= 0; edge = nextLeaving[edge]) {
      if (arrived[head(edge)] !== v || left[head(edge)] === v) return false;
      left[head(edge)] = v;
    }
  }
  return triangles.length > 0;
}

/** A mesh is watertight when every edge is run once each way, equal positions counting as one. Only then has it a volume. */
export function measureMesh({ positions, triangles }: Mesh): { area: number; volume?: number; watertight: boolean } {
  const points = pointsInDimension(positions, 3);
  const { center } = extentOf(points);
  const p = points.coords;
  let area = 0;
  let volume = 0;
  for (let i = 0; i < triangles.length; i += 3) {
    const a = 3 * triangles[i];
    const b = 3 * triangles[i + 1];
    const c = 3 * triangles[i + 2];
    const x = (p[b + 1] - p[a + 1]) * (p[c + 2] - p[a + 2]) - (p[b + 2] - p[a + 2]) * (p[c + 1] - p[a + 1]);
    const y = (p[b + 2] - p[a + 2]) * (p[c] - p[a]) - (p[b] - p[a]) * (p[c + 2] - p[a + 2]);
    const z = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a]);
    const squared = x * x + y * y + z * z;
    area += (squared > 1e-290 && squared < 1e290 ? Math.sqrt(squared) : Math.hypot(x, y, z)) / 2;
    volume += ((p[a] - center[0]) * x + (p[a + 1] - center[1]) * y + (p[a + 2] - center[2]) * z) / 6;
  }
  const watertight = isClosed(triangles, firstOfEach(points));
  return { area, watertight, ...(watertight && { volume }) };
}
