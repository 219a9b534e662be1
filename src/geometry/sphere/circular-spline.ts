import type { Points } from '../algebra/points.ts';
import { combine, distance, dot, normalize, reject, subtract, type Vec } from '../algebra/vector.ts';
import { unitSphere } from '../biarc/carrier.ts';
import { breaksFrom, largestKink } from '../biarc/chain.ts';
import { accurateParts, circularLength, type Section, sectionBetween, sectionControls } from '../biarc/section.ts';
import type { Curve } from '../curve/curve.ts';
import { formatNumber, GeometryError, type Reporter } from '../errors.ts';
import { carryTangent, heading, nearestOnCircle, turnBetween, turnTangent } from './arcs.ts';
import { shortestStartAngle } from './shortest.ts';
import { distanceFromSphere, placeCurve, type SphericalOptions, unitPoints } from './unit-points.ts';

export interface CircularSplineOptions extends SphericalOptions {
  /** In radians, from the great circle to the second point, anticlockwise from outside. Absent: the shortest spline's. */
  readonly startAngle?: number;
}

export interface CircularSpline {
  /** C¹, with one arc a span. An arc that is nearly a whole circle is two segments. */
  readonly curve: Curve;
  readonly length: number;
  readonly startAngle: number;
  /** The largest angle measured between tangents at a join, in radians. */
  readonly kink: number;
  /** The largest distance measured from the sphere. */
  readonly deviation: number;
  /** The point that had to move to close a spline through an even number of points. */
  readonly moved?: { readonly index: number; readonly to: Vec; readonly distance: number };
}

const wrap = (angle: number) => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));

/** The tangent at each point of the path, for a start angle. */
function tangentsAlong(path: readonly Vec[], startAngle: number): Vec[] {
  const tangents = [turnTangent(path[0], heading(path[0], path[1]), startAngle)];
  for (let i = 1; i < path.length; i++) tangents.push(carryTangent(path[i - 1], tangents[i - 1], path[i]));
  return tangents;
}

function arcsAlong(path: readonly Vec[], startAngle: number): Section[] {
  const tangents = tangentsAlong(path, startAngle);
  return path.slice(1).flatMap((end, i) => partsOnSphere(sectionBetween(dot, path[i], tangents[i], end)));
}

/** The two ends of a nearly whole circle fix its far side poorly, so the point that halves it is put back on the sphere. */
function partsOnSphere(arc: Section): Section[] {
  const parts = accurateParts(arc, unitSphere(3));
  if (parts.length === 1) return parts;
  const { start, tangent, end } = arc;
  const far = normalize(parts[0].end);
  return [sectionBetween(dot, start, tangent, far), sectionBetween(dot, far, carryTangent(start, tangent, far), end)];
}

const totalLength = (arcs: readonly Section[]) => arcs.reduce((sum, arc) => sum + circularLength(arc), 0);

function shortestAngle(path: readonly Vec[], { warn, progress }: Reporter): number {
  const tangents = tangentsAlong(path, 0);
  const spans = path.slice(1).map((end, i) => ({
    chord: distance(path[i], end),
    angle: (i % 2 === 0 ? 1 : -1) * turnBetween(path[i], tangents[i], heading(path[i], end)),
  }));
  const { angle, excess } = shortestStartAngle(spans, progress);
  if (excess > 1e-9)
    warn?.(
      `there are too many local minima to try all: another may be up to ${formatNumber(100 * excess, 2)}% shorter`,
    );
  return angle;
}

/** How far the tangent comes back turned after a round trip that starts at angle 0. */
function closingTurn(ring: readonly Vec[]): number {
  const tangents = tangentsAlong([...ring, ring[0]], 0);
  return turnBetween(ring[0], tangents[0], tangents[ring.length]);
}

/**
 * The least move of one point that closes an even ring. Turning the circle through a point and its two neighbours about
 * their chord turns the returning tangent twice as far, so the places that close the ring lie on one such circle.
 */
function leastMove(ring: readonly Vec[], turn: number) {
  const moves = ring.flatMap((point, index) => {
    const [before, after] = [ring.at(index - 1) as Vec, ring[(index + 1) % ring.length]];
    if (distance(before, after) < 1e-12) return [];
    const [near, far] = [subtract(point, before), subtract(after, before)];
    const tangent = normalize(combine(1 / dot(near, near), near, -1 / dot(far, far), far));
    const turned = turnTangent(before, normalize(reject(tangent, before)), (index % 2 === 0 ? -turn : turn) / 2);
    const to = nearestOnCircle(before, turned, after, point);
    return Math.min(distance(to, before), distance(to, after)) > 1e-9
      ? [{ index, to, distance: distance(to, point) }]
      : [];
  });
  if (moves.length === 0)
    throw new GeometryError('no move of one point closes a spline through these; add or remove a point', 'points');
  return moves.reduce((least, move) => (move.distance < least.distance ? move : least));
}

/**
 * The spline of circular arcs through points on a sphere (Hoschek and Seemann 1992, §3).
 * @throws GeometryError
 */
export function circularSpline(points: Points, options: CircularSplineOptions = {}): CircularSpline {
  const sphere = unitPoints(points, { ...options, spatial: true });
  const { closed, center, radius, indices } = sphere;
  let ring = sphere.units;
  let { startAngle } = options;
  let moved: CircularSpline['moved'];
  const turn = closed ? closingTurn(ring) : 0;
  if (closed && ring.length % 2 === 1) {
    const wish = startAngle;
    const cost = (angle: number) =>
      wish === undefined ? totalLength(arcsAlong([...ring, ring[0]], angle)) : Math.abs(wrap(angle - wish));
    startAngle = cost(turn / 2) <= cost(turn / 2 + Math.PI) ? turn / 2 : wrap(turn / 2 + Math.PI);
    if (wish !== undefined && cost(startAngle) > 1e-9)
      options.warn?.('an odd number of points closes at two start angles only: took the nearer');
  } else if (Math.abs(turn) > 1e-12) {
    const move = leastMove(ring, turn);
    ring = ring.with(move.index, move.to);
    moved = { index: indices[move.index], to: combine(1, center, radius, move.to), distance: radius * move.distance };
    options.warn?.(
      `moved point ${moved.index} by ${formatNumber(moved.distance)} to close a spline through an even number of points`,
    );
  }
  const path = closed ? [...ring, ring[0]] : ring;
  startAngle ??= shortestAngle(path, options);
  const arcs = arcsAlong(path, startAngle);
  const breaks = breaksFrom(arcs.map(({ chord }) => radius * chord));
  const curve = placeCurve(arcs.map(sectionControls), sphere, { closed, breaks });
  const evidence = { kink: largestKink(curve), deviation: distanceFromSphere(curve, sphere) };
  return { curve, length: radius * totalLength(arcs), startAngle, moved, ...evidence };
}
