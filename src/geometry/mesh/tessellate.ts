import type { Points } from '../algebra/points.ts';
import { combine, type Vec } from '../algebra/vector.ts';
import { formatNumber, formatPoint, GeometryError, type Reporter } from '../errors.ts';
import { type Layout, layOut } from '../surface/layout.ts';
import { stitch } from '../surface/stitch.ts';
import type { Face, Surface } from '../surface/surface.ts';
import { isWild } from '../surface/unfold.ts';
import { assemble, domainLoops, edgeLines } from './assemble.ts';
import { Boundary, type Chord } from './boundary.ts';
import { clipper } from './clip.ts';
import { type Cube, remoteness } from './cube.ts';
import { DelaunayMesh } from './delaunay.ts';
import { fillFaces } from './fill.ts';
import type { Mesh } from './mesh.ts';
import { quadricPart } from './quadric-part.ts';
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

/** Relative to the size of the surface. A sphere then has under two million triangles. */
const FINEST = 3e-6;

/** Relative to the same: about a pixel when the surface fills a window. */
export const USUAL_TOLERANCE = 2e-3;

export const isEndless = ({ faces }: Layout): boolean => faces.some(({ endless }) => endless);

/** @param wholes for each face that stands for a part of another, that other */
function meshLayout(
  layout: Layout,
  goal: number,
  { center, reach }: Cube,
  reporter: Reporter,
  wholes: readonly (Face | undefined)[] = [],
) {
  const { faces, origin, unit } = layout;
  const tolerance = goal / unit;
  const cube = { center: combine(1 / unit, center, -1 / unit, origin), reach: reach / unit };

  const vertices = new Vertices();
  const boundary = new Boundary(vertices, stitch(layout));
  boundary.sample(tolerance, isEndless(layout) ? cube : undefined);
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
  const outness = (v: number) => remoteness(cube, vertices.x[v], vertices.y[v], vertices.z[v]);
  const hidden = ({ face, start, end, mates }: Chord) => {
    const whole = wholes[faces[face].source];
    if (!whole) return faces[face].endless && Math.max(outness(start), outness(end)) > 1;
    if (mates.length > 1) return mates.every((mate) => wholes[faces[mate.face].source] === whole);
    return [start, end].every((v) => Math.abs(outness(v) - 1) < 1e-6);
  };
  return {
    mesh: assemble(vertices, kept, layout),
    deviation: deviation * unit,
    edges: edgeLines(boundary, layout, hidden),
  };
}

const NO_POINTS = { dim: 3, coords: new Float64Array(0) };
const NOTHING = {
  mesh: { positions: NO_POINTS, triangles: new Uint32Array(0), normals: NO_POINTS },
  deviation: 0,
  edges: [],
};

/** Meshes a surface that is laid out. Endless faces are clipped to the cube, and wild patches on quadrics redone. */
export function tessellateLayout(
  surface: Surface,
  layout: Layout,
  tolerance: number,
  cube: Cube,
  reporter: Reporter,
): Tessellation {
  const shared = { clipped: isEndless(layout), domains: layout.faces.map(domainLoops) };
  const endless = new Set(layout.faces.flatMap(({ endless, source }) => (endless ? [source] : [])));
  const parts = surface.faces.map((face, i) => {
    if (endless.has(i)) return quadricPart(face, cube);
    return isWild(face) ? quadricPart(face, undefined) : undefined;
  });
  if (!parts.some(Boolean)) return { ...shared, ...meshLayout(layout, tolerance, cube, reporter) };
  const faces = surface.faces.flatMap((face, i) => parts[i] ?? face);
  const wholes = surface.faces.flatMap((face, i) => parts[i]?.map(() => face) ?? [undefined]);
  return {
    ...shared,
    ...(faces.length > 0 ? meshLayout(layOut({ faces }), tolerance, cube, reporter, wholes) : NOTHING),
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
  const goal = tolerance ?? USUAL_TOLERANCE * unit;
  const { reach = 2 * unit, center = origin } = options;
  const finest = FINEST * (isEndless(layout) ? Math.max(unit, reach) : unit);
  if (!(goal >= finest)) {
    const least = formatNumber(finest);
    throw new GeometryError(`${goal} is finer than ${least}, the limit for a mesh of this size`, 'tolerance');
  }
  const result = tessellateLayout(surface, layout, goal, { center, reach }, options);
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
