import { angleBetween, combine, distance, norm, normalize, project, subtract, type Vec } from '../../algebra/vector.ts';
import { type Curve, findInterval } from '../../curve/curve.ts';
import { segmentDerivatives, writeSegmentPoint } from '../../curve/evaluate.ts';
import { possibleCusps } from '../../curve/length.ts';
import { type Piece, segmentPieces } from '../../curve/pieces.ts';
import { checkFiniteCurve } from '../../curve/positive.ts';
import { evaluateSegment, type Segment, segmentControls, segmentEnd, trimSegment } from '../../curve/segment.ts';
import type { Reporter } from '../../errors.ts';

/** A part of one segment with no cusp inside. A point p of `segment` stands for `origin + size·p`. */
export interface Stretch extends Pick<Piece, 'segment' | 'origin' | 'size'> {
  readonly degree: number;
  readonly start: Vec;
  readonly end: Vec;
  /** Unit tangents at the start and at the end. */
  readonly leaving: Vec;
  readonly arriving: Vec;
  /** The angle by which rounding may have turned them. */
  readonly noise: number;
  /** Roughly. */
  readonly length: number;
}

/** The curve from one corner to the next. Its parameter is roughly the length along it. */
export interface Run {
  readonly stretches: readonly Stretch[];
  readonly breaks: Float64Array;
  /** Whether it starts or ends at the smooth seam of a closed curve. */
  readonly atSeam: boolean;
}

/** Tangents closer than this, in radians, are the same. */
const SMOOTH = 1e-6;
/** A turn within this part of the tolerance, or of a hundredth of its segment, is a corner. */
const HAIRPIN = 1e-4;

export const turnsBy = (before: Stretch, after: Stretch, angle = 0): boolean =>
  angleBetween(before.arriving, after.leaving) > Math.max(angle + 1e-12, SMOOTH) + before.noise + after.noise;

const controlsOf = (segment: Segment, dim: number) => segmentControls(segment, dim).map(project);

/** Where a piece of unit size stands still, or so nearly that it turns back within `hairpin`. */
const cuspsOf = (segment: Segment, dim: number, hairpin: number): number[] =>
  possibleCusps(segment, dim).filter((t) => {
    const [, speed, pull] = segmentDerivatives(segment, dim, t, 2).map(norm);
    return speed * speed <= hairpin * pull + 1e-24;
  });

/** From the first control point to the nearest that shows where the curve goes, past a hook within `hairpin`. */
function wayOut(controls: readonly Vec[], hairpin: number, rounding: number): Vec {
  const legs = controls.map((control) => subtract(control, controls[0]));
  const reach = Math.max(...legs.map(norm));
  const least = Math.min(reach / 2, Math.max(rounding, Math.min(reach / 100, Math.sqrt(hairpin * reach))));
  return legs.find((leg) => norm(leg) > least) ?? legs[0];
}

function stretchesOf({ segment, origin, size }: Piece, dim: number, tolerance: number): Stretch[] {
  if (size === 0) return [];
  const rounding = 4 * Number.EPSILON * (1 + norm(origin) / size);
  const hairpin = HAIRPIN * Math.min(0.01, tolerance / size);
  const cuts = [0, ...cuspsOf(segment, dim, hairpin), 1];
  const parts: Stretch[] = [];
  for (let i = 1, from = 0; i < cuts.length; i++) {
    const part = trimSegment(segment, dim, from, cuts[i]);
    const controls = controlsOf(part, dim);
    const polygon = controls.reduce((sum, control, k) => sum + distance(control, controls[Math.max(0, k - 1)]), 0);
    if (polygon <= (cuts.length > 2 ? Math.max(rounding, hairpin) : rounding)) continue;
    from = cuts[i];
    const [first, last] = [controls[0], controls[controls.length - 1]];
    const [out, back] = [wayOut(controls, hairpin, rounding), wayOut(controls.toReversed(), hairpin, rounding)];
    parts.push({
      segment: part,
      origin,
      size,
      degree: controls.length - 1,
      start: combine(1, origin, size, first),
      end: combine(1, origin, size, last),
      leaving: normalize(out),
      arriving: normalize(back).map((x) => -x),
      noise: Math.min(1e-3, rounding / Math.min(norm(out), norm(back))),
      length: (size * (polygon + distance(first, last))) / 2,
    });
  }
  return parts;
}

