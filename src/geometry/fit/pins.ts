import { unpackPoints } from '../algebra/points.ts';
import { cross, distance, dot, norm, normalize, perpendicular, toDimension, type Vec } from '../algebra/vector.ts';
import { formatPoint, GeometryError } from '../errors.ts';
import type { ShapeConstraints } from './constraints.ts';
import { type Data, intoFrame, outOfFrame } from './data.ts';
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

/** Beyond an end of an open curve it goes on by the distance from that end, so that points there keep their order. */
function nearestParameter(spline: Spline, point: Vec): number {
  const { coords, parameters } = sampleSpline(spline, spline.breaks, 16);
  const away = parameters.map((_, j) => distance(vectorAt(coords, j), point));
  const start = parameters[away.reduce((best, d, j) => (d < away[best] ? j : best), 0)];
  const single = packSamples({ coords: point, parameters: [start], weights: [1] });
  const { feet, deviation } = projectSamples(single, spline, single.parameters);
  const [foot] = feet;
  const end = spline.breaks[spanCount(spline)];
  if (spline.closed) return foot - end * Math.floor(foot / end);
  return foot <= 0 ? -deviation : foot >= end ? end + deviation : foot;
}

type Pass = Pins['passes'][number];

/**
 * The parameter is about the length along the curve. Two pins whose feet are much closer than they are, or much farther
 * apart while within the noise, would make the curve race or turn back between them, so their parameters are respaced.
 * @param passes in order, with the fixed ends
 * @param noise about how far a foot may be from where the finished curve meets its pin
 */
function spaced(passes: readonly Pass[], noise: number, end: number, fixedEnd: boolean): Pass[] {
  const repeats = (a: Pass, b: Pass) => distance(a.point, b.point) < 1e-9 && b.parameter - a.parameter < noise + 1e-6;
  const distinct = passes.filter((pass, i) => i === 0 || !repeats(passes[i - 1], pass));
  const parameters = distinct.map(({ parameter }) => Math.max(parameter, 0));
  const respace = (from: number, to: number) => {
    const way = to - from;
    const [gap, chord] = [
      way * (parameters[to] - parameters[from]),
      distance(distinct[from].point, distinct[to].point),
    ];
    if (gap < chord / 4 || (gap > 1.5 * chord && gap < noise)) parameters[to] = parameters[from] + way * chord;
  };
  const last = distinct.length - 1;
  for (let i = 0; i < last; i++) respace(i, i + 1);
  if (last >= 0 && (fixedEnd || parameters[last] >= end)) {
    parameters[last] = end;
    for (let i = last; i > 0 && (i > 1 || parameters[0] > 0); i--) respace(i, i - 1);
  }
  return distinct.map(({ point }, i) => ({ point, parameter: Math.max(parameters[i], 0) }));
}

/** @throws GeometryError for a point or a tangent that leaves the data's plane, or is absurdly far away */
export function placePins(
  constraints: ShapeConstraints,
  { dim, frame, coords }: Data,
  { spline, deviation }: Fit,
): Pins {
  const end = spline.breaks[spanCount(spline)];
  const inSpace = (v: Vec, what: string) => {
    if (v.slice(dim).every((x) => x === 0)) return toDimension(v, 3);
    throw new GeometryError(`${what} ${formatPoint(v)} has more coordinates than the points`, 'constraints');
  };
  const passes = unpackPoints(constraints.through).map((given) => {
    const point = intoFrame(frame, inSpace(given, 'the point'));
    if (!(norm(point) < 1e6))
      throw new GeometryError(`the point ${formatPoint(given)} is nowhere near the data`, 'constraints');
    const parameter = nearestParameter(spline, point);
    return { parameter: constraints.fixedEnds ? Math.min(Math.max(parameter, 0), end) : parameter, point };
  });
  const { closed } = spline;
  if (constraints.fixedEnds) {
    const first = vectorAt(coords, 0);
    // A closed curve with corners starts at one of them, and only passes through the first point.
    const starts = !closed || distance(new Cursor(spline).moveTo(0).point, first) <= 2 * deviation + 1e-9;
    passes.unshift({ parameter: starts ? 0 : nearestParameter(spline, first), point: first });
    if (starts) passes.push({ parameter: end, point: closed ? first : vectorAt(coords, coords.length / 3 - 1) });
  }
  passes.sort((a, b) => a.parameter - b.parameter);
  const fixedEnd = constraints.fixedEnds && passes[passes.length - 1].parameter === end;
  const halfspaces = constraints.halfspaces.flatMap((plane) => {
    const gradient = toDimension(plane.slice(0, dim), 3);
    const level = -(plane[3] + dot(gradient, frame.center)) / (norm(gradient) * frame.unit);
    if (level > 1e6)
      throw new GeometryError(`the half-space ${formatPoint(plane)} is nowhere near the data`, 'constraints');
    const outside = passes.find(({ point }) => dot(point, normalize(gradient)) < level - 1e-6);
    if (outside) {
      const point = formatPoint(outOfFrame(frame, outside.point));
      throw new GeometryError(
        `the constraints contradict each other: the curve must pass through ${point}, outside the half-space ${formatPoint(plane)}`,
        'constraints',
      );
    }
    return level > -1e6 ? [{ normal: normalize(gradient), level }] : [];
  });
  const direction = (tangent?: Vec) => tangent && normalize(inSpace(tangent, 'the tangent'));
  return {
    // The seam of a closed curve stands at both ends, but is held once.
    passes: spaced(passes, 4 * deviation, end, fixedEnd).slice(0, closed && fixedEnd ? -1 : undefined),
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
