import { unpackPoints } from '../../geometry/algebra/points.ts';
import { combine, dot, scale, type Vec } from '../../geometry/algebra/vector.ts';
import { flattenCurve } from '../../geometry/curve/flatten.ts';
import { curveExtent } from '../../geometry/curve/pieces.ts';
import { overQuadrilateral, overRectangle } from '../../geometry/patch/extend.ts';
import { MAX_PATCH_DEGREE, totalDegree } from '../../geometry/patch/net.ts';
import type { Patch, SquarePatch } from '../../geometry/patch/patch.ts';
import { faceLoops } from '../../geometry/surface/edit.ts';
import type { Face } from '../../geometry/surface/surface.ts';
import { bezierKnots } from './nurbs.ts';

/** A rational B-spline surface of Bézier patches, with positive weights. */
export interface Net {
  readonly degree: readonly [number, number];
  readonly knots: readonly (readonly number[])[];
  readonly control: readonly (readonly Vec[])[];
}

/** As a share of the lightest corner of its Bézier patch. */
const LEAST_WEIGHT = 1e-3;
const MAX_SPANS = 48;
/** Readers integrate span by span: over one whose weights differ 30-fold, OpenCascade misses the area by a tenth. */
const EVEN_RATIO = 3;
const FEW_CELLS = 30;

/** Halves the rows and columns of cells whose weights are uneven or not positive. Undefined at or near a pole. */
function positiveNet(patch: SquarePatch): Net | undefined {
  const [m, n] = patch.degree;
  const unit = patch.control[0][3];
  const cuts = [
    [0, 1],
    [0, 1],
  ];
  while (cuts.every(({ length }) => length <= MAX_SPANS)) {
    const [rows, columns] = cuts.map(({ length }) => length - 1);
    const control: Vec[][] = Array.from({ length: m * rows + 1 }, () => []);
    const finer = cuts.map((list) => new Set(list));
    for (let cell = 0; cell < rows * columns; cell++) {
      const [a, b] = [Math.floor(cell / columns), cell % columns];
      const [from, to] = [0, 1].map((step) => [cuts[0][a + step], cuts[1][b + step]]);
      const part = overRectangle(patch, from, to).control.map((point) => scale(point, 1 / unit));
      const corners = [0, n, m * (n + 1), part.length - 1].map((k) => part[k][3]);
      // A corner is on the surface, so no subdivision mends its weight.
      if (!corners.every((weight) => weight > 1e-9 && weight < Infinity)) return undefined;
      const lightest = Math.min(...corners);
      const uneven = rows * columns < FEW_CELLS && Math.max(...corners) > EVEN_RATIO * lightest;
      if (uneven || part.some((point) => point[3] < LEAST_WEIGHT * lightest))
        for (const k of [0, 1]) finer[k].add((from[k] + to[k]) / 2);
      for (const [k, point] of part.entries()) control[a * m + Math.floor(k / (n + 1))][b * n + (k % (n + 1))] = point;
    }
    if (finer.every(({ size }, k) => size === cuts[k].length)) {
      const knots = cuts.map((list, k) => bezierKnots(patch.degree[k], list.length - 1).map((i) => list[i]));
      return { degree: patch.degree, knots, control };
    }
    for (const k of [0, 1]) cuts[k] = [...finer[k]].sort((x, y) => x - y);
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
