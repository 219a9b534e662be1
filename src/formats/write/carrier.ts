import { unpackPoints } from '../../geometry/algebra/points.ts';
import { combine, dot, scale, type Vec } from '../../geometry/algebra/vector.ts';
import { flattenCurve } from '../../geometry/curve/flatten.ts';
import { curveExtent } from '../../geometry/curve/pieces.ts';
import { overQuadrilateral, overRectangle } from '../../geometry/patch/extend.ts';
import { MAX_PATCH_DEGREE, totalDegree } from '../../geometry/patch/net.ts';
import type { Patch, SquarePatch } from '../../geometry/patch/patch.ts';
import { faceLoops } from '../../geometry/surface/edit.ts';
import type { Face } from '../../geometry/surface/surface.ts';

/** A rational B-spline surface of `spans` × `spans` Bézier patches, with positive weights. */
export interface Net {
  readonly degree: readonly [number, number];
  readonly spans: number;
  readonly control: readonly (readonly Vec[])[];
}

const LEAST_WEIGHT = 1e-7;

/** Subdivides a patch until every weight is positive. Undefined if it has a pole, or comes too near one. */
function positiveNet(patch: SquarePatch): Net | undefined {
  const [m, n] = patch.degree;
  for (let spans = 1; spans <= 32; spans *= 2) {
    const control: Vec[][] = Array.from({ length: m * spans + 1 }, () => []);
    for (let cell = 0; cell < spans * spans; cell++) {
      const [a, b] = [Math.floor(cell / spans), cell % spans];
      const part =
        spans === 1 ? patch : overRectangle(patch, [a / spans, b / spans], [(a + 1) / spans, (b + 1) / spans]);
      // A corner is on the surface, so no subdivision mends the sign of its weight.
      if (!(part.control[0][3] * patch.control[0][3] > 0)) return undefined;
      for (const [k, point] of part.control.entries())
        control[a * m + Math.floor(k / (n + 1))][b * n + (k % (n + 1))] = point;
    }
    const heaviest = control.flat().reduce((most, point) => (Math.abs(point[3]) > Math.abs(most) ? point[3] : most), 0);
    const scaled = control.map((row) => row.map((point) => scale(point, 1 / heaviest)));
    if (scaled.every((row) => row.every((point) => point[3] > LEAST_WEIGHT)))
      return { degree: patch.degree, spans, control: scaled };
  }
}

/** Over three or four corners of the domain, anticlockwise. One side of a triangle's is collapsed. */
function netOver(patch: Patch, [a, b, c, d = c]: readonly Vec[]): Net | undefined {
  const upright = a[1] === b[1] && b[0] === c[0] && c[1] === d[1] && d[0] === a[0];
  if (upright) return positiveNet(overRectangle(patch, a, c));
  return totalDegree(patch) <= MAX_PATCH_DEGREE ? positiveNet(overQuadrilateral(patch, [a, b, c, d])) : undefined;
}

/** A whole patch as a tensor-product surface. */
export const wholeNet = (patch: Patch): Net | undefined =>
  patch.domain === 'square'
    ? positiveNet(patch)
    : netOver(patch, [
        [0, 0],
        [1, 0],
        [0, 1],
      ]);

/** The rectangle around some points whose sides are turned by an angle. */
function rectangleAround(points: readonly Vec[], angle: number, margin: number): Vec[] {
  const axes = [
    [Math.cos(angle), Math.sin(angle)],
    [-Math.sin(angle), Math.cos(angle)],
  ];
  const [[left, right], [bottom, top]] = axes.map((axis) => [
    points.reduce((least, point) => Math.min(least, dot(point, axis)), Infinity) - margin,
    points.reduce((most, point) => Math.max(most, dot(point, axis)), -Infinity) + margin,
  ]);
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ].map(([x, y]) => combine(x, axes[0], y, axes[1]));
}

const isConvex = (corners: readonly Vec[]) =>
  corners.every((b, i) => {
    const [a, c] = [corners.at(i - 1) ?? b, corners[(i + 1) % corners.length]];
    return (b[0] - a[0]) * (c[1] - b[1]) > (b[1] - a[1]) * (c[0] - b[0]);
  });

/**
 * A surface that holds the face, over a quadrilateral of the domain that keeps clear of the patch's poles. A rectangle
 * is preferred, since it has no collapsed side, unless the face itself has one: past such a side the patch folds back.
 */
export function carrierNet(face: Face, collapsedSide = -1): Net | undefined {
  const [outer] = faceLoops(face);
  const straight = outer.segments.every(({ length }) => length === 2 * (outer.dim + 1));
  const margin = 1e-4 * curveExtent(outer).radius;
  const outline = unpackPoints(flattenCurve(outer, margin))
    .slice(0, -1)
    .map(([s, t]) => [s, t]);
  const [upright, ...turned] = [0, 6, 3, 9, 1, 2, 4, 5, 7, 8, 10, 11].map(
    (step) => () => rectangleAround(outline, (step * Math.PI) / 24, straight ? 0 : margin),
  );
  // A triangle's net collapses at its last corner, which must not touch a side that is collapsed already.
  const polygon = outline.map((_, i) => outline[(i + Math.max(0, collapsedSide)) % outline.length]);
  const own = straight && outline.length <= 4 && isConvex(outline) ? [() => polygon] : [];
  for (const corners of collapsedSide >= 0 && face.patch.domain === 'triangle'
    ? [...own, upright, ...turned]
    : [upright, ...own, ...turned]) {
    const net = netOver(face.patch, corners());
    if (net) return net;
  }
}
