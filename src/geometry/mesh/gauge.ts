import type { PatchEvaluator } from '../surface/evaluator.ts';
import type { Vertices } from './vertices.ts';

/** The largest size of 4·(x·uv + y·vw + z·wu) inside a triangle, or 0 when it is largest on an edge. */
function innerPeak(x: number, y: number, z: number): number {
  const u = y * (x + z - y);
  const v = z * (x + y - z);
  const w = x * (y + z - x);
  return u > 0 && v > 0 && w > 0 ? Math.abs((4 * x * y * z) / (u + v + w)) : 0;
}

/** The largest size of (1 − u²)·(even + odd·u) for u from −1 to 1: an edge may cross the surface like an S. */
function edgePeak(even: number, odd: number): number {
  const size = Math.abs(even);
  const u = Math.abs(odd) / (size + Math.sqrt(even * even + 3 * odd * odd) + 1e-300);
  return (1 - u * u) * (size + Math.abs(odd) * u);
}

/** Measures one triangle against its patch. */
export class Gauge {
  /** Twice the area, the unit normal, and the longest side squared. */
  area = 0.5;
  longest = 0.5;
  private readonly facet = new Float64Array(3);
  private readonly vertices: Vertices;
  private a = 0;
  private b = 0;
  private c = 0;
  /** A step along the patch that is too short to change a distance to it, squared. */
  private settled = 0.5;
  /** A distance that needs no more steps, squared. */
  private readonly negligible: number;

  constructor(vertices: Vertices, tolerance: number) {
    this.negligible = 1e-3 * tolerance * tolerance;
    this.vertices = vertices;
  }

  take(a: number, b: number, c: number): void {
    const { vertices, facet } = this;
    const { x, y, z } = vertices;
    this.a = a;
    this.b = b;
    this.c = c;
    facet[0] = (y[b] - y[a]) * (z[c] - z[a]) - (z[b] - z[a]) * (y[c] - y[a]);
    facet[1] = (z[b] - z[a]) * (x[c] - x[a]) - (x[b] - x[a]) * (z[c] - z[a]);
    facet[2] = (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    this.area = Math.sqrt(facet[0] ** 2 + facet[1] ** 2 + facet[2] ** 2);
    for (let k = 0; k < 3; k++) facet[k] /= this.area || 1;
    this.longest = Math.max(vertices.spaceSpan(a, b), vertices.spaceSpan(b, c), vertices.spaceSpan(c, a));
    this.settled = (0.004 * this.area ** 2) / this.longest;
  }

  /** The deviation that the corners' normals predict. It costs no evaluation. */
  estimate(): number {
    const { a, b, c } = this;
    const x = this.vertices.sag(a, b);
    const y = this.vertices.sag(b, c);
    const z = this.vertices.sag(c, a);
    return Math.max(Math.abs(x), Math.abs(y), Math.abs(z), innerPeak(x, y, z));
  }

  /**
   * The deviation: the distances from the centre and from the middles of the edges to their foot points, and the peak
   * of the polynomials that these and the corners' normals fix. It leaves the evaluator near the centre.
   */
  measure(evaluator: PatchEvaluator): number {
    const { a, b, c } = this;
    const x = this.height(evaluator, 1, 1, 0);
    const y = this.height(evaluator, 0, 1, 1);
    const z = this.height(evaluator, 1, 0, 1);
    const center = this.height(evaluator, 1, 1, 1);
    const excess = Math.max(0, Math.abs(center) - (4 * Math.abs(x + y + z)) / 9);
    const edges = Math.max(edgePeak(x, this.swing(a, b)), edgePeak(y, this.swing(b, c)), edgePeak(z, this.swing(c, a)));
    return 1.03 * Math.max(Math.abs(center), Math.max(edges, innerPeak(x, y, z)) + excess);
  }

  /** The cosine of the angle between the triangle and the patch, where the evaluator last was. */
  facing(evaluator: PatchEvaluator): number {
    const { facet } = this;
    const { normal } = evaluator;
    evaluator.orient();
    return facet[0] * normal[0] + facet[1] * normal[1] + facet[2] * normal[2];
  }

  /** How far the edge from `from` to `to` rises over the tangent plane at a vertex. */
  private rise(at: number, from: number, to: number): number {
    const { x, y, z, nx, ny, nz } = this.vertices;
    return nx[at] * (x[to] - x[from]) + ny[at] * (y[to] - y[from]) + nz[at] * (z[to] - z[from]);
  }

  /** The odd part of the cubic that has an edge's slopes at its ends. */
  private swing(a: number, b: number): number {
    return (this.rise(a, a, b) + this.rise(b, a, b)) / 8;
  }

  /** The signed distance from a blend of the corners to the patch, by Gauss–Newton steps towards its foot. */
  private height(evaluator: PatchEvaluator, i: number, j: number, k: number): number {
    const { a, b, c } = this;
    const { x, y, z, pull } = this.vertices;
    const share = 1 / (i + j + k);
    const targetX = share * (i * x[a] + j * x[b] + k * x[c]);
    const targetY = share * (i * y[a] + j * y[b] + k * y[c]);
    const targetZ = share * (i * z[a] + j * z[b] + k * z[c]);
    const u = i * pull[a];
    const v = j * pull[b];
    const w = k * pull[c];
    let s = (u * this.vertices.s[a] + v * this.vertices.s[b] + w * this.vertices.s[c]) / (u + v + w);
    let t = (u * this.vertices.t[a] + v * this.vertices.t[b] + w * this.vertices.t[c]) / (u + v + w);
    let least = 1e100;
    let sign = 1;
    for (let step = 0; step < 8; step++) {
      const jet = evaluator.at(s, t);
      const dx = targetX - jet[0];
      const dy = targetY - jet[1];
      const dz = targetZ - jet[2];
      const e = jet[4] * jet[4] + jet[5] * jet[5] + jet[6] * jet[6];
      const f = jet[4] * jet[8] + jet[5] * jet[9] + jet[6] * jet[10];
      const g = jet[8] * jet[8] + jet[9] * jet[9] + jet[10] * jet[10];
      const p = dx * jet[4] + dy * jet[5] + dz * jet[6];
      const q = dx * jet[8] + dy * jet[9] + dz * jet[10];
      const squared = dx * dx + dy * dy + dz * dz;
      const triple =
        dx * (jet[5] * jet[10] - jet[6] * jet[9]) +
        dy * (jet[6] * jet[8] - jet[4] * jet[10]) +
        dz * (jet[4] * jet[9] - jet[5] * jet[8]);
      if (squared < least) {
        least = squared;
        sign = triple < 0 ? -1 : 1;
      }
      const metric = e * g - f * f;
      if (!(metric > 1e-14 * e * g)) break;
      const ds = (g * p - f * q) / metric;
      const dt = (e * q - f * p) / metric;
      const along = ds * p + dt * q;
      if (along < this.settled || along < 0.01 * squared) return triple / Math.sqrt(metric);
      if (least < this.negligible) break;
      s += ds;
      t += dt;
    }
    return sign * Math.sqrt(least);
  }
}
