import { extentOf, unpackPoints } from '../algebra/points.ts';
import { cross, dot, norm, subtract } from '../algebra/vector.ts';
import type { Mesh } from './mesh.ts';

/** A mesh is watertight when every edge is run once each way, equal positions counting as one. Only then has it a volume. */
export function measureMesh({ positions, triangles }: Mesh): { area: number; volume?: number; watertight: boolean } {
  const { center } = extentOf(positions);
  const points = unpackPoints(positions);
  const firsts = new Map(points.map((point, i) => [point.join(), i]));
  const ids = points.map((point) => firsts.get(point.join()) as number);
  const edges = new Set<number>();
  let [area, volume] = [0, 0];
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => subtract(points[triangles[i + k]], center));
    const normal = cross(subtract(b, a), subtract(c, a));
    area += norm(normal) / 2;
    volume += dot(a, normal) / 6;
    for (let k = 0; k < 3; k++) edges.add(ids[triangles[i + k]] * ids.length + ids[triangles[i + ((k + 1) % 3)]]);
  }
  const paired = (key: number) => edges.has((key % ids.length) * ids.length + Math.floor(key / ids.length));
  const watertight = edges.size > 0 && edges.size === triangles.length && [...edges].every(paired);
  return { area, watertight, ...(watertight && { volume }) };
}
