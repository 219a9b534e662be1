import type { Chord } from './boundary.ts';

export const next = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
export const previous = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1);

/** The triangles of all the faces, as half-edges: triangle `i` has the edges 3i to 3i + 2. */
export class Triangulation {
  /** The vertex where each edge starts. */
  readonly corners: number[] = [];
  /** The same edge in the next triangle; on the boundary, −1 less the id of its chord. */
  readonly twins: number[] = [];
  /** The face of each triangle. */
  readonly faces: number[] = [];
  private readonly chords: readonly Chord[];

  constructor(chords: readonly Chord[]) {
    this.chords = chords;
  }

  /** Adds a triangle that is not yet linked, and gives its first edge. */
  add(face: number, a: number, b: number, c: number): number {
    this.faces.push(face);
    this.twins.push(-1, -1, -1);
    return this.corners.push(a, b, c) - 3;
  }

  link(edge: number, twin: number): void {
    this.twins[edge] = twin;
    if (twin >= 0) this.twins[twin] = edge;
    else this.chords[-1 - twin].edge = edge;
  }

  chordAt(edge: number): Chord {
    return this.chords[-1 - this.twins[edge]];
  }

  faceAt(edge: number): number {
    return this.faces[(edge / 3) | 0];
  }

  /** Replaces an inner edge by the other diagonal, and adds the four edges around it to `around`. */
  flip(edge: number, around: number[]): void {
    const { corners, twins } = this;
    const twin = twins[edge];
    const before = previous(edge);
    const twinBefore = previous(twin);
    const outer = twins[before];
    corners[edge] = corners[twinBefore];
    corners[twin] = corners[before];
    this.link(edge, twins[twinBefore]);
    this.link(twin, outer);
    this.link(before, twinBefore);
    around.push(edge, next(edge), twin, next(twin));
  }

  /** Puts a vertex on an inner edge, and adds the four edges around it to `around`. */
  split(edge: number, vertex: number, around: number[]): void {
    const twin = this.twins[edge];
    const rest = this.halve(edge, vertex, around);
    this.link(edge, this.halve(twin, vertex, around));
    this.link(twin, rest);
  }

  /** Puts the vertex between a chord and its `next`, which have just been divided, on the chord's edge. */
  splitChord(chord: Chord, rest: Chord, around: number[]): void {
    this.link(this.halve(chord.edge, chord.end, around), -1 - rest.id);
  }

  /** The same for a vertex outside the triangulation: it gets a triangle of its own. */
  extendChord(chord: Chord, rest: Chord, around: number[]): void {
    const { edge } = chord;
    const added = this.add(chord.face, chord.start, chord.end, rest.end);
    this.link(added, -1 - chord.id);
    this.link(added + 1, -1 - rest.id);
    this.link(added + 2, edge);
    around.push(edge, added + 2);
  }

  /** Ends an edge at a vertex, and gives the edge of a new triangle that goes on from there. */
  private halve(edge: number, vertex: number, around: number[]): number {
    const { corners } = this;
    const onward = next(edge);
    const added = this.add(this.faceAt(edge), vertex, corners[onward], corners[previous(edge)]);
    this.link(added + 1, this.twins[onward]);
    this.link(added + 2, onward);
    corners[onward] = vertex;
    around.push(previous(edge), added + 1);
    return added;
  }
}
