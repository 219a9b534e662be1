import { cross, norm, scale, subtract } from '../../geometry/algebra/vector.ts';
import {
  allMeshes,
  checkSinglePrecision,
  type Model,
  plainName,
  spatial,
  trianglesOf,
  type WriteOptions,
} from './model.ts';

/** Binary STL. Its header must not start with "solid", which marks the text form. */
export function write(model: Model, options: WriteOptions): Uint8Array {
  const meshes = allMeshes(model, options);
  const count = meshes.reduce((sum, { triangles }) => sum + triangles.length / 3, 0);
  const bytes = new Uint8Array(84 + 50 * count);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode(`UNITS=${options.units ?? 'mm'} ${plainName(options.name)}`));
  view.setUint32(80, count, true);
  let offset = 84;
  for (const mesh of meshes) {
    checkSinglePrecision(mesh.positions, options);
    const points = spatial(mesh.positions);
    for (const triangle of trianglesOf(mesh)) {
      const [a, b, c] = triangle.map((i) => points[i]);
      const normal = cross(subtract(b, a), subtract(c, a));
      for (const [k, x] of [scale(normal, 1 / (norm(normal) || 1)), a, b, c].flat().entries())
        view.setFloat32(offset + 4 * k, x, true);
      offset += 50;
    }
  }
  return bytes;
}
