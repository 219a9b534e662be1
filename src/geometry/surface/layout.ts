import { extentOf, packPoints } from '../algebra/points.ts';
import { norm, project, type Vec } from '../algebra/vector.ts';
import { GeometryError } from '../errors.ts';
import { faceLoops } from './edit.ts';
import { PatchEvaluator } from './evaluator.ts';
import { encloses } from './polygon.ts';
import { Side } from './side.ts';
import type { Face, Surface } from './surface.ts';
import { unfold } from './unfold.ts';

export interface PlacedFace {
  /** The face, or its part on one side of a fold. */
  readonly face: Face;
  /** The index of that face in the surface. */
  readonly source: number;
  readonly evaluator: PatchEvaluator;
  /** A side for each segment of the face's loops. */
  readonly loops: readonly (readonly Side[])[];
  /** Whether it runs through infinity. */
  readonly endless: boolean;
}

/** A surface in coordinates of its own, (point − origin) / unit, where it has a size of about 1. */
export interface Layout {
  readonly origin: Vec;
  readonly unit: number;
  /** Points nearer to each other than this are one. */
  readonly gap: number;
  readonly faces: readonly PlacedFace[];
}

function place(face: Face, origin: Vec, unit: number) {
  const evaluator = new PatchEvaluator(face.patch, origin, unit);
  const loops = faceLoops(face).map(({ segments, dim }) => segments.map((part) => new Side(evaluator, part, dim)));
  return { evaluator, loops };
}

/** The least value of a function along a side, which has one minimum there at most. */
function leastAlong(value: (t: number) => number): number {
  let [best, least] = [0.5, value(0.5)];
  for (let step = 0.25; step > 1e-8; step /= 2) {
    for (const t of [Math.max(0, best - step), Math.min(1, best + step)]) {
      const there = value(t);
      if (there < least) [best, least] = [t, there];
    }
  }
  return least;
}

/** Where Newton's method, started at a place, finds the weight least: it may touch zero at a lone point. */
function lightestNear(evaluator: PatchEvaluator, [s, t]: Vec): Vec {
  const slope = (s: number, t: number) => [evaluator.at(s, t)[7], evaluator.jet[11]];
  for (let step = 0; step < 8; step++) {
    const [[p, q], east, north] = [slope(s, t), slope(s + 1e-6, t), slope(s, t + 1e-6)];
    const [a, b, c] = [east[0] - p, east[1] - q, north[1] - q];
    s -= (1e-6 * (c * p - b * q)) / (a * c - b * b);
    t -= (1e-6 * (a * q - b * p)) / (a * c - b * b);
  }
  return [s, t];
}

/** Adds points that show a face's extent to `marks`, and tells whether its weight reaches zero. */
function survey(face: Face, marks: Vec[]): boolean {
  const { evaluator, loops } = place(face, [0, 0, 0], 1);
  const positive = face.patch.control.every((c) => c[3] > 0);
  const outlines = loops.map((loop) => {
    const outline: Vec[] = [];
    for (const side of loop) {
      if (positive) for (let i = 0; i < 4; i++) outline.push(side.place(i / 4));
      else for (const { t } of side.marks.slice(0, -1)) outline.push(side.place(t));
    }
    return outline;
  });
  const inside = (place: Vec) => outlines.reduce((odd, outline) => odd !== encloses(outline, place), false);

  const steps = positive || face.loops ? 3 : 12;
  const places = ([] as Vec[]).concat(...outlines);
  for (let i = 0.5; i < steps; i++) {
    for (let j = 0.5; j < steps; j++) if (inside([i / steps, j / steps])) places.push([i / steps, j / steps]);
  }
  const sign = Math.sign(evaluator.at(places[0][0], places[0][1])[3]);
  const weightAt = (place: Vec) => sign * evaluator.at(place[0], place[1])[3];
  const first = marks.length;
  let [lightest, least, most] = [places[0], Number.POSITIVE_INFINITY, 0];
  for (const place of places) {
    const weight = weightAt(place);
    if (weight < least) [lightest, least] = [place, weight];
    most = Math.max(most, weight);
    marks.push([evaluator.jet[0], evaluator.jet[1], evaluator.jet[2]]);
  }
  if (least > 0 && !positive && least < 0.1 * most) {
    for (const side of loops.flat())
      least = Math.min(
        least,
        leastAlong((t) => weightAt(side.place(t))),
      );
    const lone = lightestNear(evaluator, lightest);
    if (inside(lone)) least = Math.min(least, weightAt(lone));
  }
  if (least > (positive ? 0 : 1e-12)) return false;
  marks.length = first;
  for (const c of face.patch.control) if (Math.abs(c[3]) > 1e-9 * norm(c)) marks.push(project(c));
  return true;
}

/** @throws GeometryError when the surface is empty, a single point, or too large to compute with */
export function layOut(surface: Surface): Layout {
  if (surface.faces.length === 0) throw new GeometryError('the surface has no faces', 'surface');

  const marks: Vec[] = [];
  const parts = surface.faces.flatMap((whole, source) =>
    unfold(whole).map((face) => ({ face, source, endless: survey(face, marks) })),
  );
  const { center: origin, radius: unit } = extentOf(packPoints(marks, 3));
  if (!(unit > 1e-13 * norm(origin) && unit > 1e-150 && unit < 1e150)) {
    throw new GeometryError(`a surface of size ${unit} cannot be computed with at this position`, 'surface');
  }
  const gap = 1e-7 + (1e-13 * norm(origin)) / unit;
  const faces = parts.map(({ face, source, endless }) => {
    const { evaluator, loops } = place(face, origin, unit);
    return { face, source, evaluator, loops, endless };
  });
  return { origin, unit, gap, faces };
}
