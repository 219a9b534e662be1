import { determinant, Matrix } from 'ml-matrix';
import { multiplyVector, type Rows, type Vec } from '../algebra/vector.ts';
import { type Curve, makeCurve } from '../curve/curve.ts';
import { segmentControls } from '../curve/segment.ts';
import { GeometryError } from '../errors.ts';
import type { Patch } from '../patch/patch.ts';
import type { Face, Surface } from './surface.ts';

/** A closed polygon in a patch's domain. */
export function polygonLoop(corners: readonly Vec[]): Curve {
  const sides = corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]].map(([s, t]) => [s, t, 1]));
  return makeCurve(sides, { closed: true });
}

export const domainCorners = ({ domain }: Patch): Vec[] =>
  (domain === 'square' ? [0, 1, 3, 2] : [0, 1, 2]).map((bits) => [bits & 1, bits >> 1]);

/** The trim curves of a face, or the outline of its whole domain. */
export const faceLoops = ({ patch, loops }: Face): readonly Curve[] =>
  loops?.length ? loops : [polygonLoop(domainCorners(patch))];

function swapParameters(patch: Patch): Patch {
  if (patch.domain === 'square') {
    const [m, n] = patch.degree;
    const control = patch.control.map((_, k) => patch.control[(k % (m + 1)) * (n + 1) + Math.floor(k / (m + 1))]);
    return { domain: 'square', degree: [n, m], control };
  }
  const rows = Array.from({ length: patch.degree + 1 }, (_, row) =>
    patch.control.slice((row * (row + 1)) / 2, ((row + 1) * (row + 2)) / 2),
  );
  return { ...patch, control: rows.flatMap((row) => row.reverse()) };
}

export function flipFace({ patch, loops }: Face): Face {
  const mirror = ({ segments, dim }: Curve) =>
    makeCurve(
      segments
        .map((segment) =>
          segmentControls(segment, dim)
            .map((c) => [c[1], c[0], c[dim]])
            .reverse(),
        )
        .reverse(),
      { closed: true },
    );
  return { patch: swapParameters(patch), ...(loops && { loops: loops.map(mirror) }) };
}

/** The same surface with its normals reversed. */
export const flipSurface = ({ faces }: Surface): Surface => ({ faces: faces.map(flipFace) });

export const joinSurfaces = (surfaces: readonly Surface[]): Surface => ({ faces: surfaces.flatMap((s) => s.faces) });

/** The exact image under a 4 × 4 matrix. The outside stays outside, under a reflection too. */
export function transformSurface({ faces }: Surface, matrix: Rows): Surface {
  const orientation = determinant(new Matrix(matrix as number[][]));
  if (orientation === 0) throw new GeometryError('the matrix is singular: it flattens space', 'transform');
  const moved = faces.map((face) => ({
    ...face,
    patch: { ...face.patch, control: face.patch.control.map((c) => multiplyVector(matrix, c)) },
  }));
  return { faces: orientation < 0 ? moved.map(flipFace) : moved };
}
