import { combine, distance, dot, lerp, norm, project, subtract, type Vec } from '../algebra/vector.ts';
import { evaluateSegment, makeSegment } from '../curve/segment.ts';
import { GeometryError } from '../errors.ts';
import type { Chart } from './charts.ts';
import type { NormalForm } from './normal-form.ts';
import { type Arc, arcMiddle, halveArc } from './sections.ts';

/** The homogeneous control points of a line or a conic arc in a domain. */
export type Controls = Vec[];

const wedge = (u: Vec, v: Vec) => u[0] * v[1] - u[1] * v[0];

/** The preimage of an arc, with the half-space on its left. The conic is the plane applied to the chart. */
function preimage(form: NormalForm, chart: Chart, arc: Arc, depth = 0): Controls[] {
  const [from, to, onArc] = [arc.from, arc.to, arcMiddle(form, arc)].map(chart.invert);
  const [middle, half] = [lerp(from, to, 0.5), combine(0.5, to, -0.5, from)];
  const step = norm(middle) + norm(half);
  const value = (s: number, t: number) => dot(arc.plane, chart.at(middle[0] + step * s, middle[1] + step * t));
  const gradient = [value(1, 0) - value(-1, 0), value(0, 1) - value(0, -1)].map((x) => x / (4 * step));
  const [a, c] = [value(1, 0) + value(-1, 0), value(0, 1) + value(0, -1)].map((x) => (x / 2 - value(0, 0)) / step ** 2);
  const b = (value(1, 1) - value(1, -1) - value(-1, 1) + value(-1, -1)) / (8 * step ** 2);
  const left = wedge(half, gradient);
  const directed = (controls: Controls) => [left > 0 ? controls : controls.reverse()];
  const sag = wedge(half, subtract(onArc, middle));
  if (Math.abs(sag) <= 1e-12 * step * norm(half))
    return directed([
      [...from, 1],
      [...to, 1],
    ]);
  // The pole of the chord lies along the conjugate direction; neither formula divides by the arc's curvature.
  const conjugate = [-(b * half[0] + c * half[1]), a * half[0] + b * half[1]];
  const pole = combine(1, middle, dot(half, half) / left, conjugate);
  const weight = 1 / Math.sqrt(1 + ((a * c - b * b) * dot(half, half)) / dot(gradient, gradient));
  const minor = wedge(half, subtract(pole, middle)) * sag > 0;
  if (minor && weight > 0.6 && weight < 1.6)
    return directed([
      [...from, 1],
      [weight * pole[0], weight * pole[1], weight],
      [...to, 1],
    ]);
  if (depth >= 12 || norm(half) < 1e-7 * step)
    return directed([
      [...from, 1],
      [...to, 1],
    ]);
  return halveArc(form, arc).flatMap((part) => preimage(form, chart, part, depth + 1));
}

const pointOf = (controls: Controls, t: number) => project(evaluateSegment(makeSegment(controls), 2, t));

/** A loop as a polygon, close enough to tell its direction and what it holds. */
export const loopPolygon = (loop: Controls[]): Vec[] =>
  loop.flatMap((controls) => Array.from({ length: 16 }, (_, i) => pointOf(controls, i / 16)));

/** Links segments into loops. Where several leave one point, the sharpest left turn keeps the pieces apart. */
function chain(segments: Controls[]): Controls[][] {
  const near =
    1e-7 * segments.flat().reduce((most, c) => Math.max(most, distance(project(c), segments[0][0].slice(0, 2))), 0);
  const last = (controls: Controls) => controls[controls.length - 1];
  const same = (p: Vec, q: Vec) => Math.abs(p[0] - q[0]) <= near && Math.abs(p[1] - q[1]) <= near;
  const unused = new Set<Controls>();
  // Two planes through one ruling give it twice: once is enough, and opposite directions enclose nothing.
  for (const segment of segments.filter((controls) => !same(controls[0], last(controls)))) {
    const ends = (other: Controls) =>
      [other[0], last(other)].every((p) => same(p, segment[0]) || same(p, last(segment)));
    const twin = segment.length === 2 ? [...unused].find((other) => other.length === 2 && ends(other)) : undefined;
    if (!twin) unused.add(segment);
    else if (!same(twin[0], segment[0])) unused.delete(twin);
  }
  const heading = (controls: Controls) =>
    subtract(pointOf(controls, (1e3 * near) / distance(controls[0], controls[1])), controls[0]);
  const loops: Controls[][] = [];
  for (const first of unused) {
    const loop = [first];
    for (let current = first; ; loop.push(current)) {
      const back = heading(current.toReversed());
      const sweep = (way: Vec) =>
        (Math.atan2(wedge(way, back), way[0] * back[0] + way[1] * back[1]) + 2 * Math.PI) % (2 * Math.PI);
      const onward = [...unused].filter((other) => same(other[0], last(current)));
      const [following] = onward.sort((p, q) => sweep(heading(p)) - sweep(heading(q)));
      if (!following)
        throw new GeometryError(
          'the cuts touch the quadric or each other too closely to tell the region',
          'halfspaces',
        );
      current[current.length - 1] = following[0];
      unused.delete(following);
      if (following === first) break;
      current = following;
    }
    loops.push(loop);
  }
  return loops;
}

/** The pieces of a region in a chart's domain: each is its outer loop and then its holes. */
export function domainPieces(form: NormalForm, chart: Chart, arcs: readonly Arc[]): Controls[][][] {
  const loops = chain(arcs.flatMap((arc) => preimage(form, chart, arc))).map((loop) => {
    const polygon = loopPolygon(loop);
    const sides = polygon.map((p, i) => [p, polygon[(i + 1) % polygon.length]]);
    const area = sides.reduce((sum, [p, q]) => sum + wedge(subtract(p, polygon[0]), subtract(q, p)), 0);
    const holds = ([s, t]: Vec) =>
      sides.filter(([p, q]) => p[1] > t !== q[1] > t && s < p[0] + ((t - p[1]) * (q[0] - p[0])) / (q[1] - p[1]))
        .length %
        2 ===
      1;
    return { loop, area, holds, inner: lerp(polygon[0], polygon[polygon.length >> 1], 0.5) };
  });
  const outers = loops.filter(({ area }) => area > 0).sort((p, q) => p.area - q.area);
  const pieces = outers.map(({ loop }) => [loop]);
  for (const hole of loops.filter(({ area }) => area < 0)) {
    const around = outers.findIndex(({ area, holds }) => area > -hole.area && holds(hole.inner));
    pieces.at(around)?.push(hole.loop);
  }
  return pieces;
}
