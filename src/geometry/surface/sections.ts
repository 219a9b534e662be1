import {
  combine,
  cross,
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

/** A place on a branch. An end at infinity has no point. */
export interface Stop {
  readonly along: number;
  readonly point?: Vec;
}

/** A line, or a part of a conic between its axes. One coordinate, `along`, grows with it. */
export interface Branch {
  readonly ends: readonly [Stop, Stop];
  at(along: number): Vec;
  /** The stop at a point of the section, if it is on this branch. */
  stopAt(point: Vec): Stop | undefined;
}

export interface Section {
  readonly plane: Vec;
  readonly branches: readonly Branch[];
  /** Where the section is two crossing lines, their common point. */
  readonly crossing?: Vec;
}

export const heightOver = (plane: Vec, p: Vec): number =>
  plane[0] * p[0] + plane[1] * p[1] + plane[2] * p[2] + plane[3];

/** The roots of a·t² + 2b·t + c, the smaller in size first. Roots that only `slack` in c keeps apart are one. */
function roots(a: number, b: number, c: number, slack: number): number[] {
  const discriminant = b * b - a * c;
  if (Math.abs(discriminant) <= slack * Math.abs(a)) return [-b / a].filter(Number.isFinite);
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant));
  return [c / q, q / a].filter(Number.isFinite);
}

/** The sum of the sizes of the form's terms at a point, which errors in its value are relative to. */
const bulkAt = ({ squares, rise, level }: NormalForm, p: Vec) =>
  Math.abs(squares[0]) * p[0] ** 2 +
  Math.abs(squares[1]) * p[1] ** 2 +
  Math.abs(squares[2]) * p[2] ** 2 +
  rise * Math.abs(p[2]) +
  Math.abs(level);

/** What counts as zero in the form's value at a point, when a plane that is within `blur` of touching does touch. */
const slackAt = (form: NormalForm, p: Vec, blur: number) =>
  blur * Math.min(1e3, norm(formGradient(form, p))) + 4e-15 * bulkAt(form, p);

/** Where a line meets the surface, the nearer point first. */
export function pierce(form: NormalForm, point: Vec, direction: Vec, slack = 0): Vec[] {
  const b = dot(formGradient(form, point), direction) / 2;
  const steps = roots(formQuadratic(form, direction, direction), b, formValue(form, point), slack);
  return steps.map((step) => combine(1, point, step, direction));
}

/** Where the line common to two planes meets the surface. */
export function cornersOf(form: NormalForm, p: Vec, q: Vec, blur: number): Vec[] {
  // The difference keeps the digits of the line where the planes are almost the same, or opposite.
  const other = combine(1, q, p[0] * q[0] + p[1] * q[1] + p[2] * q[2] > 0 ? -1 : 1, p);
  const along = cross(p, other);
  const squared = dot(along, along);
  if (squared < 1e-26) return [];
  const point = scale(cross(combine(other[3], p, -p[3], other), along), 1 / squared);
  const direction = scale(along, 1 / Math.sqrt(squared));
  const bend = formQuadratic(form, direction, direction);
  const nearest = combine(1, point, -dot(formGradient(form, point), direction) / (2 * bend), direction);
  return pierce(form, point, direction, Math.abs(bend) > 1e-9 ? slackAt(form, nearest, blur) : 0);
}

/** The point of an arc that is equally far from its ends. */
export function arcMiddle(form: NormalForm, { plane, from, to }: Arc): Vec {
  const middle = lerp(from, to, 0.5);
  const chord = subtract(to, from);
  if (Math.abs(formQuadratic(form, chord, chord)) <= 1e-14 * (dot(chord, chord) + bulkAt(form, middle))) return middle;
  const [point] = pierce(form, middle, normalize(cross(plane, chord)));
  return point && norm(subtract(point, middle)) < 0.5 * norm(chord) ? point : middle;
}

export const halveArc = (
  form: NormalForm,
  { plane, from, to }: Arc,
  middle = arcMiddle(form, { plane, from, to }),
): Arc[] => [
  { plane, from, to: middle },
  { plane, from: middle, to },
];

const ENDLESS: [Stop, Stop] = [{ along: Number.NEGATIVE_INFINITY }, { along: Number.POSITIVE_INFINITY }];

