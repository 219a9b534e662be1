import { combine, cross, dot, norm, scale, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import type { NormalForm } from './normal-form.ts';

function inFrame({ axes, origin }: NormalForm, plane: Vec): Vec {
  const normal = axes.map((axis) => dot(plane, axis));
  return scale([...normal, dot(plane, origin) + plane[3]], 1 / norm(normal));
}

const median = (values: number[]) => values.sort((a, b) => a - b)[(values.length - 1) >> 1];

/** Where planes cross one free axis, or pairs of them the plane of two, and how squarely. */
function crossingsOf(planes: readonly Vec[], free: readonly number[]): { at: Vec; firmness: number }[] {
  if (free.length === 0) return [];
  if (free.length === 1) return planes.map((p) => ({ at: [-p[3] / p[free[0]]], firmness: Math.abs(p[free[0]]) }));
  return planes.flatMap((p, i) =>
    planes.slice(i + 1, i + 9).map((q) => {
      const [x, y, w] = cross([p[0], p[1], p[3]], [q[0], q[1], q[3]]);
      return { at: [x / w, y / w], firmness: Math.abs(w) };
    }),
  );
}

/**
 * Uses the freedom of the frame to bring the cuts near: it slides along a cylinder or a plane, and scales on a cone or
 * a plane. Medians keep a remote half-space from having a say.
 */
export function settle(form: NormalForm, halfspaces: readonly Vec[]): NormalForm {
  const free = [0, 1, 2].filter((k) => form.squares[k] === 0 && !(k === 2 && form.rise));
  const crossings = crossingsOf(
    halfspaces.map((plane) => inFrame(form, plane)),
    free,
  );
  const firmest = crossings.reduce((most, { firmness }) => Math.max(most, firmness), 1e-6);
  const firm = crossings.filter(({ firmness }) => firmness > firmest / 3);
  for (const [i, k] of firm.length > 0 ? free.entries() : []) {
    form = { ...form, origin: combine(1, form.origin, median(firm.map(({ at }) => at[i])), form.axes[k]) };
  }
  if (form.level !== 0 || (form.rise && form.squares[0] !== 0)) return form;
  const offsets = halfspaces.map((plane) => Math.abs(inFrame(form, plane)[3]));
  const least = 1e-12 * (norm(form.origin) / norm(form.axes[0]));
  const clear = offsets.filter((offset) => offset > least).sort((a, b) => a - b);
  // Planes that pass through the origin, or nearly, say nothing of the size: the second furthest stands for the rest.
  const furthest = clear.at(-1) ?? 1;
  const size = Math.max(clear.at(-2) ?? furthest, 1e-3 * furthest);
  return { ...form, axes: form.axes.map((axis) => scale(axis, size)) };
}

/** How far a plane may be from where it is meant, in the form's frame: the rounding of world coordinates, or more. */
export const blurOf = ({ origin, axes }: NormalForm): number =>
  1e-11 + (4e-15 * norm(origin)) / Math.min(...axes.map(norm));

/**
 * The half-spaces in the form's frame, with unit normals and without repeats. Undefined when two are opposite, and so
 * leave no area.
 */
export function planesInFrame(form: NormalForm, halfspaces: readonly Vec[], blur: number): Vec[] | undefined {
  const same = 100 * blur;
  const match = (p: Vec, q: Vec, sign: number) => p.every((x, k) => Math.abs(x - sign * q[k]) < same);
  const drift = same + (form.drift ?? 0) / norm(form.axes[2]);
  const planes: Vec[] = [];
  for (const halfspace of halfspaces) {
    let plane = inFrame(form, halfspace);
    if (![...plane, ...form.origin, ...form.axes.flat()].every((x) => Math.abs(x) < 1e100)) {
      throw new GeometryError('the quadric and the half-spaces differ too much in size to compute with');
    }
    // A half-space holds the plane that bounds it.
    if (form.squares[0] === 0 && Math.hypot(plane[0], plane[1]) < same && Math.abs(plane[3]) < drift) continue;
    // On a cone, a plane that misses the apex only by rounding passes through it.
    if (form.level === 0 && !form.rise && Math.abs(plane[3]) < 10 * same) plane = plane.with(3, 0);
    if (planes.some((other) => match(plane, other, -1))) return undefined;
    if (!planes.some((other) => match(plane, other, 1))) planes.push(plane);
  }
  return planes;
}
