import * as z from 'zod/mini';
import { type Extent, packPoints, pointCount, pointsInDimension, unpackPoints } from '../../geometry/algebra/points.ts';
import { project } from '../../geometry/algebra/vector.ts';
import { plural } from '../../geometry/errors.ts';
import type { Mesh } from '../../geometry/mesh/mesh.ts';
import { previewSurface } from '../../geometry/mesh/preview.ts';
import type { Patch } from '../../geometry/patch/patch.ts';
import type { Surface } from '../../geometry/surface/surface.ts';
import type { Drawing } from '../drawing.ts';
import { defineSocket, widening } from '../socket.ts';
import { curveForm, curveSocket } from './curve.ts';
import { pointsForm } from './points.ts';

const degree = z.int().check(z.minimum(1), z.maximum(64));
const control = z.array(z.array(z.number()).check(z.length(4)));
const patchForm = z.discriminatedUnion('domain', [
  z.object({ domain: z.literal('triangle'), degree, control }),
  z.object({ domain: z.literal('square'), degree: z.tuple([degree, degree]), control }),
]);

function drawSurface(surface: Surface, view: Extent, coarseness: number): Drawing[] {
  if (surface.faces.length === 0) return [];
  const { mesh, edges, domains, clipped } = previewSurface(surface, view, coarseness);
  return [
    { kind: 'mesh', mesh, clipped },
    ...edges.map((points): Drawing => ({ kind: 'polyline', points, role: 'edge', clipped })),
    ...(surface.faces.some(({ loops }) => loops) ? domains.map((loops): Drawing => ({ kind: 'domain', loops })) : []),
  ];
}

/** The control net, without the legs that end at infinity. */
function drawNet(patch: Patch): Drawing {
  const neighbours = (k: number) => {
    if (patch.domain === 'square')
      return [k + patch.degree[1] + 1, ...((k + 1) % (patch.degree[1] + 1) ? [k + 1] : [])];
    const row = Math.floor((Math.sqrt(8 * k + 1) - 1) / 2);
    return [k + row + 1, k + row + 2, ...(k < (row * (row + 3)) / 2 ? [k + 1] : [])];
  };
  const legs = patch.control.flatMap((from, k) => neighbours(k).map((other) => [from, patch.control[other]]));
  const finite = legs.filter((leg) => leg.every((end) => end && project(end).every(Number.isFinite)));
  return { kind: 'lines', points: packPoints(finite.flat().map(project), 3), role: 'net' };
}

export const patchSocket = defineSocket<Patch, Patch>({
  name: 'patch',
  color: '#4caf6a',
  expects: 'a patch { "domain", "degree", "control": [[w·x, w·y, w·z, w], …] }',
  form: patchForm,
  fromJSON(patch) {
    const needed =
      patch.domain === 'triangle'
        ? ((patch.degree + 1) * (patch.degree + 2)) / 2
        : (patch.degree[0] + 1) * (patch.degree[1] + 1);
    if (patch.control.length === needed) return patch;
    throw new Error(`a patch of degree ${patch.degree} needs ${needed} control points, not ${patch.control.length}`);
  },
  toJSON: (patch) => ({ ...patch }),
  // A patch is seldom more than a part of the picture.
  draw: (patch, view) => [...drawSurface({ faces: [{ patch }] }, view, 2), drawNet(patch)],
  describe: (patch) =>
    patch.domain === 'triangle'
      ? `triangular patch of degree ${patch.degree}`
      : `tensor-product patch of degree ${patch.degree.join(' × ')}`,
});

const surfaceForm = z.object({ faces: z.array(z.object({ patch: patchForm, loops: z.optional(z.array(curveForm)) })) });

export const surfaceSocket = defineSocket<Surface, z.infer<typeof surfaceForm>>({
  name: 'surface',
  color: '#2e8b57',
  expects: 'a surface { "faces": [{ "patch", "loops" }, …] }',
  form: surfaceForm,
  fromJSON: ({ faces }) => ({
    faces: faces.map(({ patch, loops }) => ({
      patch: patchSocket.fromJSON(patch),
      ...(loops && { loops: loops.map(curveSocket.fromJSON) }),
    })),
  }),
  toJSON: ({ faces }) => ({
    faces: faces.map(({ patch, loops }) => ({
      patch: patchSocket.toJSON(patch),
      ...(loops && { loops: loops.map(curveSocket.toJSON) }),
    })),
  }),
  describe: ({ faces }) => `surface of ${plural(faces.length, 'face')}`,
  draw: (surface, view) => drawSurface(surface, view, 1.6),
  accepts: [widening(patchSocket, (patch) => ({ faces: [{ patch }] }))],
});

const meshForm = z.object({
  positions: pointsForm,
  triangles: z.array(z.array(z.int().check(z.minimum(0))).check(z.length(3))),
  normals: z.optional(pointsForm),
});

export const meshSocket = defineSocket<Mesh, z.infer<typeof meshForm>>({
  name: 'mesh',
  color: '#8aa63c',
  expects: 'a mesh { "positions": points, "triangles": [[i, j, k], …] }',
  form: meshForm,
  fromJSON({ positions, triangles, normals }) {
    const stray = triangles.findIndex((triangle) => triangle.some((index) => index >= positions.length));
    if (stray >= 0) throw new Error(`triangle ${stray} uses a vertex past the ${positions.length} positions`);
    if (normals && normals.length !== positions.length) throw new Error('there must be one normal for each position');
    return {
      positions: pointsInDimension(packPoints(positions), 3),
      triangles: Uint32Array.from(triangles.flat()),
      ...(normals && { normals: pointsInDimension(packPoints(normals), 3) }),
    };
  },
  toJSON: ({ positions, triangles, normals }) => ({
    positions: unpackPoints(positions),
    triangles: Array.from({ length: triangles.length / 3 }, (_, i) => Array.from(triangles.subarray(3 * i, 3 * i + 3))),
    ...(normals && { normals: unpackPoints(normals) }),
  }),
  describe: ({ positions, triangles }) =>
    `mesh of ${plural(triangles.length / 3, 'triangle')} and ${plural(pointCount(positions), 'vertex', 'vertices')}`,
  draw: (mesh) => [{ kind: 'mesh', mesh }],
});
