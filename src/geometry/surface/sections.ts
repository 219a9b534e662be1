import {
  add,
  combine,
  cross,
  distance,
  dot,
  lerp,
  norm,
  normalize,
  perpendicular,
  scale,
  subtract,
  type Vec,
} from '../algebra/vector.ts';
import { formGradient, formQuadratic, formValue, type NormalForm } from './normal-form.ts';

/** A part of a plane section that turns by a right angle at most. The plane has a unit normal. */
export interface Arc {
  readonly plane: Vec;
  readonly from: Vec;
  readonly to: Vec;
}

export const heightOver = (plane: Vec, point: Vec): number => dot(plane, point) + plane[3];

export const within = (plane: Vec, point: Vec): boolean =>
  heightOver(plane, point) >= -1e-11 * (norm(point) + Math.abs(plane[3]));

/** The roots of a·t² + 2b·t + c, the smaller in size first. Roots that only `slack` in c keeps apart are one. */
function roots(a: number, b: number, c: number, slack = 0): number[] {
  const discriminant = b * b - a * c;
  if (Math.abs(discriminant) <= slack * Math.abs(a)) return [-b / a].filter(Number.isFinite);
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant));
  return [c / q, q / a].filter(Number.isFinite);
}

const slackAt = (form: NormalForm, p: Vec) =>
  1e-13 *
  (dot(
    p.map((x) => x * x),
    form.squares.map(Math.abs),
  ) +
    form.rise * Math.abs(p[2]) +
    Math.abs(form.level));

/** Where a line meets the surface, the nearer point first. */
export function pierce(form: NormalForm, point: Vec, direction: Vec, slack = 0): Vec[] {
  const b = dot(formGradient(form, point), direction) / 2;
  const steps = roots(formQuadratic(form, direction, direction), b, formValue(form, point), slack);
  return steps.map((step) => combine(1, point, step, direction));
}

/** The point of an arc that is equally far from its ends. */
export function arcMiddle(form: NormalForm, { plane, from, to }: Arc): Vec {
  const middle = lerp(from, to, 0.5);
  if (Math.abs(formValue(form, middle)) <= 0.01 * slackAt(form, middle)) return middle;
  return pierce(form, middle, normalize(cross(plane, subtract(to, from))))[0] ?? middle;
}

export const halveArc = (form: NormalForm, arc: Arc, middle = arcMiddle(form, arc)): Arc[] => [
  { ...arc, to: middle },
  { ...arc, from: middle },
];

/** The section by a plane, out to the distance `far`, in arcs that are monotone along both of the `axes`. */
function section(form: NormalForm, plane: Vec, far: number): { arcs: Arc[]; axes: Vec[] } {
  const normal = plane.slice(0, 3);
  const foot = scale(normal, -plane[3]);
  const u = perpendicular(normal);
  const v = cross(normal, u);
  const turn = Math.atan2(2 * formQuadratic(form, u, v), formQuadratic(form, u, u) - formQuadratic(form, v, v)) / 2;
  const axes = [turn, turn + Math.PI / 2].map((angle) => combine(Math.cos(angle), u, Math.sin(angle), v));
  const [x, y] = axes.sort((p, q) => Math.abs(formQuadratic(form, q, q)) - Math.abs(formQuadratic(form, p, p)));
  const [a, b] = [x, y].map((axis) => formQuadratic(form, axis, axis)).map((k) => (Math.abs(k) < 1e-15 ? 0 : k));
  const gradient = formGradient(form, foot);
  if (a === 0) {
    const slope = combine(dot(gradient, x), x, dot(gradient, y), y);
    if (norm(slope) < 1e-12) return { arcs: [], axes };
    const base = combine(1, foot, -formValue(form, foot) / dot(slope, slope), slope);
    const along = normalize(cross(normal, slope));
    return { arcs: [{ plane, from: combine(1, base, -far, along), to: combine(1, base, far, along) }], axes };
  }
  // About `base` the section is a·x² + b·y² + 2e·y + f = 0.
  const base = combine(1, foot, -dot(gradient, x) / (2 * a), x);
  const slack = slackAt(form, base);
  const tilt = dot(formGradient(form, base), y) / 2;
  const [e, f] = [b === 0 && Math.abs(tilt) < 1e-12 * Math.sqrt(slack * 1e13) ? 0 : tilt, formValue(form, base)];
  const vertices = roots(b, e, f, slack);
  const stops = [...new Set([-far, far, ...vertices, -e / b])].filter((t) => Math.abs(t) <= far).sort((p, q) => p - q);
  const width = (t: number) => -(f + t * (2 * e + b * t)) / a;
  const at = (t: number, side: number) =>
    add(base, combine(vertices.includes(t) ? 0 : side * Math.sqrt(Math.max(0, width(t))), x, t, y));
  const arcs = stops
    .slice(1)
    .flatMap((t, i) =>
      width((stops[i] + t) / 2) > slack
        ? [1, -1].map((side) => ({ plane, from: at(stops[i], side), to: at(t, side) }))
        : [],
    );
  return { arcs, axes };
}

/** Where the line common to two planes meets the surface. */
function cornersOf(form: NormalForm, p: Vec, q: Vec): Vec[] {
  const along = cross(p, q);
  if (norm(along) < 1e-12) return [];
  const point = scale(cross(combine(q[3], p, -p[3], q), along), 1 / dot(along, along));
  // Where cuts touch, rounding in the input grows to its square root: such corners are one.
  return pierce(form, point, normalize(along), 1e4 * slackAt(form, point));
}

/** The arcs that bound the part of a surface inside all the half-spaces, in no order or direction. */
export function boundaryArcs(form: NormalForm, planes: readonly Vec[], far: number): Arc[] {
  return planes.flatMap((plane) => {
    let { arcs, axes } = section(form, plane, far);
    for (const other of planes) {
      if (other === plane || arcs.length === 0) continue;
      const corners = cornersOf(form, plane, other);
      arcs = arcs.flatMap(({ from, to }) => {
        const onArc = (corner: Vec) => {
          const near = 1e-9 * (norm(corner) + Math.abs(form.level));
          const between = (axis: Vec) => {
            const [p, q] = [from, to].map((end) => dot(subtract(end, corner), axis));
            return Math.min(p, q) <= near && Math.max(p, q) >= -near;
          };
          return axes.every(between) && distance(corner, from) > near && distance(corner, to) > near;
        };
        const chord = subtract(to, from);
        const stops = [from, ...corners.filter(onArc).sort((p, q) => dot(subtract(p, q), chord)), to];
        const parts = stops.slice(1).map((stop, i) => ({ plane, from: stops[i], to: stop }));
        return parts.filter((part) => within(other, arcMiddle(form, part)));
      });
    }
    return arcs;
  });
}
