import { type Points, packPoints } from '../algebra/points.ts';
import { combine, distance, norm, type Vec } from '../algebra/vector.ts';
import { formatNumber, formatPoint, GeometryError, type Reporter } from '../errors.ts';
import { type Layout, layOut } from '../surface/layout.ts';
import { type Stretch, stitch } from '../surface/stitch.ts';
import type { Surface } from '../surface/surface.ts';
import { beyondBox, sampleEdge, type Vertex } from './boundary.ts';
import { clipToBox } from './clip.ts';
import type { Mesh } from './mesh.ts';
import { refineFace } from './refine.ts';

export interface MeshOptions extends Reporter {
  /** Half the width of the cube that endless faces are clipped to. Default: twice the size of the surface. */
  readonly reach?: number;
}

export interface Tessellation {
  readonly mesh: Mesh;
  /** The largest distance measured between the triangles and the surface. */
  readonly deviation: number;
  /** The faces' edges as polylines. */
  readonly edges: readonly Points[];
  /** Each face's loops in its domain. */
  readonly domains: readonly (readonly Points[])[];
  readonly clipped: boolean;
}

/** Relative to the size of the surface. A sphere then has about a million triangles. */
const FINEST = 3e-6;

/** Shares a vertex wherever position and normal agree; along a crease the position is repeated exactly. */
function assemble(facets: Vertex[][], toWorld: (point: Vec) => Vec): Mesh {
  const seen = new Map<Vec, number[]>();
  const positions: Vec[] = [];
  const normals: Vec[] = [];
  const indexOf = ({ point, normal }: Vertex) => {
    const known = seen.get(point) ?? [];
    const same = known.find((i) => normals[i] === normal || distance(normals[i], normal) < 1e-5);
    if (same !== undefined) return same;
    seen.set(point, [...known, normals.push(normal) - 1]);
    return positions.push(toWorld(point)) - 1;
  };
  const proper = facets.filter(([a, b, c]) => a.point !== b.point && b.point !== c.point && c.point !== a.point);
  const triangles = Uint32Array.from(proper.flat(), indexOf);
  return { positions: packPoints(positions, 3), triangles, normals: packPoints(normals, 3) };
}

function attempt(layout: Layout, tolerance: number, round: number, reach: number, { progress }: Reporter) {
  const samples = new Map<Stretch, Vertex[]>();
  const edges: Vec[][] = [];
  let deviation = 0;
  const box = layout.faces.some(({ endless }) => endless) ? reach : Number.POSITIVE_INFINITY;
  const edgeTolerance = round === 0 ? tolerance : Math.min(tolerance, 0.01) / 4 ** round;
  const tip = round === 0 ? Number.POSITIVE_INFINITY : 0.05 / 3 ** round;
  const sample = (stretch: Stretch) => {
    if (!samples.has(stretch)) {
      const sampled = sampleEdge(stretch.edge, edgeTolerance, box, tip);
      for (const [i, use] of stretch.edge.entries()) samples.set(use, sampled.lists[i]);
      deviation = Math.max(deviation, sampled.deviation);
      edges.push([]);
      for (const { point } of sampled.lists[0]) {
        if (beyondBox([point], box)) edges.push([]);
        else edges[edges.length - 1].push(point);
      }
    }
    return (samples.get(stretch) as Vertex[]).slice(0, -1);
  };
  const outlines = stitch(layout).map((loops) => loops.map((loop) => loop.flatMap(sample)));
  const facets = layout.faces.flatMap((face, i) => {
    progress?.(i / outlines.length);
    let refined: ReturnType<typeof refineFace>;
    try {
      refined = refineFace(face, outlines[i], tolerance, reach);
    } catch {
      deviation = Number.POSITIVE_INFINITY;
      return [];
    }
    deviation = Math.max(deviation, refined.deviation);
    return face.endless ? clipToBox(face.sheet, refined.triangles, reach) : refined.triangles;
  });
  return { facets, edges, outlines, deviation, clipped: box === reach };
}

/**
 * Meshes a surface, and measures the result. Faces that share an edge share its vertices.
 * @param tolerance a largest distance; by default a thousandth of the surface's diagonal
 * @throws GeometryError when the tolerance is too fine, or trim curves cross
 */
export function tessellate(surface: Surface, tolerance?: number, options: MeshOptions = {}): Tessellation {
  const layout = layOut(surface);
  const { origin, unit } = layout;
  const goal = tolerance === undefined ? 2e-3 : tolerance / unit;
  const reach = options.reach === undefined ? 2 : options.reach / unit;
  const finest = FINEST * (layout.faces.some(({ endless }) => endless) ? Math.max(1, reach) : 1);
  if (!(goal >= finest)) {
    const least = formatNumber(finest * unit);
    throw new GeometryError(`${tolerance} is finer than ${least}, the limit for a mesh of this size`, 'tolerance');
  }
  let best = attempt(layout, goal, 0, reach, options);
  // Loops that pass close to each other, and triangles held back by a long boundary edge, need finer edges.
  for (let round = 1; round <= 4 && best.deviation > goal; round++) {
    const finer = attempt(layout, goal, round, reach, options);
    if (finer.deviation >= best.deviation && Number.isFinite(best.deviation)) break;
    best = finer;
  }
  if (!Number.isFinite(best.deviation)) {
    throw new GeometryError('the trim curves of a face cross, or do not have the face on their left', 'surface');
  }
  const deviation = best.deviation * unit;
  if (best.deviation > goal) options.warn?.(`the tolerance is not met: the deviation is ${formatNumber(deviation)}`);
  if (best.clipped) {
    const box = `${formatNumber(reach * unit)} around ${formatPoint(origin)}`;
    options.warn?.(`the surface runs through infinity, and is clipped to a box reaching ${box}`);
  }
  const toWorld = (point: Vec) => combine(1, origin, unit, point);
  return {
    mesh: assemble(
      best.facets.filter((facet) => facet.every(({ normal }) => norm(normal) > 0.5)),
      toWorld,
    ),
    deviation,
    clipped: best.clipped,
    edges: best.edges.filter((edge) => edge.length > 1).map((edge) => packPoints(edge.map(toWorld))),
    domains: best.outlines.map((loops) =>
      loops.map((loop) => packPoints([...loop, loop[0]].map(({ s, t }) => [s, t]))),
    ),
  };
}

/** The mesh of {@link tessellate}. */
export const meshSurface = (surface: Surface, tolerance?: number, options?: MeshOptions): Mesh =>
  tessellate(surface, tolerance, options).mesh;
