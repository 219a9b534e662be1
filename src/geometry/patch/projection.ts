import { type Extent, type Points, packPoints } from '../algebra/points.ts';
import { singularVectors } from '../algebra/singular.ts';
import {
  combine,
  cross,
  dot,
  multiplyMatrices,
  normalize,
  perpendicular,
  project,
  type Rows,
  scale,
  type Vec,
} from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { whitening } from './implicit.ts';
import { checkQuadraticTriangle, localPatch, PAIRS, toWorld, transformPatch } from './net.ts';
import type { Patch, TrianglePatch } from './patch.ts';

/** A quadratic triangle as a projection from a point, in the coordinates of `extent`. */
export interface Projection {
  readonly local: TrianglePatch;
  readonly extent: Extent;
  /** Three planes through the centre, whose values at a point of the surface are as u : s : t. */
  readonly inverse: Rows;
  /** Homogeneous, of norm 1. Its weight is exactly 0 when it is at infinity. */
  readonly center: Vec;
  /** The fundamental line, as coefficients of u, s and t. */
  readonly line: Vec;
  /** The relative error to expect in all of these. */
  readonly noise: number;
}

/**
 * Solves inverse·P(x) = (line·x)·x, which is linear in both unknowns (Wang 1992, theorem 3.3.1). It has a solution just
 * when the patch is a faithful parameterization of a quadric. Otherwise the result is the reason.
 */
export function findProjection(patch: TrianglePatch): Projection | string {
  const { local, extent, rounding } = localPatch(patch);
  const spread = singularVectors(local.control).values;
  const noise = (64 * rounding * spread[0]) / spread[3];
  if (!(noise < 1e-2)) return 'is flat, so it has no centre of projection';
  const white = whitening(local.control);
  const { control } = transformPatch(local, white);
  const equations = PAIRS.flatMap(([i, j], k) =>
    [0, 1, 2].map((row) => [
      ...[0, 1, 2].flatMap((block) => scale(control[k], Number(block === row))),
      ...[0, 1, 2].map((term) => -(Number(row === i && term === j) + Number(row === j && term === i)) / 2),
    ]),
  );
  const { values, vectors } = singularVectors(equations);
  if (values[14] > 1e-7 + noise) return 'does not lie on a quadric, or covers it twice';
  const inverse = multiplyMatrices(
    [0, 4, 8].map((at) => vectors[14].slice(at, at + 4)),
    white,
  );
  const center = singularVectors(inverse.map(normalize)).vectors[3];
  const ideal = Math.abs(center[3]) <= noise;
  return {
    local,
    extent,
    inverse,
    center: ideal ? center.with(3, 0) : center,
    line: normalize(vectors[14].slice(12)),
    noise,
  };
}

/** @throws GeometryError unless the patch is a quadratic triangle that covers a curved quadric once */
export function projectionOf(patch: Patch): Projection {
  checkQuadraticTriangle(patch);
  const projection = findProjection(patch);
  if (typeof projection === 'string') throw new GeometryError(projection, 'patch');
  return projection;
}

export interface FundamentalLine {
  /** The centre of projection, which the whole line is mapped to; absent when it is at infinity. */
  readonly center?: Vec;
  /** [a, b, c] of a·s + b·t + c = 0 with a² + b² = 1 and c ≥ 0; absent for the line at infinity. */
  readonly line?: Vec;
  /** The real, finite parameters on the line at which all four homogeneous coordinates vanish. */
  readonly basePoints: Points;
}

/** The roots of the quadratic form that the patch is along its fundamental line, as (u, s, t). */
function basePointsOf({ local, center, line, noise }: Projection): Vec[] {
  const first = perpendicular(line);
  const second = cross(line, first);
  const form = (x: Vec, y: Vec) =>
    PAIRS.reduce(
      (sum, [i, j], k) => sum + dot(local.control[k], center) * (x[i] * y[j] + x[j] * y[i]) * (i === j ? 0.5 : 1),
      0,
    );
  const [a, b, c] = [form(first, first), form(first, second), form(second, second)];
  const [mean, swing, phase] = [(a + c) / 2, Math.hypot((a - c) / 2, b), Math.atan2(b, (a - c) / 2)];
  const touching = Math.abs(Math.abs(mean) - swing) <= 16 * noise * swing;
  if (!touching && Math.abs(mean) > swing) return [];
  const opening = Math.acos(touching ? -Math.sign(mean) : -mean / swing);
  return (touching ? [opening] : [opening, -opening]).map((turn) =>
    combine(Math.cos((phase + turn) / 2), first, Math.sin((phase + turn) / 2), second),
  );
}

/**
 * The line of the (s, t) plane that a quadratic patch on a quadric maps to one point (Teller and Séquin 1990, §8.3), and
 * the base points on it, which stand for the quadric's lines through that point (Wang 1992, §3.3.2).
 * @throws GeometryError unless the patch is a quadratic triangle that covers a curved quadric once
 */
export function fundamentalLine(patch: Patch): FundamentalLine {
  const projection = projectionOf(patch);
  const { center, extent, line, noise } = projection;
  const affine = [line[1] - line[0], line[2] - line[0], line[0]];
  const slope = Math.hypot(affine[0], affine[1]);
  const finite = basePointsOf(projection).filter(([u, s, t]) => Math.abs(u + s + t) > 16 * noise);
  return {
    center: center[3] === 0 ? undefined : project(toWorld(center, extent)),
    line: slope > 16 * noise ? scale(affine, (line[0] < 0 ? -1 : 1) / slope) : undefined,
    basePoints: packPoints(finite.map(([u, s, t]) => project([s, t, u + s + t]))),
  };
}
