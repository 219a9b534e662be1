import type { Reporter } from '../errors.ts';
import type { PatchEvaluator } from '../surface/evaluator.ts';
import type { PlacedFace } from '../surface/layout.ts';
import { apart } from '../surface/side.ts';
import { beyondCube, type Cube, remoteness } from './cube.ts';
import { type DelaunayMesh, IN_DOMAIN } from './delaunay.ts';
import { Gauge } from './gauge.ts';
import { next } from './triangulation.ts';

/** The deviation of a triangle that is left out of the mesh. */
export const DROPPED = -1;

/** The size of the Gaussian curvature: the area that the normal sweeps, over the area of the patch. */
function curvatureAt(evaluator: PatchEvaluator, s: number, t: number): number {
  const area = (p: number[], q: number[], r: number[]) => {
    const [a, b, c] = [apart(p, q) ** 2, apart(p, r) ** 2, apart(q, r) ** 2];
    return Math.sqrt(Math.max(0, 4 * a * b - (a + b - c) ** 2));
  };
  const [points, normals]: number[][][] = [[], []];
  for (let k = 0; k < 3; k++) {
    const jet = evaluator.at(s + (k === 1 ? 1e-3 : 0), t + (k === 2 ? 1e-3 : 0));
    evaluator.orient();
    points.push([jet[0], jet[1], jet[2]]);
    normals.push([evaluator.normal[0], evaluator.normal[1], evaluator.normal[2]]);
  }
  return area(normals[0], normals[1], normals[2]) / area(points[0], points[1], points[2]) || 0;
}

/** Splits edges until every triangle is measured to be within the tolerance, and to lie along the surface. */
export class Refinement {
  /** For each triangle. */
  readonly deviations: number[] = [];
  private readonly mesh: DelaunayMesh;
  private readonly faces: readonly PlacedFace[];
  private readonly tolerance: number;
  private readonly cube: Cube;
  private readonly gauge: Gauge;
  /** The least cosine between a triangle and the patch. Standing triangles are near it, but add to its area. */
  private readonly upright: number;
  /** For each face, how many more standing triangles may be split. In a cusp of the patch there is no end to them. */
  private readonly allowance: number[];

  constructor(mesh: DelaunayMesh, faces: readonly PlacedFace[], tolerance: number, cube: Cube) {
    this.mesh = mesh;
    this.faces = faces;
    this.tolerance = tolerance;
    this.cube = cube;
    this.gauge = new Gauge(mesh.vertices, tolerance);
    this.upright = 1 - Math.min(0.03, Math.max(2e-3, 15 * tolerance));
    this.allowance = faces.map(() => 100 + 0.2 / tolerance);
    for (const face of mesh.triangulation.faces) this.allowance[face] += 8;
  }

  run({ progress }: Reporter): void {
    const { mesh, deviations, faces } = this;
    this.shortenDetours();
    this.weighFaces();
    mesh.legalizeAll();
    const { changed, isChanged, triangulation } = mesh;
    const size = faces.some(({ endless }) => endless) ? Math.max(1, this.cube.reach) : 1;
    const expected = (20 * size) / this.tolerance;
    const budget = Math.min(8e6, 20_000 + 8 * triangulation.faces.length + 5 * faces.length * expected);
    for (let i = 0; i < changed.length; i++) {
      const triangle = changed[i];
      const count = triangulation.faces.length;
      isChanged[triangle] = false;
      while (deviations.length < count) deviations.push(0.5);
      if (i % 4096 === 0) progress?.(count / (count + expected));
      this.examine(triangle, count < budget);
    }
  }

  /** Lengths in space mean nothing until no edge goes a long way round, as all do on a sphere with a small hole. */
  private shortenDetours(): void {
    const { vertices, triangulation } = this.mesh;
    const { corners, twins } = triangulation;
    const { s, t, nx, ny, nz } = vertices;
    const longest = this.faces.map(({ face: { patch } }) => (5 / Math.max(...[patch.degree].flat())) ** 2);
    const positive = this.faces.map(({ face }) => face.patch.control.every((c) => c[3] > 0));
    for (let round = 0, before = 0; round < 16 && corners.length > before; round++) {
      before = corners.length;
      for (let edge = 0; edge < before; edge++) {
        const a = corners[edge];
        const b = corners[next(edge)];
        const span = vertices.domainSpan(a, b);
        if (twins[edge] > edge || span < 1e-6) continue;
        const face = triangulation.faceAt(edge);
        const { evaluator } = this.faces[face];
        if (span < 0.01 && positive[face]) continue;
        const weight = evaluator.at((s[a] + s[b]) / 2, (t[a] + t[b]) / 2)[3];
        const dips =
          !this.faces[face].endless && weight / vertices.weight(a) < 0.6 && weight / vertices.weight(b) < 0.6;
        const { normal } = evaluator;
        const turns = (v: number) =>
          nx[v] * normal[0] + ny[v] * normal[1] + nz[v] * normal[2] < 0.6 && !vertices.isApex(v);
        if (dips || span > longest[face] || (span > 0.01 && evaluator.orient() && (turns(a) || turns(b))))
          this.mesh.split(edge);
      }
    }
  }

