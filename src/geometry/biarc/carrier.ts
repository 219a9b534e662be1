import {
  add,
  bilinear,
  combine,
  dot,
  lerp,
  multiplyVector,
  norm,
  normalize,
  reject,
  scale,
  subtract,
  toDimension,
  type Vec,
} from '../algebra/vector.ts';
import { formatNumber, formatPoint, GeometryError, type Reporter } from '../errors.ts';
import { localForm, matrixAbout } from '../quadric/frame.ts';
import type { Quadric } from '../quadric/quadric.ts';

/** A symmetric bilinear form on vectors. It need not be positive. */
export type Form = (a: Vec, b: Vec) => number;

/**
 * What arcs lie in: free space, or a quadric. Measured by the quadratic part of its equation, every plane section of a
 * quadric is a circle, so one construction serves them all.
 */
export interface Carrier {
  readonly dim: number;
  readonly form: Form;
  /** Whether the form is the dot product, so that the arcs are true circles. */
  readonly round: boolean;
  readonly surface?: {
    /** The left side of its equation. */
    value(point: Vec): number;
    /** Half the gradient of that. */
    gradient(point: Vec): Vec;
    /** The size of the surface at a point, which tolerances are relative to. */
    size(point: Vec): number;
  };
}

export const freeSpace = (dim: number): Carrier => ({ dim, form: dot, round: true });

export function sphereCarrier(center: Vec, radius: number): Carrier {
  const gradient = (point: Vec) => subtract(point, center);
  const value = (point: Vec) => {
    let squared = 0;
    for (let k = 0; k < center.length; k++) squared += (point[k] - center[k]) ** 2;
    return squared - radius * radius;
  };
  return { ...freeSpace(center.length), surface: { value, gradient, size: () => radius } };
}

export const unitSphere = (dim: number): Carrier => sphereCarrier(toDimension([], dim), 1);

/**
 * @param near one of the data. The equation is evaluated from this point, and holds there exactly if it holds to
 * rounding, since a bare matrix far from the origin has lost the digits of its constant term.
 * @throws GeometryError when the data have more dimensions than the quadric
 */
export function quadricCarrier(quadric: Quadric, near: Vec, dataDim = near.length): Carrier {
  const { matrix, origin: written } = localForm(quadric);
  const dim = matrix.length - 1;
  if (dataDim > dim) throw new GeometryError(`is in ${dim} dimensions, but the data are in ${dataDim}`, 'quadric');
  const upper = matrix.slice(0, dim);
  const bending = Math.max(...upper.map((row) => norm(row.slice(0, dim))));
  const unit = (upper.reduce((trace, row, i) => trace + row[i], 0) < 0 ? -1 : 1) * (bending || 1);
  const rows = upper.map((row) => row.map((entry) => entry / unit));
  const round = rows.every((row, i) => rows.every((_, j) => Math.abs(row[j] - (bending && i === j ? 1 : 0)) < 1e-15));
  const origin = toDimension(near, dim);
  const whole = [...subtract(origin, written), 1];
  const about = matrixAbout(quadric, origin)[dim];
  const slope = about.slice(0, dim).map((entry) => entry / unit);
  const absolute = (vector: Vec) => vector.map(Math.abs);
  const rounding = 4 * Number.EPSILON * bilinear(matrix.map(absolute), absolute(whole), absolute(whole));
  const level = Math.abs(about[dim]) <= rounding ? 0 : about[dim] / unit;
  const gradient = (point: Vec) => add(slope, multiplyVector(rows, subtract(point, origin)));
  return {
    dim,
    round,
    form: round ? dot : (a, b) => bilinear(rows, a, b),
    surface: {
      gradient,
      value: (point) => level + dot(subtract(point, origin), add(slope, gradient(point))),
      size: (point) => (bending ? norm(gradient(point)) : norm(point) + norm(origin)),
    },
  };
}

/** How far a point near the carrier is from it. */
export const distanceOff = ({ surface }: Carrier, point: Vec): number =>
  surface ? Math.abs(surface.value(point)) / (2 * norm(surface.gradient(point))) : 0;

/** A point near the carrier moved onto it, by Newton's method. One that is within `slack` roundings stays the same array. */
export function settled({ surface }: Carrier, near: Vec, slack = 1): Vec {
  let point = near;
  for (let step = 0; surface && step < 4; step++) {
    const gradient = surface.gradient(point);
    const off = surface.value(point) / (2 * norm(gradient));
    if (!(Math.abs(off) > 4 * slack * Number.EPSILON * (norm(point) + norm(gradient)))) break;
    point = combine(1, point, -off, normalize(gradient));
  }
  return point;
}

/** A point may be off its quadric by this part of the size there, as rounded ones are; past `notice` it is reported. */
const SLACK = { most: 1e-3, notice: 1e-6 };

