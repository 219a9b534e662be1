import type { PlacedFace } from '../surface/layout.ts';
import { apart, distanceToChord } from '../surface/side.ts';
import type { Boundary, Chord } from './boundary.ts';
import { type Cube, remoteness } from './cube.ts';
import { next, previous, type Triangulation } from './triangulation.ts';
import type { Vertices } from './vertices.ts';

/** The cotangent of a triangle's angle, from the squares of the sides beside it and of the side across from it. */
function cotangent(p: number, q: number, across: number): number {
  const product = (p + q - across) / 2;
  return product / Math.sqrt(Math.max(p * q - product * product, 1e-60));
}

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
  }

  /** The squared length of an edge. */
  span(stiffness: number, a: number, b: number): number {
    const { vertices } = this;
    if (stiffness === 0) return vertices.domainSpan(a, b);
    return vertices.turnSpan(a, b) + stiffness * vertices.spaceSpan(a, b) + 1e-7 * vertices.domainSpan(a, b);
  }

  /** Whether lengths in space mean anything in a triangle: it neither runs through infinity nor comes near it. */
  isTame(face: number, a: number, b: number, c: number): boolean {
    if (!this.faces[face].endless) return true;
    const { x, y, z, pull } = this.vertices;
    return [a, b, c].every((v) => pull[v] * pull[a] > 0 && remoteness(this.cube, x[v], y[v], z[v]) < 3);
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
      if (this.encroaches(vertex, chord)) return this.splitChord(chord, 0);
    }
    const left = corners[previous(edge)];
    const right = corners[previous(twin)];
    if (!vertices.anticlockwise(a, vertex, left) && !vertices.anticlockwise(b, vertex, right)) return false;
    triangulation.split(edge, vertex, this.suspects);
    return true;
  }

  /** Where to divide a chord: across from the vertex of a flat triangle, so that both rims of a thin strip match. */
  private shareAlong(edge: number): number {
    const { vertices, triangulation } = this;
    const { side, from, to, start, end } = triangulation.chordAt(edge).mates[0];
    const across = vertices.point(triangulation.corners[previous(edge)]);
    const [a, b] = [vertices.point(start), vertices.point(end)];
    if (!(distanceToChord(across, a, b) < 0.15 * apart(a, b))) return 0.5;
    const share = (side.nearest(across, from, to) - from) / (to - from);
    return share > 1e-3 && share < 1 - 1e-3 ? share : 0.5;
  }

  /** Whether a vertex is between a chord and its side, and so outside the face, or nearly. */
  private encroaches(vertex: number, chord: Chord): boolean {
    if (chord.side.straight) return false;
    const { s, t } = this.vertices;
    const { start, end } = chord;
    const [ds, dt] = [s[end] - s[start], t[end] - t[start]];
    const along = (ds * (s[vertex] - s[start]) + dt * (t[vertex] - t[start])) / (ds * ds + dt * dt);
    const height = (ds * (t[vertex] - t[start]) - dt * (s[vertex] - s[start])) / (ds * ds + dt * dt);
    return along > 0 && along < 1 && height < 6 * this.boundary.bulge(chord) * along * (1 - along);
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
      if (twins[obstacle] < 0 && depth < 3) this.splitChord(triangulation.chordAt(obstacle), depth + 1);
      else if (twins[obstacle] >= 0 && this.isConvex(obstacle)) {
        triangulation.flip(obstacle, this.suspects);
        continue;
      }
      break;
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
      const stiffness = this.isTame(face, a, b, c) && this.isTame(face, a, b, d) ? this.stiffness[face] : 0;
      const across = this.span(stiffness, a, b);
      const left = cotangent(this.span(stiffness, a, c), this.span(stiffness, b, c), across);
      const right = cotangent(this.span(stiffness, a, d), this.span(stiffness, b, d), across);
      if (!(left + right < -1e-6 && this.isConvex(edge))) continue;
      // Three points of a ruling make a fair triangle in the metric, and none in space.
      const after = stiffness === 0 ? 1 : this.facingOf(c, d, b, a);
      if (after > 0.9 || after > this.facingOf(a, b, c, d)) triangulation.flip(edge, suspects);
    }
  }
}
