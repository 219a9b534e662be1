import { Matrix, solve } from 'ml-matrix';
import { extendBasis } from '../algebra/basis.ts';
import { extentOf, type Points, pointCount, unpackPoints } from '../algebra/points.ts';
import { mergeRepeats } from '../algebra/repeats.ts';
import {
  combine,
  distance,
  dot,
  identity,
  norm,
  normalize,
  scale,
  subtract,
  toDimension,
  type Vec,
} from '../algebra/vector.ts';
import { unitSphere } from '../biarc/carrier.ts';
import { estimateTangents } from '../biarc/tangents.ts';
import { type Curve, type CurveOptions, makeCurve } from '../curve/curve.ts';
import { writeSegmentPoint } from '../curve/evaluate.ts';
import { segmentDegree } from '../curve/segment.ts';
import { formatNumber, GeometryError, type Reporter } from '../errors.ts';
import { heading } from './arcs.ts';

export interface SphericalOptions extends Reporter {
  /** Absent: closed when the last point repeats the first. */
  readonly closed?: boolean;
  /** Of the sphere. Absent: the origin if the points allow it, otherwise that of the sphere through them. */
  readonly center?: Vec;
}

/** Points moved to the unit sphere, with the way back. */
export interface UnitPoints {
  readonly units: Vec[];
  /** For each, its index in the input. */
  readonly indices: Uint32Array;
  readonly closed: boolean;
  readonly center: Vec;
  readonly radius: number;
}

/** Points may be off their sphere by this part of its radius, as rounded or measured ones are. */
const SLACK = 0.02;

function radiusAbout(center: Vec, points: readonly Vec[]) {
  const radii = points.map((point) => distance(point, center));
  const radius = radii.reduce((sum, r) => sum + r / radii.length, 0);
  const worst = radii.reduce((at, r, i) => (Math.abs(r - radius) > Math.abs(radii[at] - radius) ? i : at), 0);
  return { center, radius, worst, error: Math.abs(radii[worst] - radius) / radius };
}

function fittedCenter(points: readonly Vec[], origin: Vec, size: number): Vec {
  const local = points.map((point) => scale(subtract(point, origin), 1 / size));
  const rows = new Matrix(local.map((point) => [...scale(point, 2), 1]));
  const solution = solve(rows, Matrix.columnVector(local.map((point) => dot(point, point))), true).to1DArray();
  return combine(1, origin, size, solution.slice(0, -1));
}

/** @throws GeometryError for too few points, points on no sphere, or antipodal neighbours unless `antipodes` allows them */
export function unitPoints(
  input: Points,
  options: SphericalOptions & { readonly spatial?: boolean; readonly antipodes?: boolean },
): UnitPoints {
  if (options.spatial && input.dim > 3)
    throw new GeometryError(`must be in space, not in ${input.dim} dimensions`, 'points');
  const merged = mergeRepeats(input, { ...options, closed: options.closed ?? true, least: options.closed ? 3 : 2 });
  const closed = options.closed ?? (merged.returns && pointCount(merged.points) > 2);
  const { points: kept, indices } = !closed && merged.returns ? mergeRepeats(input) : merged;
  const dim = Math.max(3, input.dim);
  const points = unpackPoints(kept).map((point) => toDimension(point, dim));
  let sphere = radiusAbout(toDimension(options.center ?? [], dim), points);
  const extent = extentOf(kept);
  if (!options.center && !(sphere.error < 1e-9) && points.length > dim && Number.isFinite(extent.radius ** 2)) {
    const fitted = radiusAbout(fittedCenter(points, extent.center, extent.radius), points);
    // A small patch far from the origin seems to lie on a sphere about it, but fits its own far better.
    const better = fitted.error * fitted.radius < 1e-3 * sphere.error * sphere.radius && points.length > dim + 1;
    if (better || !(sphere.error <= SLACK)) sphere = fitted;
  }
  const { center, radius, worst, error } = sphere;
  const off = `point ${indices[worst]} is off it by ${formatNumber(error * radius)}`;
  if (!(error <= SLACK))
    throw new GeometryError(`the points are not on one sphere: ${off}; give its center if they should be`, 'points');
  if (error > 1e-6) options.warn?.(`moved the points onto their sphere: ${off}`);
  const units = points.map((point) => normalize(subtract(point, center)));
  for (let i = closed ? 0 : 1; i < units.length; i++) {
    const before = (i + units.length - 1) % units.length;
    const pair = `points ${indices[before]} and ${indices[i]}`;
    if (!options.antipodes && distance(units[i], scale(units[before], -1)) < 1e-9)
      throw new GeometryError(`${pair} are antipodal: add a point between them`, 'points');
    if (distance(units[i], units[before]) < 1e-14)
      throw new GeometryError(`${pair} are the same point of the sphere`, 'points');
  }
  return { units, indices, closed, center, radius };
}

