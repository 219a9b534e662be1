import type { Extent } from '../algebra/points.ts';
import { singularVectors } from '../algebra/singular.ts';
import {
  combine,
  cross,
  dot,
  identity,
  multiplyMatrices,
  multiplyVector,
  norm,
  type Rows,
  scale,
  transpose,
  type Vec,
} from '../algebra/vector.ts';
import { classifyQuadric } from '../quadric/classify.ts';
import { distanceToQuadric, inFrame, placeQuadric } from '../quadric/frame.ts';
import { settleQuadric } from '../quadric/principal.ts';
import type { Quadric } from '../quadric/quadric.ts';
import { sheetOf } from '../surface/sheet.ts';
import { domainSamples, localPatch, netDegrees } from './net.ts';
import type { Patch } from './patch.ts';

/** The projective map that makes the control points isotropic, so that a shallow patch is as well posed as a deep one. */
export function whitening(control: Rows): number[][] {
  const { values, vectors } = singularVectors(control);
  return vectors.map((vector, k) => scale(vector, 1 / Math.max(values[k], 1e-15 * values[0])));
}

/** Enough points that a quadric through them all holds the whole patch: twice its degree, and more, to a side. */
function samplesOf(patch: Patch): { point: Vec; weight: number }[] {
  const sheet = sheetOf(patch, [0, 0, 0], 1);
  const sites = domainSamples(patch, 2 * Math.max(...netDegrees(patch)) + 5).map(([s, t]) => sheet(s, t));
  return sites.map(({ point, weight }) => ({ point: [...point, 1], weight }));
}

/** The largest distance from a quadric, counted less where a point is far out. */
function largestDistance(matrix: Rows, samples: readonly { point: Vec }[]): number {
  return samples.reduce(
    (most, { point }) => Math.max(most, distanceToQuadric(matrix, point) / Math.max(1, dot(point, point) / 16)),
    0,
  );
}

/** How far a patch is from a quadric, which is given in the coordinates of `extent`. */
export const distanceFromQuadric = (local: Patch, matrix: Rows, extent: Extent): number =>
  largestDistance(matrix, samplesOf(local)) * extent.radius;

const TERMS = [0, 1, 2, 3].flatMap((i) => [0, 1, 2, 3].slice(i).map((j) => [i, j]));

function nearestQuadric(local: Patch, samples: ReturnType<typeof samplesOf>): Rows {
  const white = whitening(local.control);
  const rows = samples.map(({ point, weight }) => {
    const x = multiplyVector(white, scale(point, weight));
    return TERMS.map(([i, j]) => x[i] * x[j] * (i === j ? 1 : Math.SQRT2));
  });
  const coefficients = singularVectors(rows).vectors[TERMS.length - 1];
  const form = identity(4);
  for (const [k, [i, j]] of TERMS.entries()) form[i][j] = form[j][i] = coefficients[k] / (i === j ? 1 : Math.SQRT2);
  const matrix = multiplyMatrices(transpose(white), multiplyMatrices(form, white));
  return inFrame(
    matrix.map((row) => scale(row, 1 / norm(matrix.flat()))),
    [0, 0, 0],
  );
}

export interface PatchQuadric {
  readonly onQuadric: boolean;
  /** For a flat patch, its plane as an equation of first degree. It is positive on the side of the patch's normals. */
  readonly quadric?: Quadric;
  /** As `classifyQuadric` names it. */
  readonly kind?: string;
  /** The largest distance measured between the patch and the quadric that fits it best. */
  readonly deviation: number;
}

function planeForm(control: Rows): Rows {
  const plane = singularVectors(control).vectors[3];
  return identity(4).map((unit, i) => combine(plane[i], [0, 0, 0, 1], unit[3], plane));
}

/** 1 when the matrix grows along the patch's normal, else −1. */
function sideOf(local: Patch, matrix: Rows): number {
  const { point, ds, dt } = sheetOf(local, [0, 0, 0], 1)(0.3, 0.35);
  return dot(multiplyVector(matrix, [...point, 1]), cross(ds, dt)) < 0 ? -1 : 1;
}

/**
 * Whether a patch of any degree lies on a quadric, and on which (Teller and Séquin 1990, §7.6).
 * @param tolerance a largest distance; by default a billionth of the patch's size, or the rounding of its coordinates
 */
export function quadricOfPatch(patch: Patch, tolerance?: number): PatchQuadric {
  const { local, extent, rounding } = localPatch(patch);
  const allowed = tolerance === undefined ? 1e-9 + 64 * rounding : tolerance / extent.radius;
  const samples = samplesOf(local);
  const found = (matrix: Rows, distance: number, origin: Vec = []): PatchQuadric => {
    const factor = sideOf(local, inFrame(matrix, scale(origin, -1))) * extent.radius ** 2;
    const about = combine(1, extent.center, extent.radius, origin);
    const quadric = placeQuadric(
      matrix.map((row) => scale(row, factor)),
      about,
      extent.radius,
    );
    return { onQuadric: true, quadric, kind: classifyQuadric({ matrix }).kind, deviation: distance * extent.radius };
  };
  const plane = planeForm(local.control);
  const offPlane = largestDistance(plane, samples);
  if (offPlane <= allowed) return found(plane, offPlane);
  const fitted = nearestQuadric(local, samples);
  const distance = largestDistance(fitted, samples);
  if (!(distance <= allowed)) return { onQuadric: false, deviation: distance * extent.radius };
  // The simplest kind that fits about as well is the one that was meant.
  for (let noise = 1e-4; noise > 1e-15; noise /= 100) {
    const { origin, matrix } = settleQuadric(fitted, noise);
    const settled = largestDistance(inFrame(matrix, scale(origin, -1)), samples);
    if (settled <= Math.min(allowed, 30 * (distance + 30 * rounding))) return found(matrix, settled, origin);
  }
  return found(fitted, distance);
}
