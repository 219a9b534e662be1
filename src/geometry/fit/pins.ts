import { unpackPoints } from '../algebra/points.ts';
import { cross, distance, dot, norm, normalize, perpendicular, toDimension, type Vec } from '../algebra/vector.ts';
import { formatPoint, GeometryError } from '../errors.ts';
import type { ShapeConstraints } from './constraints.ts';
import { type Data, intoFrame } from './data.ts';
import { AXES, type MoveConditions } from './move-conditions.ts';
import { type Fit, packSamples, projectSamples, sampleSpline } from './samples.ts';
import { Cursor, controlCount, type Spline, spanCount, vectorAt } from './spline.ts';

/** The conditions that the user sets, in the frame of the data. They are never given up for the tolerance. */
export interface Pins {
  readonly passes: readonly { readonly parameter: number; readonly point: Vec }[];
  readonly startTangent?: Vec;
  readonly endTangent?: Vec;
  readonly halfspaces: readonly { readonly normal: Vec; readonly level: number }[];
}

export const NO_PINS: Pins = { passes: [], halfspaces: [] };

export const hasPins = (pins: Pins): boolean =>
  Boolean(pins.passes.length + pins.halfspaces.length || pins.startTangent || pins.endTangent);

function nearestParameter(spline: Spline, point: Vec): number {
  const { coords, parameters } = sampleSpline(spline, spline.breaks, 16);
  const away = parameters.map((_, j) => distance(vectorAt(coords, j), point));
  const start = parameters[away.reduce((best, d, j) => (d < away[best] ? j : best), 0)];
  const single = packSamples({ coords: point, parameters: [start], weights: [1] });
  return projectSamples(single, spline, single.parameters).feet[0];
}

/** @throws GeometryError for a point or a tangent that leaves the data's plane, or is absurdly far away */
export function placePins(constraints: ShapeConstraints, { dim, frame, coords }: Data, spline: Spline): Pins {
  const inSpace = (v: Vec, what: string) => {
    if (v.slice(dim).every((x) => x === 0)) return toDimension(v, 3);
    throw new GeometryError(`${what} ${formatPoint(v)} has more coordinates than the points`, 'constraints');
  };
  const passes = unpackPoints(constraints.through).map((given) => {
    const point = intoFrame(frame, inSpace(given, 'the point'));
    if (!(norm(point) < 1e6))
      throw new GeometryError(`the point ${formatPoint(given)} is nowhere near the data`, 'constraints');
    return { parameter: nearestParameter(spline, point), point };
  });
  if (constraints.fixedEnds) {
    const end = spline.breaks[spanCount(spline)];
    const first = vectorAt(coords, 0);
    passes.push({ parameter: spline.closed ? nearestParameter(spline, first) : 0, point: first });
    if (!spline.closed) passes.push({ parameter: end, point: vectorAt(coords, coords.length / 3 - 1) });
  }
  const halfspaces = constraints.halfspaces.flatMap((plane) => {
    const gradient = toDimension(plane.slice(0, dim), 3);
    const level = -(plane[3] + dot(gradient, frame.center)) / (norm(gradient) * frame.unit);
    if (level > 1e6)
      throw new GeometryError(`the half-space ${formatPoint(plane)} is nowhere near the data`, 'constraints');
    return level > -1e6 ? [{ normal: normalize(gradient), level }] : [];
  });
  const direction = (tangent?: Vec) => tangent && normalize(inSpace(tangent, 'the tangent'));
  return {
    passes,
    halfspaces,
    startTangent: direction(constraints.startTangent),
    endTangent: direction(constraints.endTangent),
  };
}

/** About how far the pins force the curve from some point. */
export function forcedMiss({ passes, halfspaces }: Pins, coords: Float64Array, { spline, deviation }: Fit): number {
  const cursor = new Cursor(spline);
  let most = passes.reduce(
    (far, { parameter, point }) => Math.max(far, distance(cursor.moveTo(parameter).point, point) - deviation),
    0,
  );
  for (const {
    normal: [a, b, c],
    level,
  } of halfspaces) {
    for (let i = 0; i < coords.length; i += 3)
      most = Math.max(most, level - a * coords[i] - b * coords[i + 1] - c * coords[i + 2]);
  }
  return most;
}

function holdTangent(moves: MoveConditions, span: number, end: 0 | 1, tangent: Vec): void {
  const { dim, breaks, basis } = moves.spline;
  const derivative = (direction: Vec) => {
    for (let j = 0, at = 16 * span; j < 4; j++, at += 4) {
      moves.control(span + j, direction, basis[at + 1] + end * (2 * basis[at + 2] + 3 * basis[at + 3]));
    }
    return moves;
  };
  const across = dim === 2 ? cross(AXES[2], tangent) : perpendicular(tangent);
  derivative(across).equalTo(0);
  if (dim === 3) derivative(cross(tangent, across)).equalTo(0);
  derivative(tangent).atLeast((breaks[span + 1] - breaks[span]) / 4);
}

export function holdPins(moves: MoveConditions, { passes, startTangent, endTangent, halfspaces }: Pins): void {
  const { spline, unit } = moves;
  const { breaks, powers, control } = spline;
  const cursor = new Cursor(spline);
  for (const { parameter, point } of passes) {
    const { span, t } = cursor.moveTo(parameter);
    for (let k = 0; k < spline.dim; k++) moves.blossom(span, AXES[k], t).equalTo(point[k]);
  }
  if (startTangent) holdTangent(moves, cursor.moveTo(0).span, 0, startTangent);
  if (endTangent) holdTangent(moves, spanCount(spline) - 1, 1, endTangent);
  for (const { normal, level } of halfspaces) {
    const heights = Array.from({ length: controlCount(spline) }, (_, j) => dot(vectorAt(control, j), normal) - level);
    for (let span = 0; span < spanCount(spline); span++) {
      if (breaks[span] === breaks[span + 1]) continue;
      // A piece lies in the hull of its Bézier points, which hugs it more closely the shorter it is.
      const near = [0, 1, 2, 3].some((j) => heights[(span + j) % heights.length] < 10 * unit);
      const bulge =
        Math.abs(dot(vectorAt(powers, 4 * span + 2), normal)) +
        3 * Math.abs(dot(vectorAt(powers, 4 * span + 3), normal));
      const parts = near ? Math.min(16, Math.ceil(Math.sqrt(bulge / unit) + 1)) : 1;
      for (let point = 0; point <= 3 * parts; point++) {
        const [r, s, t] = [0, 1, 2].map((k) => Math.floor((point + k) / 3) / parts);
        moves.blossom(span, normal, r, s, t).atLeast(level + 1e-8 * unit);
      }
    }
  }
}
