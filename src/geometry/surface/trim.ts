import { boundingBox, packPoints } from '../algebra/points.ts';
import {
  add,
  combine,
  cross,
  dot,
  homogeneous,
  norm,
  project,
  subtract,
  transpose,
  type Vec,
} from '../algebra/vector.ts';
import { makeCurve } from '../curve/curve.ts';
import { formatPoint, GeometryError, plural } from '../errors.ts';
import type { Quadric } from '../quadric/quadric.ts';
import { atlas, type Chart } from './charts.ts';
import { blurOf, planesInFrame, settle } from './cuts.ts';
import { domainPieces } from './domain-loops.ts';
import { flipFace, transformSurface } from './edit.ts';
import { formGradient, type NormalForm, normalForms } from './normal-form.ts';
import { Outline } from './outline.ts';
import { addPreimage, type DomainArc } from './preimage.ts';
import { type Arc, halveArc, heightOver, pierce } from './sections.ts';
import type { Face, Surface } from './surface.ts';

/** Every pair of planes is intersected. */
const MAX_HALFSPACES = 500;

/** In units of the normal form. Planes that are parallel but for rounding meet further out than this. */
const FURTHEST = 1e9;

/** A decision at the very edge of the blur can leave a loop open. With another blur it is clear. */
const BLUR_FACTORS = [1, 30, 0.03, 1e3, 3e4];

/** Beyond all of the boundary, each end of the surface is wholly in the region or wholly out of it. */
function isBounded(form: NormalForm, planes: readonly Vec[], arcs: readonly Arc[], blur: number): boolean {
  const reach = 9 * arcs.reduce((most, { from, to }) => Math.max(most, norm(from), norm(to)), 1);
  if (reach > FURTHEST * (form.rise ? 1e3 : 1)) return false;
  const ends = [
    ...pierce(form, [reach, 0.73 * reach, 0], [0, 0, 1]),
    ...[reach, -reach].flatMap((z) => pierce(form, [0, 0.37, z], [1, 0, 0])),
  ];
  return !ends.some((point) => planes.every((plane) => heightOver(plane, point) > -blur));
}

/** Whether a chart's ∂s × ∂t points the way of the form's gradient. */
function facesOutward(form: NormalForm, chart: Chart): boolean {
  const [here, east, north] = [chart.at(1, 0.1), chart.at(1.001, 0.1), chart.at(1, 0.101)].map(project);
  return dot(cross(subtract(east, here), subtract(north, here)), formGradient(form, here)) > 0;
}

/** The face whose loops fill the unit square of its domain. */
function faceOf(chart: Chart, loops: DomainArc[][]): Face {
  const { min, max } = boundingBox(packPoints(loops[0].flatMap(({ from, pole }) => [from, pole ?? from])));
  const [width, height] = subtract(max, min);
  const at = (s: number, t: number) => chart.at(min[0] + s * width, min[1] + t * height);
  const [u, s, t] = [at(0, 0), at(1, 0), at(0, 1)];
  const blossom = (p: Vec, q: Vec, middle: Vec) => combine(2, middle, -0.5, add(p, q));
  const control = [u, blossom(u, s, at(0.5, 0)), blossom(u, t, at(0, 0.5)), s, blossom(s, t, at(0.5, 0.5)), t];
  const local = (p: Vec, weight = 1) => homogeneous([(p[0] - min[0]) / width, (p[1] - min[1]) / height], weight);
  const controls = ({ from, to, pole, weight }: DomainArc) =>
    pole ? [local(from), local(pole, weight), local(to)] : [local(from), local(to)];
  return {
    patch: { domain: 'triangle', degree: 2, control },
    loops: loops.map((loop) => makeCurve(loop.map(controls), { closed: true })),
  };
}

/** The faces in the form's own frame. Undefined when the boundary does not close up. */
function facesOf(form: NormalForm, halfspaces: readonly Vec[], blur: number): Face[] | undefined {
  const planes = planesInFrame(form, halfspaces, blur);
  if (!planes) return [];
  const outline = new Outline(form, blur).cutBy(planes);
  let samples = outline.arcs();
  if (!samples || !isBounded(form, planes, samples, blur)) {
    throw new GeometryError('the region is unbounded: add half-spaces that close it off', 'halfspaces');
  }
  for (let round = form.rise ? 0 : 2; round > 0 && samples.length < 200; round--) {
    samples = samples.flatMap((arc) => halveArc(form, arc));
  }
  const faces: Face[] = [];
  const points = samples.map(({ from }) => from);
  for (const { chart, cuts } of atlas(form, planes, points)) {
    const arcs = outline.cutBy(cuts).arcs();
    if (!arcs) return undefined;
    const outward = facesOutward(form, chart);
    const inDomain: DomainArc[] = [];
    for (const { plane, from, to } of arcs) {
      addPreimage(inDomain, form, chart, outward ? { plane, from, to } : { plane, from: to, to: from });
    }
    const pieces = domainPieces(inDomain);
    if (!pieces) return undefined;
    for (const loops of pieces) faces.push(outward ? faceOf(chart, loops) : flipFace(faceOf(chart, loops)));
  }
  return faces;
}

function trimForm(given: NormalForm, halfspaces: readonly Vec[]): readonly Face[] {
  const form = settle(given, halfspaces);
  for (const factor of BLUR_FACTORS) {
    const faces = facesOf(form, halfspaces, factor * blurOf(form));
    if (!faces) continue;
    return transformSurface({ faces }, transpose([...form.axes.map((axis) => [...axis, 0]), [...form.origin, 1]]))
      .faces;
  }
  throw new GeometryError('the cuts touch the quadric or each other too closely to tell the region', 'halfspaces');
}

/** The faces of {@link trimQuadric}; none for an empty region. */
export const trimmedFaces = (quadric: Quadric, halfspaces: readonly Vec[]): Face[] =>
  normalForms(quadric).flatMap((form) => trimForm(form, form.half ? [...halfspaces, form.half] : halfspaces));

/**
 * The part of a quadric inside all the half-spaces [a, b, c, d], ax + by + cz + d ≥ 0, as quadratic triangular patches
 * with conic trim curves (Teller and Séquin 1990, §8.4). Normals point away from the quadric's centre or axis.
 * @throws GeometryError when that part is empty or unbounded
 */
export function trimQuadric(quadric: Quadric, halfspaces: readonly Vec[] = []): Surface {
  if (halfspaces.length > MAX_HALFSPACES) {
    throw new GeometryError(
      `has ${plural(halfspaces.length, 'half-space')}; the limit is ${MAX_HALFSPACES}`,
      'halfspaces',
    );
  }
  const flat = halfspaces.find((plane) => norm(plane.slice(0, 3)) === 0);
  if (flat) throw new GeometryError(`the half-space ${formatPoint(flat)} has no normal`, 'halfspaces');
  const faces = trimmedFaces(quadric, halfspaces);
  if (faces.length > 0) return { faces };
  throw new GeometryError('the region is empty: no area of the quadric is inside all the half-spaces', 'halfspaces');
}