  /** Sets each face's stiffness from the median curvature at a few of its triangles. */
  private weighFaces(): void {
    const { vertices, triangulation, stiffness } = this.mesh;
    const { corners } = triangulation;
    const members = this.faces.map((): number[] => []);
    for (let i = 0; i < triangulation.faces.length; i++) members[triangulation.faces[i]].push(3 * i);
    for (const [face, firsts] of members.entries()) {
      if (firsts.length === 0) continue;
      const curvatures = [0.1, 0.5, 0.9].map((share) => {
        const first = firsts[Math.floor(share * firsts.length)];
        const mean = (of: number[]) => (of[corners[first]] + of[corners[first + 1]] + of[corners[first + 2]]) / 3;
        return curvatureAt(this.faces[face].evaluator, mean(vertices.s), mean(vertices.t));
      });
      stiffness[face] = 0.01 + Math.min(1e8, curvatures.sort((p, q) => p - q)[1]);
    }
  }

  private examine(triangle: number, mayGrow: boolean): void {
    const { mesh, gauge, tolerance, deviations } = this;
    const { vertices, triangulation } = mesh;
    const a = triangulation.corners[3 * triangle];
    const b = triangulation.corners[3 * triangle + 1];
    const c = triangulation.corners[3 * triangle + 2];
    const face = triangulation.faces[triangle];
    const { evaluator, endless } = this.faces[face];
    const { anchor } = vertices;
    deviations[triangle] = DROPPED;
    if (anchor[a] === anchor[b] || anchor[b] === anchor[c] || anchor[c] === anchor[a]) return;
    if (endless && this.isBeyond(evaluator, a, b, c)) return;
    const size = Math.max(vertices.domainSpan(a, b), vertices.domainSpan(b, c), vertices.domainSpan(c, a));
    if (!mesh.isTame(face, a, b, c)) {
      if (mayGrow && size > 1e-9) this.divide(triangle, IN_DOMAIN);
      return;
    }
    gauge.take(a, b, c);
    const divisible = mayGrow && size > 1e-13;
    const hopeless = divisible && gauge.estimate() > 1.1 * tolerance;
    if (hopeless && this.divide(triangle, face)) return;
    const deviation = gauge.measure(evaluator);
    // The triangle that holds a base point never converges, but its image is a hair's breadth wide.
    if (endless && deviation > tolerance && size < 1e-9) return;
    deviations[triangle] = deviation;
    if (!divisible || hopeless) return;
    if (deviation > tolerance) this.divide(triangle, face);
    else if (this.allowance[face] > 0 && this.stands(evaluator, a, b, c)) {
      this.allowance[face]--;
      if (!mesh.flatten(triangle)) this.divide(triangle, face);
    }
  }

  /** Whether the triangle just measured is at an angle to the patch that smaller triangles would not have. */
  private stands(evaluator: PatchEvaluator, a: number, b: number, c: number): boolean {
    const { gauge, tolerance } = this;
    const { vertices } = this.mesh;
    const facing = gauge.facing(evaluator);
    if (facing >= this.upright || gauge.area < 1e-15) return false;
    // Across a fold the normals are opposed at any size.
    const smooth = Math.max(vertices.turnSpan(a, b), vertices.turnSpan(b, c), vertices.turnSpan(c, a)) < 1;
    if (!smooth) return gauge.longest > 25 * tolerance * tolerance;
    return facing < 0.5 ? gauge.longest > 1e-12 : gauge.area > 1e-3 * tolerance * tolerance;
  }

  private isBeyond(evaluator: PatchEvaluator, a: number, b: number, c: number): boolean {
    const { vertices } = this.mesh;
    const { s, t, x, y, z } = vertices;
    if (remoteness(this.cube, x[a], y[a], z[a]) <= 1) return false;
    const points = [a, b, c].map((v) => vertices.point(v));
    if (!beyondCube(this.cube, points)) return false;
    for (let k = 0; k < 3; k++) {
      const [from, to] = [[a, b, c][k], [b, c, a][k]];
      if (vertices.domainSpan(from, to) > 0.01) return false;
      const jet = evaluator.at((s[from] + s[to]) / 2, (t[from] + t[to]) / 2);
      points.push([jet[0], jet[1], jet[2]]);
    }
    return beyondCube(this.cube, points);
  }

  /** Splits the longest edge of a triangle that can be split, and tells whether there was one. */
  private divide(triangle: number, metric: number): boolean {
    const { mesh } = this;
    const { corners } = mesh.triangulation;
    const { spans } = mesh;
    const first = 3 * triangle;
    // Triangles that keep turning over show that edges in the domain are far from the edges in space.
    if (metric !== IN_DOMAIN && mesh.vertices.facing(corners[first], corners[first + 1], corners[first + 2]) < 0) {
      mesh.tether[metric] = Math.min(1e10, 1.2 * mesh.tether[metric]);
    }
    let longest = 0;
    for (let k = 0; k < 3; k++) {
      const a = corners[first + k];
      const b = corners[next(first + k)];
      mesh.measure(k, metric, a, b);
      // An edge across a fold stays long in the metric however short it is in space.
      if (metric !== IN_DOMAIN && 4 * mesh.vertices.spaceSpan(a, b) < this.tolerance ** 2) spans[k] *= 1e-9;
      if (spans[k] > spans[longest]) longest = k;
    }
    const edge = first + longest;
    if (!mesh.split(edge) && !mesh.split(next(edge)) && !mesh.split(next(next(edge)))) return false;
    // Making room for the vertex may have divided a chord elsewhere instead.
    mesh.touch(triangle);
    return true;
  }
}
