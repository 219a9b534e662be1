import type { PlacedFace } from '../surface/layout.ts';
import { apart, distanceToChord } from '../surface/side.ts';
import type { Boundary, Chord } from './boundary.ts';
import { type Cube, remoteness } from './cube.ts';
import { next, previous, type Triangulation } from './triangulation.ts';
import type { Vertices } from './vertices.ts';

export const IN_DOMAIN = -1;

/** Adds vertices to a triangulation, and keeps it Delaunay in a metric that stretches triangles along flat directions. */
export class DelaunayMesh {
  readonly vertices: Vertices;
  readonly triangulation: Triangulation;
  /** The triangles that have changed, in order; `isChanged` tells which are still waiting in it. */
  readonly changed: number[] = [];
  readonly isChanged: boolean[] = [];
  /**
   * For each face, the weight of length against turning. With the size of the Gaussian curvature here, the metric is
   * in proportion to the second fundamental form, which governs the deviation. Zero: lengths in the domain.
   */
  readonly stiffness: number[];
  /** For each face, the weight of length in the domain: where edges are far from straight there, it must have a say. */
  readonly tether: number[];
  /** Lengths are handed over in an array: a number that a call returns would be boxed. */
  readonly spans = new Float64Array(5);
  private readonly boundary: Boundary;
  private readonly faces: readonly PlacedFace[];
  private readonly cube: Cube;
  private readonly suspects: number[] = [];

  constructor(boundary: Boundary, triangulation: Triangulation, faces: readonly PlacedFace[], cube: Cube) {
    this.vertices = boundary.vertices;
    this.boundary = boundary;
    this.triangulation = triangulation;
    this.faces = faces;
    this.cube = cube;
    this.stiffness = faces.map(() => 0);
    this.tether = faces.map(() => 1e-3);
  }

  /** Sets `spans[slot]` to the squared length of an edge of a face, or for {@link IN_DOMAIN}, its length there. */
  measure(slot: number, face: number, a: number, b: number): void {
    const { vertices, spans } = this;
    spans[slot] = vertices.domainSpan(a, b);
    if (face === IN_DOMAIN) return;
    spans[slot] =
      vertices.turnSpan(a, b) + this.stiffness[face] * vertices.spaceSpan(a, b) + this.tether[face] * spans[slot];
  }

  /** Whether lengths in space mean anything in a triangle: it neither runs through infinity nor comes near it. */
  isTame(face: number, a: number, b: number, c: number): boolean {
    return !this.faces[face].endless || (this.isNear(a, a) && this.isNear(b, a) && this.isNear(c, a));
  }

  private isNear(v: number, other: number): boolean {
    const { x, y, z, pull } = this.vertices;
    return pull[v] * pull[other] > 0 && remoteness(this.cube, x[v], y[v], z[v]) < 3;
  }

  legalizeAll(): void {
    const { twins } = this.triangulation;
    for (let edge = 0; edge < twins.length; edge++) if (twins[edge] < edge) this.suspects.push(edge);
    for (let triangle = 0; triangle < twins.length / 3; triangle++) this.touch(triangle);
    this.legalize();
  }

  /** Puts a vertex about halfway along an edge, and tells whether that could be done. */
  split(edge: number): boolean {
    const { triangulation } = this;
    const done =
      triangulation.twins[edge] < 0
        ? this.splitChord(triangulation.chordAt(edge), 0, this.shareAlong(edge))
        : this.splitInner(edge);
    this.legalize();
    return done;
  }