/** The curve on the real sphere, from homogeneous control points on the unit one. */
export function placeCurve(
  controls: readonly (readonly Vec[])[],
  sphere: Pick<UnitPoints, 'center' | 'radius'>,
  options?: CurveOptions,
): Curve {
  const place = (control: Vec) => {
    const weight = control[control.length - 1];
    return [...combine(sphere.radius, control.slice(0, -1), weight, sphere.center), weight];
  };
  return makeCurve(
    controls.map((segment) => segment.map(place)),
    options,
  );
}

/** Parameters that advance by the chord, and return to the start when closed. */
export function chordBreaks(units: readonly Vec[], closed: boolean): number[] {
  const breaks = [0];
  for (let i = 1; i < units.length + Number(closed); i++)
    breaks.push(breaks[i - 1] + distance(units[i - 1], units[i % units.length]));
  return breaks;
}

/**
 * The unit tangent at each point: that of the parabola through it and its neighbours, but never backwards along a span.
 * Between two backward tangents a spline would swing out in a loop far longer than the span.
 */
export function chordTangents(units: readonly Vec[], closed: boolean): Vec[] {
  const count = units.length;
  const path = { carrier: unitSphere(units[0].length), points: units, closed };
  return estimateTangents(path, 'parabola').map((tangent, i) => {
    if (!closed && (i === 0 || i === count - 1)) return tangent;
    const legs = [
      scale(heading(units[i], units[(i + count - 1) % count]), -1),
      heading(units[i], units[(i + 1) % count]),
    ];
    const opposed = legs.find((leg) => dot(leg, tangent) < 0);
    // Where the path turns straight back, any way across will do.
    return opposed ? extendBasis([units[i], opposed], [tangent, ...identity(tangent.length)], 1e-7)[0] : tangent;
  });
}

/** The largest distance of a curve from a sphere, at as many points of each segment as fix the polynomial that measures it. */
export function distanceFromSphere(
  { segments, dim }: Curve,
  { center, radius }: Pick<UnitPoints, 'center' | 'radius'>,
): number {
  const point = new Float64Array(dim);
  const offset = new Array<number>(dim).fill(0);
  let largest = 0;
  for (const segment of segments) {
    const steps = 2 * segmentDegree(segment, dim);
    for (let i = 0; i <= steps; i++) {
      if (writeSegmentPoint(segment, dim, i / steps, point, 0) === 0) continue;
      for (let k = 0; k < dim; k++) offset[k] = point[k] - center[k];
      largest = Math.max(largest, Math.abs(norm(offset) - radius));
    }
  }
  return largest;
}

/** The unit vector at a longitude and a latitude, in degrees. */
export function unitFromLonLat(longitude: number, latitude: number): number[] {
  const [lambda, phi] = [(longitude * Math.PI) / 180, (latitude * Math.PI) / 180];
  return [Math.cos(lambda) * Math.cos(phi), Math.sin(lambda) * Math.cos(phi), Math.sin(phi)];
}
