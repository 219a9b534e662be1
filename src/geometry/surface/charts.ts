import { add, combine, cross, dot, norm, normalize, perpendicular, scale, type Vec } from '../algebra/vector.ts';
import type { NormalForm } from './normal-form.ts';
import { heightOver } from './sections.ts';

/** A quadratic map onto a quadric in normal form, with a positive weight wherever it is used. */
export interface Chart {
  /** The homogeneous point. */
  at(s: number, t: number): Vec;
  invert(point: Vec): Vec;
}

/** A chart, and the half-spaces that keep the part which it serves. */
export interface Page {
  readonly chart: Chart;
  readonly cuts: readonly Vec[];
}

/** Projection from the point −pole of the unit sphere, or with `along`, of the unit cylinder. */
function round(pole: Vec, along?: Vec): Chart {
  const y = along ?? perpendicular(pole);
  const x = cross(y, pole);
  return {
    at(s, t) {
      const squared = along ? s * s : s * s + t * t;
      return [...combine(1 - squared, pole, 2, combine(s, x, t, y)), 1 + squared];
    },
    invert: (point) => [x, y].map((axis) => dot(point, axis) / (1 + dot(point, pole))),
  };
}

/** Projection of x² + y² − z² = level from a point at infinity. Its weight is linear, so positive over any box of it. */
function asymptotic(level: number, [c, s]: Vec, up: number): Chart {
  return {
    at(p, v) {
      const u = (p * p - v * v + level) / 2;
      return [c * u - s * v * p, s * u + c * v * p, up * (p * p - u), p];
    },
    invert: ([x, y, z]) => [c * x + s * y + up * z, c * y - s * x],
  };
}

/** Half a nappe with or near its apex, which every projection from the cone sends to a base point: the square of s + it. */
function apical(side: number, up: number): Chart {
  return {
    at: (s, t) => [side * (s * s - t * t), 2 * s * t, up * (s * s + t * t), 1],
    invert([x, y, z]) {
      const s = Math.sqrt(Math.max(0, side * x + up * z) / 2);
      return s < 1e-7 ? [0, 0] : [s, y / (2 * s)];
    },
  };
}

const SIDES = [1, -1];
const COMPASS = Array.from({ length: 24 }, (_, i) => [Math.cos((i * Math.PI) / 12), Math.sin((i * Math.PI) / 12), 0]);

/** The candidate whose least clearance over the outline is greatest, if that is enough. */
function clearest(candidates: Vec[], outline: Vec[], clearance: (pole: Vec, point: Vec) => number, enough: number) {
  let best: Vec | undefined;
  for (const pole of candidates) {
    let least = Number.POSITIVE_INFINITY;
    for (let i = 0; i < outline.length && least > enough; i++) least = Math.min(least, clearance(pole, outline[i]));
    if (least > enough) [best, enough] = [pole, least];
  }
  return best;
}

/**
 * Charts for a bounded region with points `outline` on its boundary: one when the tangent plane at some centre of
 * projection stays well clear of it (Teller and Séquin 1990, §8.4), else one for each side of a plane of symmetry.
 */
export function atlas(form: NormalForm, planes: readonly Vec[], outline: Vec[]): Page[] {
  const [a, b, c] = form.squares;
  if (form.rise)
    return [{ chart: { at: (s, t) => [s, t, a * s * s + b * t * t, 1], invert: ([x, y]) => [x, y] }, cuts: [] }];
  if (b < 0) {
    return SIDES.map((side) => ({
      chart: {
        at: (p, t) => [(side * (p * p + 1)) / 2, (p * p - 1) / 2, t * p, p],
        invert: ([x, y, z]) => [side * x + y, z],
      },
      cuts: [[side, 0, 0, 0]],
    }));
  }
  if (c >= 0) {
    const along = c === 0 ? [0, 0, 1] : undefined;
    const normals = planes.map((plane) => plane.slice(0, 3));
    const free = (pole: Vec) => norm(pole) > 0 && planes.some((plane) => heightOver(plane, scale(pole, -1)) < -1e-3);
    const poles = along ? COMPASS : [normalize(normals.reduce(add, [0, 0, 0])), ...normals.slice(0, 24)].filter(free);
    const pole = clearest(poles, outline, (p, point) => 1 + dot(p, point), 0.2);
    if (pole) return [{ chart: round(pole, along), cuts: [] }];
    return SIDES.map((side) => ({ chart: round([side, 0, 0], along), cuts: [[side, 0, 0, 0]] }));
  }
  const furthest = outline.reduce((most, point) => Math.max(most, norm(point)), 0);
  const apex = form.level === 0 && planes.every((plane) => plane[3] > -0.05 * furthest);
  const directions = SIDES.flatMap((up) => COMPASS.map(([x, y]) => [x, y, up]));
  const pole = apex ? undefined : clearest(directions, outline, (p, point) => dot(p, point) / norm(point), 0.15);
  if (pole) return [{ chart: asymptotic(form.level, pole, pole[2]), cuts: [] }];
  // A half would reach the rulings where the weight is zero, so a hyperboloid of one sheet is taken in thirds.
  if (form.level > 0) {
    const third = (i: number, up: number) => ({
      chart: asymptotic(1, COMPASS[i], up),
      cuts: [
        [...COMPASS[i + 2], 0],
        [...COMPASS[(i + 22) % 24], 0],
        [0, 0, up, 0],
      ],
    });
    return SIDES.flatMap((up) => [0, 8, 16].map((i) => third(i, up)));
  }
  return SIDES.flatMap((up) =>
    SIDES.map((side) => ({
      chart: apex ? apical(side, up) : asymptotic(form.level, [side, 0], up),
      cuts: [
        [side, 0, 0, 0],
        [0, 0, up, 0],
      ],
    })),
  );
}
