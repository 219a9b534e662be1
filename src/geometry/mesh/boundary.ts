import type { Vec } from '../algebra/vector.ts';
import { apart, distanceToChord, isUneven, type Side } from '../surface/side.ts';
import type { Stretch } from '../surface/stitch.ts';
import { beyondCube, type Cube, remoteness } from './cube.ts';
import type { Vertices } from './vertices.ts';

/** A boundary edge of one face's mesh: it stands for a side between two parameters. */
export interface Chord {
  /** Its index among the boundary's chords. */
  readonly id: number;
  readonly face: number;
  readonly side: Side;
  readonly from: number;
  to: number;
  readonly start: number;
  end: number;
  /** The following chord of the loop. */
  next: Chord | undefined;
  /** The chords of all the faces that have this edge, itself among them. They are divided together. */
  mates: Chord[];
  /** Whether it runs the way of the first of its mates. */
  readonly forward: boolean;
  /** Whether it lies in a pole, and has no length in space. */
  readonly collapsed: boolean;
  /** Its half-edge, once the face is triangulated. */
  edge: number;
}

/** A new vertex on a chord's side. */
export interface Stop {
  readonly along: number;
  readonly vertex: number;
}

/** The most that the normal turns along a chord, as a squared distance between unit vectors. */
const MOST_TURN = 0.45 ** 2;

/** The loops of all the faces as chords. A shared edge is divided once for all its faces, so no crack can open. */
export class Boundary {
  readonly chords: Chord[] = [];
  /** For each face, the first chord of each loop. */
  readonly loops: Chord[][];
  /** The first chord of each edge, and the vertex where the edge ends. */
  readonly edges: { readonly first: Chord; readonly end: number }[] = [];
  /** The largest distance measured between a chord and its side. */
  deviation = 0;
  readonly vertices: Vertices;

  constructor(vertices: Vertices, stretches: readonly (readonly (readonly Stretch[])[])[]) {
    this.vertices = vertices;
    const corners = new Map<Vec, number[]>();
    const matesOf = new Map<Stretch[], Chord[]>();
    this.loops = stretches.map((loops, face) => {
      const firstOfFace = vertices.anchor.length;
      const cornerOf = ({ side, from, ends }: Stretch) => {
        const known = corners.get(ends[0]) ?? [];
        const vertex = vertices.addOnSide(side, from);
        // A loop may touch itself or another: the triangulation needs one vertex there.
        const same = known.find((other) => other >= firstOfFace && vertices.domainSpan(other, vertex) < 1e-13);
        if (same !== undefined) return same;
        if (known.push(vertex) === 1) corners.set(ends[0], known);
        vertices.weld(vertex, known[0]);
        return vertex;
      };
      return loops.map((loop) => {
        const starts = loop.map(cornerOf);
        const chords = loop.map(({ side, from, to, ends, edge, collapsed }, i) => {
          const [start, end] = [starts[i], starts[(i + 1) % loop.length]];
          const mates = matesOf.get(edge) ?? [];
          const [id, forward] = [this.chords.length, ends[0] === edge[0].ends[0]];
          const chord = { id, face, side, from, to, start, end, next: undefined, mates, forward, collapsed, edge: -1 };
          matesOf.set(edge, mates);
          if (mates.push(chord) === 1 && !collapsed) this.edges.push({ first: chord, end });
          this.chords.push(chord);
          return chord as Chord;
        });
        for (let i = 1; i < chords.length; i++) chords[i - 1].next = chords[i];
        return chords[0];
      });
    });
  }

  /** A new vertex for each of the mates, all at one point, a share of the way along the first. */
  stopsOn(mates: readonly Chord[], share: number): Stop[] {
    const { vertices } = this;
    const stops: Stop[] = [];
    for (const { side, from, to, forward, collapsed, start } of mates) {
      const guess = from + (forward ? share : 1 - share) * (to - from);
      const along = stops.length > 0 ? side.nearest(vertices.point(stops[0].vertex), from, to, guess) : guess;
      const vertex = vertices.addOnSide(side, along);
      stops.push({ along, vertex });
      vertices.weld(vertex, collapsed ? start : stops[0].vertex);
    }
    return stops;
  }

