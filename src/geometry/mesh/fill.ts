import constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { GeometryError } from '../errors.ts';
import { type Boundary, type Chord, chordsFrom } from './boundary.ts';
import { next, Triangulation } from './triangulation.ts';
import type { Vertices } from './vertices.ts';

// The package's types describe its CommonJS build, where the class is one `default` further down.
const Constrainautor = constrainautor as unknown as typeof constrainautor.default;

const MOST_CHORDS = 200_000;

/** Adds the constrained Delaunay triangles on the left of a face's chords, and tells whether the chords enclose them. */
function fillFace(mesh: Triangulation, { s, t }: Vertices, chords: readonly Chord[]): boolean {
  const local = new Map<number, number>();
  const used: number[] = [];
  for (const { start } of chords) if (!local.has(start)) local.set(start, used.push(start) - 1);
  const sides = chords.map(({ start, end }) => [local.get(start), local.get(end)] as [number, number]);
  const coords = new Float64Array(2 * used.length + 6);
  let far = 0;
  for (let i = 0; i < used.length; i++) {
    coords[2 * i] = s[used[i]];
    coords[2 * i + 1] = -t[used[i]];
    far = Math.max(far, 100 * Math.abs(s[used[i]]), 100 * Math.abs(t[used[i]]));
  }
  // A distant frame keeps nearly collinear boundary points off the hull, where they would make slivers.
  coords.set([-far, far, far, far, 0, -far], 2 * used.length);
  const delaunay = new Delaunator(coords);
  const { triangles, halfedges } = delaunay;
  const leaving = used.map((): number[] => []);
  for (let i = 0; i < sides.length; i++) leaving[sides[i][0]].push(i);
  const match = () => {
    const found = new Array<number>(triangles.length).fill(-1);
    for (let e = 0; e < triangles.length; e++) {
      if (triangles[e] < used.length)
        for (const i of leaving[triangles[e]]) if (sides[i][1] === triangles[next(e)]) found[e] = i;
    }
    return found;
  };
  const complete = (chordAt: number[]) => chordAt.reduce((count, i) => count + (i >= 0 ? 1 : 0), 0) === chords.length;
  let chordAt = match();
  if (!complete(chordAt)) {
    try {
      new Constrainautor(delaunay, sides);
    } catch {
      return false;
    }
    chordAt = match();
    if (!complete(chordAt)) return false;
  }
  const placed = new Array<number>(triangles.length / 3).fill(-1);
  const inside: number[] = [];
  const enter = (e: number) => {
    const first = e - (e % 3);
    if (placed[first / 3] < 0) {
      const corner = (k: number) => used[triangles[first + k]] ?? 0;
      placed[first / 3] = mesh.add(chords[0].face, corner(0), corner(1), corner(2));
      inside.push(first);
    }
    return placed[first / 3] + (e % 3);
  };
  for (let e = 0; e < triangles.length; e++) if (chordAt[e] >= 0) enter(e);
  for (const first of inside) {
    for (let e = first; e < first + 3; e++) {
      if (triangles[e] >= used.length || (chordAt[e] < 0 && chordAt[halfedges[e]] >= 0)) return false;
      mesh.link(enter(e), chordAt[e] >= 0 ? -1 - chords[chordAt[e]].id : enter(halfedges[e]));
    }
  }
  return true;
}

/** The chords that cross, touch or repeat another in the domain, by a sweep along s. */
function tangled(vertices: Vertices, chords: readonly Chord[]): Set<Chord> {
  const { s } = vertices;
  const left = ({ start, end }: Chord) => Math.min(s[start], s[end]);
  const sideOf = ({ start, end }: Chord, v: number) =>
    Number(vertices.anticlockwise(start, end, v)) - Number(vertices.anticlockwise(end, start, v));
  const straddles = (p: Chord, q: Chord) => Math.abs(sideOf(p, q.start) + sideOf(p, q.end)) < 2;
  const sorted = chords.toSorted((p, q) => left(p) - left(q));
  const found = new Set<Chord>();
  for (const [i, p] of sorted.entries()) {
    for (let j = i + 1; j < sorted.length && left(sorted[j]) <= Math.max(s[p.start], s[p.end]); j++) {
      const q = sorted[j];
      const shared = [p.start, p.end].filter((v) => v === q.start || v === q.end).length;
      if (shared === 2 || (shared === 0 && straddles(p, q) && straddles(q, p))) found.add(p).add(q);
    }
  }
  return found;
}

/**
 * Triangulates every face inside its chords. Where curved loops pass so close that their chords cross, it divides those.
 * @throws GeometryError when the loops themselves cross
 */
export function fillFaces(vertices: Vertices, boundary: Boundary): Triangulation {
  for (let round = 0, guesses = 0; ; round++) {
    const mesh = new Triangulation(boundary.chords);
    const coarse = new Set<Chord[]>();
    let [failed, guessed] = [-1, false];
    for (const [face, loops] of boundary.loops.entries()) {
      const all: Chord[] = [];
      for (const first of loops) chordsFrom(first, all);
      const chords = all.filter(({ start, end }) => start !== end);
      if (chords.length === 0 || fillFace(mesh, vertices, chords)) continue;
      failed = face;
      const crossing = tangled(vertices, chords);
      guessed ||= crossing.size === 0;
      for (const { side, mates } of crossing.size > 0 ? crossing : chords) if (!side.straight) coarse.add(mates);
    }
    if (failed < 0) return mesh;
    if (guessed) guesses++;
    if (coarse.size === 0 || round >= 30 || guesses > 6 || coarse.size > MOST_CHORDS) {
      const cause = 'cross, or do not have the face on their left';
      throw new GeometryError(`the trim curves of face ${failed} ${cause}`, 'surface');
    }
    for (const mates of coarse) boundary.divide(mates, boundary.stopsOn(mates, 0.5));
  }
}