function runOf(stretches: readonly Stretch[], atSeam: boolean): Run {
  const breaks = new Float64Array(stretches.length + 1);
  for (const [i, { length }] of stretches.entries())
    breaks[i + 1] = breaks[i] + Math.max(length, 4 * Number.EPSILON * breaks[i]);
  return { stretches, breaks, atSeam };
}

/** The curve cut at its gaps, at its cusps, and wherever it turns by more than `cornerAngle`. Parts of no length go. */
export function smoothRuns(curve: Curve, tolerance: number, cornerAngle: number, { progress }: Reporter): Run[] {
  const { dim, segments, closed } = curve;
  checkFiniteCurve(curve);
  const all = segments.flatMap((_, index) => {
    if (index % 4096 === 4095) progress?.(index / segments.length);
    return segmentPieces(curve, index).flatMap((piece) => stretchesOf(piece, dim, tolerance));
  });
  const meets = ({ end, size }: Stretch, point: Vec) =>
    distance(end, point) <= 16 * Number.EPSILON * (norm(end) + size) + 2 * HAIRPIN * tolerance;
  const finish = segmentEnd(segments[segments.length - 1], dim);
  for (const [i, stretch] of all.entries()) {
    const next = all[i + 1]?.start ?? (closed ? all[0].start : finish);
    if (meets(stretch, next)) all[i] = { ...stretch, end: next };
  }
  const continues = (before: Stretch, after: Stretch) =>
    before.end === after.start && !turnsBy(before, after, cornerAngle);
  const [head, tail] = [all[0], all[all.length - 1]];
  const smoothSeam = all.length > 0 && continues(tail, head);
  if (smoothSeam && turnsBy(tail, head)) {
    if (head.length > tail.length) all[all.length - 1] = { ...tail, arriving: head.leaving };
    else all[0] = { ...head, leaving: tail.arriving };
  }
  const runs: Run[] = [];
  for (let from = 0, to = 1; to <= all.length; to++) {
    if (to < all.length && continues(all[to - 1], all[to])) continue;
    runs.push(runOf(all.slice(from, to), smoothSeam && (from === 0 || to === all.length)));
    from = to;
  }
  return runs;
}

/** Writes the point of a run at a parameter within one stretch. */
export function writeRunPoint({ stretches, breaks }: Run, index: number, at: number, out: Float64Array): void {
  const { segment, origin, size } = stretches[index];
  writeSegmentPoint(segment, out.length, (at - breaks[index]) / (breaks[index + 1] - breaks[index]), out, 0);
  for (let k = 0; k < out.length; k++) out[k] = origin[k] + size * out[k];
}

export function runPoint(run: Run, at: number): Vec {
  const index = findInterval(run.breaks, at);
  const { segment, origin, size } = run.stretches[index];
  const local = (at - run.breaks[index]) / (run.breaks[index + 1] - run.breaks[index]);
  return combine(1, origin, size, project(evaluateSegment(segment, origin.length, local)));
}

export function runTangent({ stretches, breaks }: Run, at: number): Vec {
  const index = findInterval(breaks, at);
  const { segment, origin, leaving } = stretches[index];
  const local = (at - breaks[index]) / (breaks[index + 1] - breaks[index]);
  const [, velocity] = segmentDerivatives(segment, origin.length, local, 1);
  return local > 0 && norm(velocity) > 0 ? normalize(velocity) : leaving;
}
