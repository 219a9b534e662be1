import { combine, cross, dot, multiplyVector, norm, scale, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { PAIRS, toLocal } from '../patch/net.ts';
import type { Patch } from '../patch/patch.ts';
import { findProjection, type Projection } from '../patch/projection.ts';
import { matrixAbout, placeQuadric } from '../quadric/frame.ts';
import { settleQuadric } from '../quadric/principal.ts';
import type { Quadric } from '../quadric/quadric.ts';
import { flipFace, transformSurface } from '../surface/edit.ts';
import { sheetOf } from '../surface/sheet.ts';
import type { Face } from '../surface/surface.ts';
import { trimmedFaces } from '../surface/trim.ts';
import { type Cube, wallsOf } from './cube.ts';

/** With x = inverse·X, the patch has P(x) = (line·x)·X for the points X of its quadric, and for no others. */
function quadricOf({ local: { control }, inverse, center, noise }: Projection): Quadric {
  const line = [0, 3, 5].map((corner, i) => dot(inverse[i], control[corner]));
  const tangent = inverse.reduce((sum: Vec, row, i) => combine(1, sum, line[i], row), []);
  const entry = (p: number, q: number) =>
    PAIRS.reduce(
      (sum, [i, j], k) => sum + (i === j ? 1 : 2) * dot(center, control[k]) * inverse[i][p] * inverse[j][q],
      -tangent[p] * center[q],
    );
  const rows = [0, 1, 2, 3].map((p) => [0, 1, 2, 3].map((q) => entry(p, q) + entry(q, p)));
  const size = norm(rows.flat());
  const { origin, matrix } = settleQuadric(
    rows.map((row) => scale(row, 1 / size)),
    noise,
  );
  return placeQuadric(matrix, origin);
}

/** 1 where a patch's normal points the way that the form of a matrix grows, else −1. */
function sideAt(patch: Patch, matrix: readonly Vec[], s: number, t: number): number {
  const { point, ds, dt } = sheetOf(patch, [0, 0, 0], 1)(s, t);
  return Math.sign(dot(multiplyVector(matrix, [...point, 1]), cross(ds, dt)));
}

/**
 * A whole quadratic triangle, or its part inside a cube, as faces that are free of folds, base points and infinity;
 * nothing for a patch that is not on a quadric. The patch is where u, s and t have one sign, and each of them is a plane
 * (Teller and Séquin 1990, §8.1), so it is two trimmed quadrics.
 */
export function quadricPart({ patch, loops }: Face, cube: Cube | undefined): readonly Face[] | undefined {
  if (loops || patch.domain !== 'triangle' || patch.degree !== 2) return undefined;
  try {
    const projection = findProjection(patch);
    if (typeof projection === 'string') return undefined;
    const { local, extent, inverse, line, noise } = projection;
    const quadric = quadricOf(projection);
    const matrix = matrixAbout(quadric, [0, 0, 0]);
    const miss = (c: Vec) => Math.abs(dot(multiplyVector(matrix, c), c)) / dot(c, c);
    // A patch that is only near a quadric must keep its own points.
    if (![0, 3, 5].every((k) => miss(local.control[k]) <= (1e-11 + 10 * noise) * norm(matrix.flat()))) return undefined;
    const walls = cube
      ? wallsOf({ center: toLocal([...cube.center, 1], extent), reach: cube.reach / extent.radius })
      : [];
    const faces = [1, -1].flatMap((sign) =>
      trimmedFaces(quadric, [...inverse.map((row) => scale(row, sign)), ...walls]),
    );
    // As in `unfold`, the side of the fundamental line with one corner keeps its orientation.
    const lone = line.reduce((product, x) => (x < 0 ? -product : product), 1);
    const wanted = sideAt(local, matrix, 0.31, 0.36) * Math.sign(dot(line, [0.33, 0.31, 0.36])) * lone;
    const turned = faces.map((face) => (sideAt(face.patch, matrix, 0.51, 0.47) === wanted ? face : flipFace(face)));
    const frame = [0, 1, 2].map((k): Vec => [0, 0, 0, extent.center[k]].with(k, extent.radius));
    return transformSurface({ faces: turned }, [...frame, [0, 0, 0, 1]]).faces;
  } catch (error) {
    if (error instanceof GeometryError) return undefined;
    throw error;
  }
}
