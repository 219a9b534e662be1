import type { Points } from '../algebra/points.ts';
import { combine, type Vec } from '../algebra/vector.ts';
import { formatNumber, formatPoint, GeometryError, type Reporter } from '../errors.ts';
import { type Layout, layOut } from '../surface/layout.ts';
import { stitch } from '../surface/stitch.ts';
import type { Surface } from '../surface/surface.ts';
import { assemble, domainLoops, edgeLines } from './assemble.ts';
import { Boundary } from './boundary.ts';
import { clipper } from './clip.ts';
import type { Cube } from './cube.ts';
import { DelaunayMesh } from './delaunay.ts';
import { fillFaces } from './fill.ts';
import type { Mesh } from './mesh.ts';
import { DROPPED, Refinement } from './refine.ts';
import { Vertices } from './vertices.ts';

export interface MeshOptions extends Reporter {
  /** Half the width of the cube that endless faces are clipped to. Default: twice the size of the surface. */
  readonly reach?: number;
  /** The centre of that cube. Default: the centre of the surface's control points. */
  readonly center?: Vec;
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

/** The tolerance and the cube are in the layout's coordinates. */
function meshLayout(layout: Layout, tolerance: number, cube: Cube, reporter: Reporter): Tessellation {
  const { faces } = layout;
  const clipped = faces.some(({ endless }) => endless);
  const vertices = new Vertices();
  const boundary = new Boundary(vertices, stitch(layout));
  boundary.sample(tolerance, clipped ? cube : undefined);
  const triangulation = fillFaces(vertices, boundary);
  const refinement = new Refinement(new DelaunayMesh(boundary, triangulation, faces, cube), faces, tolerance, cube);
  refinement.run(reporter);
  const { corners } = triangulation;
  const byFace = faces.map((): number[] => []);
  let { deviation } = boundary;
  for (let i = 0; i < refinement.deviations.length; i++) {
    if (refinement.deviations[i] === DROPPED) continue;
    deviation = Math.max(deviation, refinement.deviations[i]);
    byFace[triangulation.faces[i]].push(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]);
  }
  const clip = clipper(vertices, cube, layout.gap);
  const kept = faces.map(({ endless, evaluator }, i) => (endless ? clip(evaluator, byFace[i]) : byFace[i]));
  return {
    mesh: assemble(vertices, kept, layout),
    deviation: deviation * layout.unit,
    clipped,
    edges: edgeLines(boundary, layout, cube),
    domains: domainLoops(boundary),
  };
}

/**
 * Meshes a surface, and measures the result. Faces that share an edge share its vertices.
 * @param tolerance a largest distance; by default a thousandth of the surface's diagonal
 * @throws GeometryError when the tolerance is too fine, or trim curves cross
 */
export function tessellate(surface: Surface, tolerance?: number, options: MeshOptions = {}): Tessellation {
  const layout = layOut(surface);
  const { origin, unit } = layout;
  const goal = tolerance ?? 2e-3 * unit;
  const { reach = 2 * unit, center = origin } = options;
  const finest = FINEST * (layout.faces.some(({ endless }) => endless) ? Math.max(unit, reach) : unit);
  if (!(goal >= finest)) {
    const least = formatNumber(finest);
    throw new GeometryError(`${goal} is finer than ${least}, the limit for a mesh of this size`, 'tolerance');
  }
  const cube = { center: combine(1 / unit, center, -1 / unit, origin), reach: reach / unit };
  const result = meshLayout(layout, goal / unit, cube, options);
  if (result.deviation > goal) {
    options.warn?.(`the tolerance is not met: the deviation is ${formatNumber(result.deviation)}`);
  }
  if (result.clipped) {
    const box = `${formatNumber(reach)} around ${formatPoint(center)}`;
    options.warn?.(`the surface runs through infinity, and is clipped to a box reaching ${box}`);
  }
  return result;
}

/** The mesh of {@link tessellate}. */
export const meshSurface = (surface: Surface, tolerance?: number, options?: MeshOptions): Mesh =>
  tessellate(surface, tolerance, options).mesh;