/**
 * The points moved exactly onto the carrier.
 * @param name says what the point with an index is called in a message, and which input it came from
 * @throws GeometryError for a point that is not on the quadric, or is a singular point of it
 */
export function placeOn(
  carrier: Carrier,
  points: readonly Vec[],
  name: (index: number) => { readonly label?: string; readonly input: string },
  { warn }: Reporter,
): Vec[] {
  const { surface, dim } = carrier;
  const worst = { index: 0, by: 0 };
  const placed = points.map((given, index) => {
    const point = toDimension(given, dim);
    if (!surface) return point;
    const fault = (what: string) => {
      const { label, input } = name(index);
      return new GeometryError(`${label ? `${label}, ${formatPoint(given)},` : formatPoint(given)} ${what}`, input);
    };
    const [off, size] = [distanceOff(carrier, point), surface.size(point)];
    const rounding = 4 * Number.EPSILON * (norm(point) + size);
    if (norm(surface.gradient(point)) <= rounding && Math.abs(surface.value(point)) <= rounding * norm(points[0]))
      throw fault('is a singular point of the quadric, with no tangent plane');
    if (!(off <= SLACK.most * size + rounding && off < Infinity))
      throw fault(`is not on the quadric${off < Infinity ? `: it is about ${formatNumber(off)} away` : ''}`);
    if (off > SLACK.notice * size + rounding && off > worst.by) Object.assign(worst, { index, by: off });
    return settled(carrier, point);
  });
  const { label, input } = name(worst.index);
  if (worst.by > 0) warn?.(`moved ${label ?? input} onto the quadric, by ${formatNumber(worst.by)}`);
  return placed;
}

/** The unit normal at a point; no vector in free space. */
export const normalAt = ({ surface }: Carrier, point: Vec): Vec => (surface ? normalize(surface.gradient(point)) : []);

/** The unit tangent nearest to a vector, if it has a part along the carrier. */
export function tangentAt(carrier: Carrier, point: Vec, vector: Vec): Vec | undefined {
  const normal = normalAt(carrier, point);
  const along = reject(normalize(toDimension(vector, carrier.dim)), normal);
  return norm(along) > 1e-9 ? normalize(reject(along, normal)) : undefined;
}

/** Whether a vector that was given as a tangent leaves the carrier by more than rounding explains. */
export const leavesCarrier = (carrier: Carrier, point: Vec, vector: Vec): boolean =>
  Math.abs(dot(normalize(vector), normalAt(carrier, point))) > 1e-6;

/** @throws GeometryError for a vector with no part along the carrier */
export function givenTangent(carrier: Carrier, point: Vec, vector: Vec, input: string, { warn }: Reporter): Vec {
  const tangent = tangentAt(carrier, point, vector);
  if (!tangent)
    throw new GeometryError(norm(vector) > 0 ? 'has no part along the quadric' : 'is the zero vector', input);
  if (leavesCarrier(carrier, point, vector)) warn?.(`laid ${input} onto the quadric`);
  return tangent;
}

/**
 * The vector from one point of the carrier to another. A chord is at right angles to the gradient at its middle;
 * a short one has lost that to rounding, which would tilt its arcs off the surface, so it is restored.
 */
export function chordOn({ surface }: Carrier, start: Vec, end: Vec): Vec {
  const chord = subtract(end, start);
  const gradient = surface?.gradient(lerp(start, end, 0.5));
  return gradient && norm(gradient) > norm(chord) ? reject(chord, normalize(gradient)) : chord;
}

/**
 * The side of the quadric that a chord or a tangent lies on: 1, −1, or 0 along a generating line.
 * @param noise how uncertain its direction is
 */
export function sideOf({ form, round }: Carrier, vector: Vec, noise = 0): number {
  if (round) return 1;
  const direction = normalize(vector);
  const square = form(direction, direction);
  return Math.abs(square) > 1e-13 + noise ? Math.sign(square) : 0;
}

export const chordSide = (carrier: Carrier, start: Vec, chord: Vec): number =>
  sideOf(carrier, chord, (8 * Number.EPSILON * norm(start)) / norm(chord));

/** The form of the carrier, made positive on one side. Along generating lines lengths are the ordinary ones. */
export const formOn = ({ form }: Carrier, side: number): Form =>
  side > 0 ? form : side < 0 ? (a, b) => -form(a, b) : dot;

/** The vector of length 1 in a form that is positive on it. */
export function unitIn(form: Form, vector: Vec): Vec {
  const direction = normalize(vector);
  return form === dot ? direction : scale(direction, 1 / Math.sqrt(form(direction, direction)));
}

export const lengthIn = (form: Form, vector: Vec): number =>
  form === dot ? norm(vector) : norm(vector) / norm(unitIn(form, vector));
