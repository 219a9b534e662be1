import { extentOf, packPoints } from '../algebra/points.ts';
import { combine, cross, distance, dot, lerp, norm, project, scale, subtract, type Vec } from '../algebra/vector.ts';
import { evaluateSegment, type Segment } from '../curve/segment.ts';
import { GeometryError } from '../errors.ts';
import { domainCorners, faceLoops, flipFace, polygonLoop } from './edit.ts';
import { normalAt, type Sheet, type Site, sheetOf } from './sheet.ts';
import type { Face, Surface } from './surface.ts';

/** One segment of a face's boundary, from 0 to 1. */
export interface Side {
  site(t: number): Site;
  normal(t: number): Vec;
}

export interface PlacedFace {
  readonly sheet: Sheet;
  readonly loops: readonly (readonly Side[])[];
  /** Whether it runs through infinity. */
  readonly endless: boolean;
}

/** A surface in coordinates of its own, (point − origin) / unit, where it has a size of about 1. */
export interface Layout {
  readonly origin: Vec;
  readonly unit: number;
  /** Points nearer to each other than this are one. */
  readonly gap: number;
  readonly faces: readonly PlacedFace[];
}

function sideOf(sheet: Sheet, segment: Segment, dim: number): Side {
  const place = (t: number) => project(evaluateSegment(segment, dim, t));
  const site = (t: number) => sheet(...(place(t) as [number, number]));
  const normal = (t: number) => {
    const [ds, dt] = subtract(place(t + 1e-3), place(t - 1e-3));
    const along = t === 0 ? 0.1 : t === 1 ? -0.1 : 0;
    return normalAt(sheet, site(t), combine(500, [-dt, ds], 500 * along, [ds, dt]));
  };
  return { site, normal };
}

/** The least size of the weight along a side. It may touch zero without changing sign, as at a base point. */
function leastWeight(side: Side): number {
  const size = (t: number) => Math.abs(side.site(t).weight);
  let best = 0.5;
  for (let step = 0.25; step > 1e-8; step /= 2) {
    const near = [best - step, best + step].map((t) => Math.min(1, Math.max(0, t)));
    for (const t of near) if (size(t) < size(best)) best = t;
  }
  return size(best);
}

function place(face: Face, origin: Vec, unit: number) {
  const sheet = sheetOf(face.patch, origin, unit);
  const loops = faceLoops(face).map(({ segments, dim }) => segments.map((segment) => sideOf(sheet, segment, dim)));
  const probes = loops.flat().flatMap((side) => [0, 0.25, 0.5, 0.75].map(side.site));
  const weights = probes.map(({ weight }) => weight);
  if (!face.loops && face.patch.control.some((c) => c[3] * weights[0] <= 0)) {
    for (let i = 0; i <= 24; i++) {
      const last = face.patch.domain === 'square' ? 24 : 24 - i;
      for (let j = 0; j <= last; j++) weights.push(sheet(i / 24, j / 24).weight);
    }
  }
  const touches = face.patch.control.some((c) => c[3] <= 0) && loops.flat().some((side) => leastWeight(side) < 1e-12);
  if (touches) weights.push(0);
  return { sheet, loops, probes, endless: weights.some((weight) => weight * Math.sign(weights[0]) < 1e-12) };
}

/**
 * Cuts a patch along its fundamental line, which it maps to one point and across which ∂s × ∂t turns over
 * (Teller and Séquin 1990, §7.6.5), and turns one part back.
 */
function unfold(face: Face): Face[] {
  const { patch } = face;
  if (face.loops || patch.control.every((c) => c[3] > 0)) return [face];
  const anchor = patch.control.find((c) => c[3] !== 0);
  const sheet = sheetOf(patch, anchor ? project(anchor) : [0, 0, 0], 1);
  const normal = ([s, t]: Vec) => {
    const { ds, dt, weight } = sheet(s, t);
    return scale(cross(ds, dt), weight);
  };
  const parts: Vec[][] = [[], []];
  const cuts: Vec[] = [];
  for (const [i, from] of domainCorners(patch).entries()) {
    const to = domainCorners(patch).at(i + 1) ?? [0, 0];
    parts[cuts.length % 2].push(from);
    for (let k = 0; k < 31; k++) {
      let [low, high] = [lerp(from, to, k / 31), lerp(from, to, (k + 1) / 31)];
      for (let step = 0; step < 36 && dot(normal(low), normal(high)) < 0; step++) {
        const middle = lerp(low, high, 0.4995);
        if (dot(normal(low), normal(middle)) < 0) high = middle;
        else low = middle;
      }
      if (distance(low, high) > 1e-11) continue;
      for (const list of [cuts, ...parts]) list.push(low);
    }
  }
  if (cuts.length !== 2) return [face];
  const [a, b, c] = [...cuts, [0, 0]].map(([s, t]) => sheet(s, t).point);
  if (!(distance(a, b) < 1e-6 * distance(a, c))) return [face];
  const [first, second] = parts.map((corners) => ({ patch, loops: [polygonLoop(corners)] }));
  return parts[0].length === 3 ? [first, flipFace(second)] : [flipFace(first), second];
}

/** @throws GeometryError when the surface is empty, a single point, or too large to compute with */
export function layOut(surface: Surface): Layout {
  if (surface.faces.length === 0) throw new GeometryError('the surface has no faces', 'surface');
  const faces = surface.faces.flatMap(unfold);
  const marks = faces.flatMap((face) => {
    const { probes, endless } = place(face, [0, 0, 0], 1);
    if (endless) return face.patch.control.filter((c) => Math.abs(c[3]) > 1e-9 * norm(c)).map(project);
    return probes.map(({ point }) => point);
  });
  const { center: origin, radius: unit } = extentOf(packPoints(marks, 3));
  if (!(unit > 1e-13 * norm(origin) && unit > 1e-150 && unit < 1e150)) {
    throw new GeometryError(`a surface of size ${unit} cannot be computed with at this position`, 'surface');
  }
  const gap = 1e-7 + (1e-13 * norm(origin)) / unit;
  return { origin, unit, gap, faces: faces.map((face) => place(face, origin, unit)) };
}
