import type { Points } from '../../geometry/algebra/points.ts';
import {
  allMeshes,
  exportableRuns,
  type Model,
  plainName,
  polylineOf,
  spatial,
  trianglesOf,
  type WriteOptions,
} from './model.ts';

export function write(model: Model, options: WriteOptions): string {
  const lines = [`# units: ${options.units ?? 'mm'}`, `o ${plainName(options.name)}`];
  const counts = { v: 0, vn: 0 };
  const add = (kind: 'v' | 'vn', points: Points) =>
    spatial(points).map((point) => {
      lines.push(`${kind} ${point.join(' ')}`);
      return ++counts[kind];
    });
  for (const mesh of allMeshes(model, options)) {
    const [vertices, normals] = [add('v', mesh.positions), mesh.normals && add('vn', mesh.normals)];
    for (const triangle of trianglesOf(mesh)) {
      lines.push(`f ${triangle.map((i) => (normals ? `${vertices[i]}//${normals[i]}` : vertices[i])).join(' ')}`);
    }
  }
  for (const curve of model.curves.flatMap(exportableRuns))
    lines.push(`l ${add('v', polylineOf(curve, options)).join(' ')}`);
  for (const points of model.points) lines.push(`p ${add('v', points).join(' ')}`);
  return `${lines.join('\n')}\n`;
}
