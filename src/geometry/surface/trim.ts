import { boundingBox, packPoints } from '../algebra/points.ts';
import {
  add,
  combine,
  cross,
  distance,
  dot,
  norm,
  project,
  scale,
  subtract,
  transpose,
  type Vec,
} from '../algebra/vector.ts';
import { makeCurve } from '../curve/curve.ts';
import { formatPoint, GeometryError, plural } from '../errors.ts';
import type { Quadric } from '../quadric/quadric.ts';
import { atlas, type Chart } from './charts.ts';
import { type Controls, domainPieces } from './domain-loops.ts';
import { flipFace, transformSurface } from './edit.ts';
import { formGradient, type NormalForm, normalForms } from './normal-form.ts';
import { type Arc, boundaryArcs, halveArc, pierce, within } from './sections.ts';
import type { Face, Surface } from './surface.ts';

/** Every pair of planes is intersected. */
const MAX_HALFSPACES = 500;

function inFrame({ axes, origin }: NormalForm, plane: Vec): Vec {
  const normal = axes.map((axis) => dot(plane, axis));
  return scale([...normal, dot(plane, origin) + plane[3]], 1 / norm(normal));
}

/** Uses the freedom of the frame to bring the cuts near: it slides along a cylinder or a plane, and scales on a cone. */
function settle(form: NormalForm, halfspaces: readonly Vec[]): NormalForm {
  const free = [0, 1, 2].filter((k) => form.squares[k] === 0 && !(k === 2 && form.rise));
  for (const k of [...free, ...free, ...free]) {
    const planes = halfspaces.map((plane) => inFrame(form, plane));
    const [slopes, offsets] = [k, 3].map((i) => planes.map((plane) => plane[i]));
    if (norm(slopes) < 1e-3) continue;
    form = { ...form, origin: combine(1, form.origin, -dot(slopes, offsets) / dot(slopes, slopes), form.axes[k]) };
  }
  if (form.level !== 0 || (form.rise && form.squares[0] !== 0)) return form;
  const size = norm(halfspaces.map((plane) => inFrame(form, plane)[3])) || 1;
  return { ...form, axes: form.axes.map((axis) => scale(axis, size)) };
}

/** The planes without repeats; nothing when two are opposite, and so leave no area. */
function distinct(planes: readonly Vec[]): Vec[] | undefined {
  const match = (p: Vec, q: Vec, sign: number) => p.every((x, k) => Math.abs(x - sign * q[k]) < 1e-9);
  if (planes.some((p) => planes.some((q) => match(p, q, -1)))) return undefined;
  return planes.filter((p, i) => planes.findIndex((q) => match(p, q, 1)) === i);
}

/** Beyond all of the boundary, each end of the surface is wholly in the region or wholly out of it. */
function isBounded(form: NormalForm, planes: readonly Vec[], arcs: readonly Arc[], far: number): boolean {
  const reach = 9 * arcs.reduce((most, { from, to }) => Math.max(most, norm(from), norm(to)), 1);
  if (reach > far) return false;
  const ends = [
    ...pierce(form, [reach, 0.73 * reach, 0], [0, 0, 1]),
    ...[reach, -reach].flatMap((z) => pierce(form, [0, 0.37, z], [1, 0, 0])),
  ];
  return !ends.some((point) => planes.every((plane) => within(plane, point)));
}

/** The face whose loops fill the unit square of its domain. */
function faceOf(form: NormalForm, chart: Chart, loops: Controls[][]): Face {
  const { min, max } = boundingBox(packPoints(loops.flat(2).map(project)));
  const [width, height] = subtract(max, min);
  const at = ([s, t]: Vec) => chart.at(min[0] + s * width, min[1] + t * height);
  const blossom = (p: Vec, q: Vec) => combine(2, at(combine(0.5, p, 0.5, q)), -0.5, add(at(p), at(q)));
  const [u, s, t] = [
    [0, 0],
    [1, 0],
    [0, 1],
  ];
  const control = [at(u), blossom(u, s), blossom(u, t), at(s), blossom(s, t), at(t)];
  const local = ([x, y, w]: Vec) => [(x - min[0] * w) / width, (y - min[1] * w) / height, w];
  const face: Face = {
    patch: { domain: 'triangle', degree: 2, control },
    loops: loops.map((loop) =>
      makeCurve(
        loop.map((controls) => controls.map(local)),
        { closed: true },
      ),
    ),
  };
  const [here, east, north] = [
    [0.5, 0.5],
    [0.5001, 0.5],
    [0.5, 0.5001],
  ].map((place) => project(at(place)));
  const outward = dot(cross(subtract(east, here), subtract(north, here)), formGradient(form, here)) > 0;
  return outward ? face : flipFace(face);
}

function trimForm(given: NormalForm, halfspaces: readonly Vec[]): readonly Face[] {
  const form = settle(given, halfspaces);
  const flat = form.squares[0] === 0;
  // On a cone, a plane that misses the apex only by rounding passes through it.
  const snap = (plane: Vec) => (form.level === 0 && !form.rise && Math.abs(plane[3]) < 1e-8 ? plane.with(3, 0) : plane);
  const lies = (plane: Vec) => flat && distance(plane.map(Math.abs), [0, 0, 1, 0]) < 1e-9;
  const planes = distinct(halfspaces.map((plane) => snap(inFrame(form, plane))).filter((plane) => !lies(plane)));
  if (!planes) return [];
  const far = 1e8 * Math.max(1, Math.min(1e6, norm(planes.map((plane) => plane[3]))));
  if (![far, ...form.origin, ...form.axes.flat(), ...planes.flat()].every((x) => Math.abs(x) < 1e100)) {
    throw new GeometryError('the quadric and the half-spaces differ too much in size to compute with');
  }
  const arcs = boundaryArcs(form, planes, far);
  if (!isBounded(form, planes, arcs, far)) {
    throw new GeometryError('the region is unbounded: add half-spaces that close it off', 'halfspaces');
  }
  let fine = arcs;
  for (let round = 0; round < (arcs.length > 64 ? 1 : 3); round++) fine = fine.flatMap((arc) => halveArc(form, arc));
  const faces = atlas(
    form,
    planes,
    fine.flatMap(({ from, to }) => [from, to]),
  ).flatMap(({ chart, cuts }) => {
    const all = distinct([...planes, ...cuts]);
    const boundary = all && (cuts.length > 0 ? boundaryArcs(form, all, far) : arcs);
    return boundary?.length ? domainPieces(form, chart, boundary).map((loops) => faceOf(form, chart, loops)) : [];
  });
  const frame = transpose([...form.axes.map((axis) => [...axis, 0]), [...form.origin, 1]]);
  return transformSurface({ faces }, frame).faces;
}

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
  const faces = normalForms(quadric).flatMap((form) =>
    trimForm(form, form.half ? [...halfspaces, form.half] : halfspaces),
  );
  if (faces.length > 0) return { faces };
  throw new GeometryError('the region is empty: no area of the quadric is inside all the half-spaces', 'halfspaces');
}
