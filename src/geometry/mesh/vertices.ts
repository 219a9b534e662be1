import type { Vec } from '../algebra/vector.ts';
import type { PatchEvaluator } from '../surface/evaluator.ts';
import { apart, type Side } from '../surface/side.ts';

/** The vertices of all the faces, a column for each quantity. A vertex belongs to one face. */
export class Vertices {
  readonly s: number[] = [];
  readonly t: number[] = [];
  readonly x: number[] = [];
  readonly y: number[] = [];
  readonly z: number[] = [];
  /** The unit normal; zero at an apex, where it depends on the way of approach. */
  readonly nx: number[] = [];
  readonly ny: number[] = [];
  readonly nz: number[] = [];
  /**
   * 1 / √weight, with the weight's sign. Blending domain places in proportion to it evens out a rational
   * parameterization: on a conic it gives the shoulder point.
   */
  readonly pull: number[] = [];
  /** The first vertex at the very same position: faces that meet there agree on it. */
  readonly anchor: number[] = [];

  /** Adds the vertex at a place in a domain. On a side, the normal at a singular place is the limit from inside. */
  add(evaluator: PatchEvaluator, s: number, t: number, side?: Side, along = 0): number {
    const jet = evaluator.at(s, t);
    this.s.push(s);
    this.t.push(t);
    this.x.push(jet[0]);
    this.y.push(jet[1]);
    this.z.push(jet[2]);
    this.pull.push(jet[3] < 0 ? -1 / Math.sqrt(-jet[3]) : 1 / Math.sqrt(jet[3] || 1e-60));
    const { normal } = evaluator;
    if (!evaluator.orient()) {
      const [ds, dt] = side?.inward(along) ?? [0.6, 0.8];
      const aside = Array.from(evaluator.limitNormal(s, t, ds + 0.05 * dt, dt - 0.05 * ds));
      if (apart(aside, Array.from(evaluator.limitNormal(s, t, ds, dt))) > 0.01) normal.fill(0);
    }
    this.nx.push(normal[0]);
    this.ny.push(normal[1]);
    this.nz.push(normal[2]);
    return this.anchor.push(this.anchor.length) - 1;
  }

  addOnSide(side: Side, along: number): number {
    const place = side.place(along);
    return this.add(side.evaluator, place[0], place[1], side, along);
  }

  addBetween(evaluator: PatchEvaluator, a: number, b: number, share: number): number {
    const { s, t } = this;
    return this.add(evaluator, s[a] + share * (s[b] - s[a]), t[a] + share * (t[b] - t[a]));
  }

  /** Moves a vertex onto another, of any face. */
  weld(vertex: number, onto: number): void {
    this.anchor[vertex] = this.anchor[onto];
    this.x[vertex] = this.x[onto];
    this.y[vertex] = this.y[onto];
    this.z[vertex] = this.z[onto];
  }

  point(v: number): Vec {
    return [this.x[v], this.y[v], this.z[v]];
  }

  weight(v: number): number {
    return 1 / (this.pull[v] * Math.abs(this.pull[v]));
  }

  isApex(v: number): boolean {
    return this.nx[v] === 0 && this.ny[v] === 0 && this.nz[v] === 0;
  }

  /** The share of the way from `a` to `b` in the domain that is about halfway in space. */
  halfway(a: number, b: number): number {
    const { pull } = this;
    return pull[a] * pull[b] > 0 ? Math.min(0.8, Math.max(0.2, pull[b] / (pull[a] + pull[b]))) : 0.5;
  }

  /** Squared distances: in the domain, in space, and between the normals. */
  domainSpan(a: number, b: number): number {
    return (this.s[a] - this.s[b]) ** 2 + (this.t[a] - this.t[b]) ** 2;
  }

  spaceSpan(a: number, b: number): number {
    return (this.x[a] - this.x[b]) ** 2 + (this.y[a] - this.y[b]) ** 2 + (this.z[a] - this.z[b]) ** 2;
  }

  turnSpan(a: number, b: number): number {
    const { nx, ny, nz } = this;
    const cosine = nx[a] * nx[b] + ny[a] * ny[b] + nz[a] * nz[b];
    if (cosine === 0 && (this.isApex(a) || this.isApex(b))) return 0;
    return cosine < 1 ? 2 - 2 * cosine : 0;
  }

  /** How far the surface stands over the middle of an edge, as the normals at its ends predict. */
  sag(a: number, b: number): number {
    const { x, y, z, nx, ny, nz } = this;
    return ((nx[b] - nx[a]) * (x[b] - x[a]) + (ny[b] - ny[a]) * (y[b] - y[a]) + (nz[b] - nz[a]) * (z[b] - z[a])) / 8;
  }

  /** The cosine between a triangle and the mean of its corners' normals. It is 0 on a line, and 1 in a pole. */
  facing(a: number, b: number, c: number): number {
    const { x, y, z, nx, ny, nz, anchor } = this;
    if (anchor[a] === anchor[b] || anchor[b] === anchor[c] || anchor[c] === anchor[a]) return 1;
    const fx = (y[b] - y[a]) * (z[c] - z[a]) - (z[b] - z[a]) * (y[c] - y[a]);
    const fy = (z[b] - z[a]) * (x[c] - x[a]) - (x[b] - x[a]) * (z[c] - z[a]);
    const fz = (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    const mx = nx[a] + nx[b] + nx[c];
    const my = ny[a] + ny[b] + ny[c];
    const mz = nz[a] + nz[b] + nz[c];
    const squared = fx * fx + fy * fy + fz * fz + 1e-20 * this.spaceSpan(a, b);
    return (fx * mx + fy * my + fz * mz) / Math.sqrt(squared * (mx * mx + my * my + mz * mz) + 1e-300);
  }

  /** Whether three vertices run anticlockwise in the domain, by more than rounding. */
  anticlockwise(a: number, b: number, c: number): boolean {
    const { s, t } = this;
    const p = s[b] - s[a];
    const q = t[b] - t[a];
    const u = s[c] - s[a];
    const v = t[c] - t[a];
    return p * v - q * u > 1e-14 * (Math.abs(p) + Math.abs(q) + Math.abs(u) + Math.abs(v));
  }
}
