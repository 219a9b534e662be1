import { type Extent, extentOf, packPoints } from '../algebra/points.ts';
import { combine, norm } from '../algebra/vector.ts';
import { type Layout, layOut } from '../surface/layout.ts';
import type { Surface } from '../surface/surface.ts';
import type { Cube } from './cube.ts';
import {
  isEndless,
  type MeshOptions,
  type Tessellation,
  tessellate,
  tessellateLayout,
  USUAL_TOLERANCE,
} from './tessellate.ts';

/** Meshes at the usual tolerance. A graph's values never change, so its nodes and its picture can share one. */
const usual = new WeakMap<Surface, Tessellation>();

/** {@link tessellate} for a value in a graph: it leaves its work for the picture. */
export function sharedTessellation(
  surface: Surface,
  tolerance: number | undefined,
  options: MeshOptions,
): Tessellation {
  const known = tolerance === undefined ? usual.get(surface) : undefined;
  if (known) return known;
  let warned = false;
  const warn = (message: string) => {
    warned = true;
    options.warn?.(message);
  };
  const result = tessellate(surface, tolerance, { ...options, warn });
  if (tolerance === undefined && !warned) usual.set(surface, result);
  return result;
}

/** A cube around the view and the faces' corners. A corner near infinity has no say. */
function cubeAround({ faces, origin, unit }: Layout, view: Extent): Cube {
  const corners = faces.flatMap(({ loops }) => loops.flat().map((side) => side.point(0).slice(0, 3)));
  const marks = corners.filter((corner) => norm(corner) <= 1.001).map((corner) => combine(1, origin, unit, corner));
  const ends = [1, -1].map((side) => view.center.map((x) => x + (side * view.radius) / Math.sqrt(3)));
  const { center, radius } = extentOf(packPoints([...marks, ...ends], 3));
  return { center, reach: 1.1 * radius };
}

/**
 * A mesh to draw. What runs through infinity is clipped around the view, and is as fine as that needs.
 * @param coarseness times the usual tolerance: exact normals hide the facets
 */
export function previewSurface(surface: Surface, view: Extent, coarseness: number): Tessellation {
  const known = usual.get(surface);
  if (known) return known;
  const layout = layOut(surface);
  if (isEndless(layout)) {
    const cube = cubeAround(layout, view);
    return tessellateLayout(surface, layout, 3 * USUAL_TOLERANCE * cube.reach, cube, {});
  }
  const { origin: center, unit } = layout;
  return tessellateLayout(surface, layout, coarseness * USUAL_TOLERANCE * unit, { center, reach: unit }, {});
}
