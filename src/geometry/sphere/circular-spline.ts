import type { Points } from '../algebra/points.ts';
import { combine, distance, dot, normalize, reject, scale, subtract, type Vec } from '../algebra/vector.ts';
import type { Curve } from '../curve/curve.ts';
import { formatNumber, GeometryError } from '../errors.ts';
import { arcControls, arcLength, carryTangent, circleOf, stretch, turnBetween, turnTangent } from './arcs.ts';
import { chordBreaks, placeCurve, type SphericalOptions, unitPoints } from './unit-points.ts';

export interface CircularSplineOptions extends SphericalOptions {
  /** In radians, from the great circle to the second point, anticlockwise from outside. Absent: the shortest spline's. */
  readonly startAngle?: number;
}

export interface CircularSpline {
  /** C¹, with one arc a span. */
  readonly curve: Curve;
  readonly length: number;
  readonly startAngle: number;
  /** The point that had to move to close a spline through an even number of points. */
  readonly moved?: { readonly index: number; readonly to: Vec; readonly distance: number };
}

const heading = (from: Vec, to: Vec) => normalize(reject(subtract(to, from), from));
const wrap = (angle: number) => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));

/** The tangent at each point of the path, for a start angle. */
function tangentsAlong(path: readonly Vec[], startAngle: number): Vec[] {
  const tangents = [turnTangent(path[0], heading(path[0], path[1]), startAngle)];
  for (let i = 1; i < path.length; i++) tangents.push(carryTangent(path[i - 1], tangents[i - 1], path[i]));
  return tangents;
}

function lengthAlong(path: readonly Vec[], startAngle: number): number {
  const tangents = tangentsAlong(path, startAngle);
  return path.slice(1).reduce((sum, end, i) => sum + arcLength(path[i], tangents[i], end), 0);
}

/**
 * The start angle of the shortest spline (Hoschek and Seemann 1992, eq. 5a). An arc is shortest at the one start angle
 * that makes it great, and grows with the turn from there. That bounds the length over an interval from below, so
 * halving intervals and dropping the hopeless ones finds the global minimum.
 */
function shortestStartAngle(path: readonly Vec[]): number {
  const tangents = tangentsAlong(path, 0);
  const arcs = path.slice(1).map((end, i) => {
    const chord = distance(path[i], end);
    const best = (i % 2 === 0 ? 1 : -1) * turnBetween(path[i], tangents[i], heading(path[i], end));
    return { chord, best, sin: chord / 2, cos: Math.sqrt(Math.max(0, 1 - (chord / 2) ** 2)) };
  });
  const leastLength = (angle: number, reach: number) => {
    let sum = 0;
    for (const { chord, best, sin, cos } of arcs) {
      const turn = Math.max(0, Math.abs(wrap(angle - best)) - reach);
      sum += chord * stretch(Math.atan2(Math.hypot(sin, cos * Math.sin(turn)), cos * Math.cos(turn)));
    }
    return sum;
  };
  let best = { angle: 0, length: leastLength(0, 0) };
  const consider = (angle: number) => {
    const length = leastLength(angle, 0);
    if (length < best.length) best = { angle, length };
  };
  let [cells, reach] = [[0], Math.PI];
  while (reach > 1e-3) {
    reach /= 2;
    cells = cells.flatMap((angle) => [angle - reach, angle + reach]);
    cells.forEach(consider);
    cells = cells.filter((angle) => leastLength(angle, reach) <= best.length);
  }
  for (; reach > 1e-9; reach /= 2) [best.angle - reach, best.angle + reach].forEach(consider);
  return wrap(best.angle);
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
    const to = normalize(
      circleOf(before, turnTangent(before, tangent, (index % 2 === 0 ? -turn : turn) / 2), after).nearest(point),
    );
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
      wish === undefined ? lengthAlong([...ring, ring[0]], angle) : Math.abs(wrap(angle - wish));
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
  startAngle ??= shortestStartAngle(path);
  const tangents = tangentsAlong(path, startAngle);
  const controls = path.slice(1).map((end, i) => arcControls(path[i], tangents[i], end));
  const curve = placeCurve(controls, sphere, { closed, breaks: scale(chordBreaks(ring, closed), radius) });
  return { curve, length: radius * lengthAlong(path, startAngle), startAngle, moved };
}
