import { type Points, packPoints, pointCount, pointsInDimension } from '../algebra/points.ts';
import { add } from '../algebra/vector.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { Drawing } from './drawing.ts';

function joinPoints(parts: readonly Points[]): Points {
  const coords = new Float64Array(3 * parts.reduce((sum, part) => sum + pointCount(part), 0));
  let end = 0;
  for (const part of parts) {
    coords.set(pointsInDimension(part, 3).coords, end);
    end += 3 * pointCount(part);
  }
  return { dim: 3, coords };
}

function joinMeshes(meshes: readonly Mesh[]): Mesh {
  const triangles = new Uint32Array(meshes.reduce((sum, mesh) => sum + mesh.triangles.length, 0));
  let [end, base] = [0, 0];
  for (const mesh of meshes) {
    for (const index of mesh.triangles) triangles[end++] = base + index;
    base += pointCount(mesh.positions);
  }
  const normals = meshes.flatMap((mesh) => mesh.normals ?? []);
  const positions = joinPoints(meshes.map((mesh) => mesh.positions));
  return { positions, triangles, normals: normals.length === meshes.length ? joinPoints(normals) : undefined };
}

function separateLines(polyline: Points): Points {
  const { dim } = polyline;
  const count = Math.max(0, pointCount(polyline) - 1);
  const coords = new Float64Array(2 * dim * count);
  for (let i = 0; i < count; i++) coords.set(polyline.coords.subarray(i * dim, (i + 2) * dim), 2 * i * dim);
  return { dim, coords };
}

function joinable(drawing: Drawing): Drawing {
  if (drawing.kind === 'polyline') return { ...drawing, kind: 'lines', points: separateLines(drawing.points) };
  if (drawing.kind !== 'arrow') return drawing;
  const { origin, vector, ...style } = drawing;
  return { ...style, kind: 'arrows', points: packPoints([origin, add(origin, vector)]) };
}

/** The same picture with one drawing for each kind and style, so that a long list costs a renderer no more calls. */
export function mergeDrawings(drawings: readonly Drawing[]): Drawing[] {
  const groups = new Map<string, Drawing[]>();
  for (const drawing of drawings.map(joinable)) {
    const { kind, role, color, label, clipped } = drawing;
    const key = [kind, role, color, label, clipped].join();
    const group = groups.get(key) ?? [];
    group.push(drawing);
    groups.set(key, group);
  }
  return [...groups.values()].flatMap((group): Drawing[] => {
    const [first] = group;
    if (group.length === 1) return group;
    if ('points' in first)
      return [{ ...first, points: joinPoints(group.map((part) => (part as typeof first).points)) }];
    if ('mesh' in first) return [{ ...first, mesh: joinMeshes(group.map((part) => (part as typeof first).mesh)) }];
    return group;
  });
}
