/**
 * A point or vector of any dimension. Where two operands differ in length the shorter is padded with zeros, so a
 * planar point is a spatial one at z = 0. These helpers allocate: inner loops work on flat arrays instead.
 */
export type Vec = readonly number[];

/** A matrix, row by row. */
export type Rows = readonly Vec[];

/** `a·u + b·v` */
export function combine(a: number, u: Vec, b: number, v: Vec): number[] {
  const result: number[] = [];
  for (let i = 0, n = Math.max(u.length, v.length); i < n; i++) result.push(a * (u[i] ?? 0) + b * (v[i] ?? 0));
  return result;
}

export const add = (u: Vec, v: Vec): number[] => combine(1, u, 1, v);
export const subtract = (u: Vec, v: Vec): number[] => combine(1, u, -1, v);
export const lerp = (u: Vec, v: Vec, t: number): number[] => combine(1 - t, u, t, v);
export const scale = (v: Vec, factor: number): number[] => v.map((x) => x * factor);

export function dot(u: Vec, v: Vec): number {
  let sum = 0;
  for (let i = 0, n = Math.min(u.length, v.length); i < n; i++) sum += u[i] * v[i];
  return sum;
}

export function norm(v: Vec): number {
  const squared = dot(v, v);
  return squared > 1e-290 && squared < 1e290 ? Math.sqrt(squared) : Math.hypot(...v);
}

export const distance = (u: Vec, v: Vec): number => norm(subtract(u, v));

/** The unit vector along `v`; the zero vector stays zero. */
export function normalize(v: Vec): number[] {
  const length = norm(v);
  return v.map((x) => (length === 0 ? 0 : x / length));
}

export function cross(u: Vec, v: Vec): number[] {
  const [ux, uy, uz = 0] = u;
  const [vx, vy, vz = 0] = v;
  return [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
}

/** `v` cut or padded with zeros to `dim` coordinates. */
export function toDimension(v: Vec, dim: number): number[] {
  return Array.from({ length: dim }, (_, i) => v[i] ?? 0);
}

/** The part of `v` at right angles to the unit vector `axis`. */
export const reject = (v: Vec, axis: Vec): number[] => combine(1, v, -dot(v, axis), axis);

/** Some unit vector at right angles to `v`. */
export function perpendicular(v: Vec): number[] {
  let least = 0;
  for (let i = 1; i < v.length; i++) if (Math.abs(v[i]) < Math.abs(v[least])) least = i;
  const axis = v.map((_, i) => (i === least ? 1 : 0));
  return normalize(reject(axis, normalize(v)));
}

/** The angle from 0 to π, accurate near both ends. */
export function angleBetween(u: Vec, v: Vec): number {
  const [a, b] = [normalize(u), normalize(v)];
  return 2 * Math.atan2(distance(a, b), norm(add(a, b)));
}

/** `M·v` */
export const multiplyVector = (matrix: Rows, v: Vec): number[] => matrix.map((row) => dot(row, v));

/** `uᵀ·M·v` */
export const bilinear = (matrix: Rows, u: Vec, v: Vec): number => dot(u, multiplyVector(matrix, v));

export const transpose = (matrix: Rows): number[][] => matrix[0].map((_, j) => matrix.map((row) => row[j]));

/** `A·B` */
export function multiplyMatrices(a: Rows, b: Rows): number[][] {
  const columns = transpose(b);
  return a.map((row) => multiplyVector(columns, row));
}

export function identity(size: number): number[][] {
  return Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => (i === j ? 1 : 0)));
}

/** `[w·x, w·y, …, w]` */
export const homogeneous = (point: Vec, weight = 1): number[] => [...scale(point, weight), weight];

/** The point that homogeneous coordinates stand for; not finite where the weight is zero. */
export function project(point: Vec): number[] {
  const weight = point[point.length - 1];
  return point.slice(0, -1).map((x) => x / weight);
}