  /** Flips an edge of a triangle where that lays two triangles closer to the surface, and tells whether it did. */
  flatten(triangle: number): boolean {
    const { corners, twins } = this.triangulation;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (twins[edge] < 0 || !this.isConvex(edge)) continue;
      const [a, b] = [corners[edge], corners[next(edge)]];
      const [c, d] = [corners[previous(edge)], corners[previous(twins[edge])]];
      const before = this.facingOf(a, b, c, d);
      if (!(before < 0.9 && this.facingOf(c, d, b, a) > before + 0.05)) continue;
      this.triangulation.flip(edge, this.suspects);
      this.legalize();
      return true;
    }
    return false;
  }

  /** How well the worse of the triangles on the edge from `a` to `b` lies along the surface. */
  private facingOf(a: number, b: number, left: number, right: number): number {
    return Math.min(this.vertices.facing(a, b, left), this.vertices.facing(b, a, right));
  }

  private splitInner(edge: number): boolean {
    const { vertices, triangulation } = this;
    const { corners, twins } = triangulation;
    const twin = twins[edge];
    const a = corners[edge];
    const b = corners[twin];
    const vertex = vertices.addBetween(this.faces[triangulation.faceAt(edge)].evaluator, a, b, vertices.halfway(a, b));
    for (let k = 0; k < 4; k++) {
      const outer = k & 1 ? next(k & 2 ? twin : edge) : previous(k & 2 ? twin : edge);
      if (twins[outer] >= 0) continue;
      const chord = triangulation.chordAt(outer);
      if (this.encroaches(vertex, chord)) return this.splitChord(chord, 0, this.shareAlong(outer));
    }
    const left = corners[previous(edge)];
    const right = corners[previous(twin)];
    if (!vertices.anticlockwise(a, vertex, left) && !vertices.anticlockwise(b, vertex, right)) return false;
    triangulation.split(edge, vertex, this.suspects);
    return true;
  }

  /** Where to divide a chord: across from the vertex of a flat triangle, so that both rims of a thin strip match. */
  private shareAlong(edge: number, vertex = this.triangulation.corners[previous(edge)]): number {
    const { vertices, triangulation } = this;
    const { side, from, to, start, end } = triangulation.chordAt(edge).mates[0];
    const across = vertices.point(vertex);
    const [a, b] = [vertices.point(start), vertices.point(end)];
    if (!(distanceToChord(across, a, b) < 0.15 * apart(a, b))) return 0.5;
    const share = (side.nearest(across, from, to) - from) / (to - from);
    return share > 1e-3 && share < 1 - 1e-3 ? share : 0.5;
  }

  /** Whether a vertex is about as near to a chord as its side is: it might be outside the face, or stand on edge. */
  private encroaches(vertex: number, chord: Chord): boolean {
    if (chord.side.straight) return false;
    const { s, t } = this.vertices;
    const { start, end } = chord;
    const [ds, dt] = [s[end] - s[start], t[end] - t[start]];
    const along = (ds * (s[vertex] - s[start]) + dt * (t[vertex] - t[start])) / (ds * ds + dt * dt);
    const height = (ds * (t[vertex] - t[start]) - dt * (s[vertex] - s[start])) / (ds * ds + dt * dt);
    return along > 0 && along < 1 && height < 8 * Math.abs(this.boundary.bulge(chord)) * along * (1 - along);
  }

  private splitChord({ mates }: Chord, depth: number, share = 0.5): boolean {
    const { vertices, triangulation, boundary } = this;
    if (mates.some(({ edge }) => edge < 0)) return false;
    const stops = boundary.stopsOn(mates, share);
    const outside = mates.map(({ start, end }, i) => vertices.anticlockwise(start, stops[i].vertex, end));
    const count = boundary.chords.length;
    for (const [i, chord] of mates.entries()) {
      if (!outside[i] && !this.makeRoom(chord, stops[i].vertex, depth)) return boundary.chords.length > count;
    }
    boundary.divide(mates, stops);
    for (const [i, chord] of mates.entries()) {
      if (outside[i]) triangulation.extendChord(chord, chord.next as Chord, this.suspects);
      else triangulation.splitChord(chord, chord.next as Chord, this.suspects);
    }
    return true;
  }

  /**
   * Flips edges until the triangle on a chord holds a vertex of its side, and tells whether it does. Another chord in
   * the way is divided instead.
   */
  private makeRoom(chord: Chord, vertex: number, depth: number): boolean {
    const { vertices, triangulation } = this;
    const { corners, twins } = triangulation;
    for (let step = 0; step < 20; step++) {
      const blocks = (edge: number) => !vertices.anticlockwise(corners[edge], corners[next(edge)], vertex);
      const obstacle = [next(chord.edge), previous(chord.edge)].find(blocks);
      if (obstacle === undefined) return true;
      const twin = twins[obstacle];
      const inTheWay = twin < 0 ? [obstacle] : [obstacle, ...[next(twin), previous(twin)].filter(blocks)];
      const rim = inTheWay.find((edge) => twins[edge] < 0);
      if (rim !== undefined) {
        if (depth < 8) this.splitChord(triangulation.chordAt(rim), depth + 1, this.shareAlong(rim, vertex));
        break;
      }
      const edge = inTheWay.find((edge) => this.isConvex(edge));
      if (edge === undefined) break;
      triangulation.flip(edge, this.suspects);
    }
    return false;
  }

  private isConvex(edge: number): boolean {
    const { corners, twins } = this.triangulation;
    const left = corners[previous(edge)];
    const right = corners[previous(twins[edge])];
    return (
      this.vertices.anticlockwise(corners[edge], right, left) &&
      this.vertices.anticlockwise(corners[twins[edge]], left, right)
    );
  }

  touch(triangle: number): void {
    const { isChanged } = this;
    while (isChanged.length <= triangle) isChanged.push(false);
    if (isChanged[triangle]) return;
    isChanged[triangle] = true;
    this.changed.push(triangle);
  }

  /** Whether the angles across from an edge sum to 180° at most, by their cotangents. */
  private isDelaunay(metric: number, a: number, b: number, left: number, right: number): boolean {
    const { spans } = this;
    for (let k = 0; k < 5; k++) this.measure(k, metric, k & 1 ? a : b, k === 4 ? a : k & 2 ? right : left);
    const p = (spans[0] + spans[1] - spans[4]) / 2;
    const q = (spans[2] + spans[3] - spans[4]) / 2;
    if (p >= 0 && q >= 0) return true;
    const first = p / Math.sqrt(Math.max(spans[0] * spans[1] - p * p, 1e-60));
    return !(first + q / Math.sqrt(Math.max(spans[2] * spans[3] - q * q, 1e-60)) < -1e-6);
  }

  private legalize(): void {
    const { suspects, triangulation } = this;
    const { corners, twins } = triangulation;
    for (let steps = 1000 + 200 * suspects.length; suspects.length > 0; steps--) {
      const edge = suspects.pop() as number;
      this.touch((edge / 3) | 0);
      const twin = twins[edge];
      if (twin < 0 || steps < 0) continue;
      const a = corners[edge];
      const b = corners[twin];
      const c = corners[previous(edge)];
      const d = corners[previous(twin)];
      const face = triangulation.faceAt(edge);
      const metric =
        this.stiffness[face] > 0 && this.isTame(face, a, b, c) && this.isTame(face, a, b, d) ? face : IN_DOMAIN;
      if (this.isDelaunay(metric, a, b, c, d) || !this.isConvex(edge)) continue;
      // Three points of a ruling make a fair triangle in the metric, and none in space.
      const after = metric === IN_DOMAIN ? 1 : this.facingOf(c, d, b, a);
      if (after > 0.9 || !(this.facingOf(a, b, c, d) > Math.max(after, 0.5))) triangulation.flip(edge, suspects);
    }
  }
}