  /** Ends each of the mates at its stop, and adds the rest as its `next`. Gives the mates of the two parts. */
  divide(mates: readonly Chord[], stops: readonly Stop[]): [Chord[], Chord[]] {
    const parts: [Chord[], Chord[]] = [[], []];
    for (let i = 0; i < mates.length; i++) {
      const chord = mates[i];
      const { face, side, to, end, next, forward, collapsed } = chord;
      const { along: from, vertex: start } = stops[i];
      const id = this.chords.length;
      const rest = {
        id,
        face,
        side,
        from,
        to,
        start,
        end,
        next,
        mates: parts[forward ? 1 : 0],
        forward,
        collapsed,
        edge: -1,
      };
      this.chords.push(rest);
      chord.to = from;
      chord.end = start;
      chord.next = rest;
      chord.mates = parts[forward ? 0 : 1];
      chord.mates.push(chord);
      rest.mates.push(rest);
    }
    return parts;
  }

  /** How far a chord's side swings to its left in the domain, as a share of its length. */
  bulge({ side, from, to, start, end }: Chord): number {
    if (side.straight) return 0;
    const { s, t } = this.vertices;
    const middle = side.place((from + to) / 2);
    const turn = (s[end] - s[start]) * (middle[1] - t[start]) - (t[end] - t[start]) * (middle[0] - s[start]);
    return turn / this.vertices.domainSpan(start, end);
  }

  /** Divides every edge until its chords are within the tolerance, where they are near the cube if there is one. */
  sample(tolerance: number, cube: Cube | undefined): void {
    for (const chord of [...this.chords]) if (chord.mates[0] === chord) this.settle(chord.mates, tolerance, cube, 0);
  }

  private settle(mates: Chord[], tolerance: number, cube: Cube | undefined, depth: number): void {
    const { vertices } = this;
    const { side, from, to, start, end, collapsed } = mates[0];
    const a = vertices.point(start);
    const b = vertices.point(end);
    const step = (to - from) / 4;
    const probes = [side.point(from + step), side.point(from + 2 * step), side.point(to - step)];
    if (cube && depth >= 3 && beyondCube(cube, [a, b, ...probes])) return;
    let sag = 0;
    if (!collapsed) for (const probe of probes) sag = Math.max(sag, 1.05 * distanceToChord(probe, a, b));
    // An equal-sided triangle sags a third more than its edges. Sag within the surface costs area, and gets less room.
    const sideways = mates.length > 1 ? 0 : Math.sqrt(Math.max(0, sag ** 2 - vertices.sag(start, end) ** 2));
    let parts = Math.sqrt(Math.max(sag / 0.72, sideways / 0.32) / tolerance);
    for (const chord of mates) {
      if (depth < 7) parts = Math.max(parts, Math.sqrt(vertices.turnSpan(chord.start, chord.end) / MOST_TURN));
      // Unless the domain polygon follows the trim curve, vertices inside it could fall outside the face.
      if (vertices.domainSpan(chord.start, chord.end) > 1e-14)
        parts = Math.max(parts, Math.abs(this.bulge(chord)) / 0.04);
      const first = vertices.weight(chord.start);
      const last = vertices.weight(chord.end);
      const middle = chord === mates[0] ? probes[1] : chord.side.point((chord.from + chord.to) / 2);
      if (first * last < 0 || (depth < 12 && isUneven(first, middle[3], last))) parts = Math.max(parts, 2);
    }
    if (collapsed && depth < 2) parts = 2;
    if (cube && (depth < 3 || [a, b].some((p) => remoteness(cube, p[0], p[1], p[2]) > 3))) parts = 2;
    if (!(parts > 1) || depth >= 24) {
      if (!cube || depth < 24) this.deviation = Math.max(this.deviation, sag);
      return;
    }
    // Three equal parts where three will do, rather than four by halving.
    const count = Math.min(Math.ceil(parts), 64);
    const wanted = Math.floor(count / 2) / count;
    const middle = collapsed ? 0.5 : apart(a, probes[1]) / (apart(a, probes[1]) + apart(probes[1], b));
    const even = (wanted * (1 - middle)) / (wanted * (1 - middle) + (1 - wanted) * middle);
    const share = even > 0.1 && even < 0.9 ? even : 0.5;
    for (const part of this.divide(mates, this.stopsOn(mates, share))) this.settle(part, tolerance, cube, depth + 1);
  }
}

/** The chords of a loop, in order. */
export function chordsFrom(first: Chord, chords: Chord[] = []): Chord[] {
  for (let chord: Chord | undefined = first; chord; chord = chord.next) chords.push(chord);
  return chords;
}