/** The section by a plane that holds no curved direction of the surface: a line, or nothing. */
function straightSection(form: NormalForm, plane: Vec, foot: Vec, blur: number): Section {
  const gradient = formGradient(form, foot);
  const along = cross(plane, gradient);
  if (norm(along) < blur) return { plane, branches: [] };
  const slope = cross(along, plane);
  const base = combine(1, foot, -formValue(form, foot) / dot(slope, slope), slope);
  const direction = normalize(along);
  const at = (t: number) => combine(1, base, t, direction);
  return { plane, branches: [{ ends: ENDLESS, at, stopAt: (point) => ({ along: dot(point, direction), point }) }] };
}

/** The section by a plane with a unit normal. A plane that only touches a convex part has none. */
export function sectionOf(form: NormalForm, plane: Vec, blur: number): Section {
  const normal = plane.slice(0, 3);
  const foot = scale(normal, -plane[3]);
  const u = perpendicular(normal);
  const v = cross(normal, u);
  const turn = Math.atan2(2 * formQuadratic(form, u, v), formQuadratic(form, u, u) - formQuadratic(form, v, v)) / 2;
  const axes = [turn, turn + Math.PI / 2].map((angle) => combine(Math.cos(angle), u, Math.sin(angle), v));
  const [x, y] = axes.sort((p, q) => Math.abs(formQuadratic(form, q, q)) - Math.abs(formQuadratic(form, p, p)));
  const [a, bend] = [x, y].map((axis) => formQuadratic(form, axis, axis));
  if (Math.abs(a) < blur) return straightSection(form, plane, foot, blur);
  // About `base` the section is a·x² + b·y² + 2e·y + f = 0.
  const [axis, atFoot] = [-dot(formGradient(form, foot), x) / (2 * a), formValue(form, foot)];
  const base = combine(1, foot, axis, x);
  const [tilt, f] = [dot(formGradient(form, base), y) / 2, formValue(form, base)];
  const parallel = Math.abs(bend) < blur ** 2 + 1e-15 && Math.abs(tilt) < blur;
  const [b, e] = parallel ? [0, 0] : [bend, tilt];
  const slack = slackAt(form, Math.abs(b) > 1e-9 ? combine(1, base, -e / b, y) : base, blur);
  const vertices = roots(b, e, f, slack);
  const width = (t: number) => -(f + t * (2 * e + b * t)) / a;
  const stops = [...new Set([...vertices, -e / b])].filter((t) => Math.abs(t) < 1e30).sort((p, q) => p - q);
  const branches: Branch[] = [];
  for (let i = 0; i <= stops.length; i++) {
    const [low, high] = [stops[i - 1] ?? ENDLESS[0].along, stops[i] ?? ENDLESS[1].along];
    if (!(width(between(low, high)) > (stops.length === 0 ? slack / Math.abs(a) : 0))) continue;
    for (const side of [1, -1]) {
      const at = (t: number) => {
        const across = vertices.includes(t) ? 0 : side * Math.sqrt(Math.max(0, width(t)));
        // Of a remote conic's two crossings, the near one comes from their product, which loses no digits.
        const near = across * axis < 0 && Math.abs(axis) > 10;
        const along = near ? (atFoot + t * (2 * e + b * t)) / (a * (axis - across)) : axis + across;
        return [
          foot[0] + along * x[0] + t * y[0],
          foot[1] + along * x[1] + t * y[1],
          foot[2] + along * x[2] + t * y[2],
        ];
      };
      const end = (along: number) => (Number.isFinite(along) ? { along, point: at(along) } : { along });
      const stopAt = (point: Vec) => {
        const along = dot(point, y);
        const onSide = side * (dot(point, x) - axis) > 0;
        return onSide && along > low && along < high ? { along, point } : undefined;
      };
      branches.push({ ends: [end(low), end(high)], at, stopAt });
    }
  }
  const crosses = vertices.length === 1 && a * b < 0;
  return { plane, branches, crossing: crosses ? combine(1, base, vertices[0], y) : undefined };
}

/** A number between two, either of which may be infinite: well clear of both, and no larger than that needs. */
export function between(low: number, high: number): number {
  const room = Math.min(0.47 * (high - low), 1.3 + Math.min(Math.abs(low), Math.abs(high)));
  if (low < -1 && high > 1) return 0.37;
  return Math.abs(low) <= Math.abs(high) ? low + room : high - room;
}
