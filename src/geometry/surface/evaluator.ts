import { binomial } from '../algebra/bernstein.ts';
import type { Vec } from '../algebra/vector.ts';
import type { Patch } from '../patch/patch.ts';

/** Writes the Bernstein polynomials of a degree at `t`, and after them their derivatives. */
function fillBasis(basis: Float64Array, degree: number, t: number): void {
  const u = 1 - t;
  basis[0] = 1;
  for (let n = 1; n <= degree; n++) {
    let before = 0;
    for (let i = 0; i < n; i++) {
      const value = basis[i];
      basis[i] = u * value + t * before;
      if (n === degree) basis[degree + 1 + i] = degree * (before - value);
      before = value;
    }
    basis[n] = t * before;
    if (n === degree) basis[2 * degree + 1] = degree * before;
  }
}

/**
 * Evaluates a patch anywhere in its plane, with points given as (point − origin) / unit. Results overwrite its arrays,
 * so that a mesher's inner loop allocates nothing.
 */
export class PatchEvaluator {
  /** The point, its weight, then ∂/∂s from index 4 and ∂/∂t from index 8. */
  readonly jet = new Float64Array(12);
  readonly normal = new Float64Array(3);
  private readonly control: Float64Array;
  private readonly triangle: boolean;
  private readonly rows: number;
  private readonly columns: number;
  private readonly work: Float64Array;
  private readonly moreWork: Float64Array;

  constructor(patch: Patch, origin: Vec, unit: number) {
    this.triangle = patch.domain === 'triangle';
    [this.rows, this.columns] = patch.domain === 'triangle' ? [patch.degree, 0] : patch.degree;
    const heaviest = patch.control.reduce((most, c) => Math.max(most, Math.abs(c[3])), 0) || 1;
    this.control = new Float64Array(4 * patch.control.length);
    patch.control.forEach((c, i) => {
      for (let k = 0; k < 3; k++) this.control[4 * i + k] = (c[k] - origin[k] * c[3]) / unit / heaviest;
      this.control[4 * i + 3] = c[3] / heaviest;
    });
    this.work = new Float64Array(2 * this.rows + 2);
    this.moreWork = new Float64Array(2 * this.columns + 2);
  }

  at(s: number, t: number): Float64Array {
    const { jet } = this;
    if (this.rows === 2 && this.columns === 2) this.sumBiquadratic(s, t);
    else if (!this.triangle) this.sumSquare(s, t);
    else if (this.rows === 2) this.sumQuadratic(s, t);
    else this.sumTriangle(s, t);
    const inverse = 1 / (jet[3] || 1e-60);
    for (let k = 0; k < 3; k++) {
      const x = jet[k] * inverse;
      jet[k] = x;
      jet[4 + k] = (jet[4 + k] - x * jet[7]) * inverse;
      jet[8 + k] = (jet[8 + k] - x * jet[11]) * inverse;
    }
    return jet;
  }

  /** Sets `normal` from the last `jet`, and tells whether the patch is regular there. */
  orient(): boolean {
    const { jet, normal } = this;
    const x = jet[5] * jet[10] - jet[6] * jet[9];
    const y = jet[6] * jet[8] - jet[4] * jet[10];
    const z = jet[4] * jet[9] - jet[5] * jet[8];
    const area = Math.sqrt(x * x + y * y + z * z);
    const inverse = area > 0 && area < 1e300 ? 1 / area : 0;
    normal[0] = inverse && x * inverse;
    normal[1] = inverse && y * inverse;
    normal[2] = inverse && z * inverse;
    let speed = 0;
    for (let k = 4; k < 7; k++) speed += jet[k] * jet[k] + jet[k + 4] * jet[k + 4];
    return speed > 1e-16 && area > 1e-7 * speed;
  }

  /** Sets `normal` to its limit at a singular place, such as a pole, along a direction in the domain. */
  limitNormal(s: number, t: number, ds: number, dt: number): Float64Array {
    const { normal } = this;
    this.at(s + 2e-5 * ds, t + 2e-5 * dt);
    this.orient();
    const [x, y, z] = normal;
    this.at(s + 1e-5 * ds, t + 1e-5 * dt);
    this.orient();
    const limit = [2 * normal[0] - x, 2 * normal[1] - y, 2 * normal[2] - z];
    const length = Math.hypot(limit[0], limit[1], limit[2]) || 1;
    for (let k = 0; k < 3; k++) normal[k] = limit[k] / length;
    return normal;
  }

  private sumQuadratic(s: number, t: number): void {
    const { control: c, jet } = this;
    const u = 1 - s - t;
    for (let k = 0; k < 4; k++) {
      const atU = u * c[k] + s * c[4 + k] + t * c[8 + k];
      const atS = u * c[4 + k] + s * c[12 + k] + t * c[16 + k];
      const atT = u * c[8 + k] + s * c[16 + k] + t * c[20 + k];
      jet[k] = u * atU + s * atS + t * atT;
      jet[4 + k] = 2 * (atS - atU);
      jet[8 + k] = 2 * (atT - atU);
    }
  }

  /** The three nets of one degree less, by Horner's rule in u: they blend to the point, and differ by its derivatives. */
  private sumTriangle(s: number, t: number): void {
    const { control: c, jet, rows: degree, work: powers } = this;
    const u = 1 - s - t;
    powers[0] = 1;
    for (let i = 1; i < degree; i++) powers[i] = powers[i - 1] * s;
    for (let k = 0; k < 12; k++) jet[k] = 0;
    for (let row = 0, at = 0; row < degree; row++) {
      for (let k = 0; k < 12; k++) jet[k] *= u;
      let factor = binomial(degree - 1, row);
      for (let j = 0; j <= row; j++, at += 4) {
        const share = factor * powers[row - j];
        for (let k = 0; k < 4; k++) {
          jet[k] += share * c[at + k];
          jet[4 + k] += share * c[at + 4 * row + 4 + k];
          jet[8 + k] += share * c[at + 4 * row + 8 + k];
        }
        factor *= (t * (row - j)) / (j + 1);
      }
    }
    for (let k = 0; k < 4; k++) {
      const atU = jet[k];
      jet[k] = u * atU + s * jet[4 + k] + t * jet[8 + k];
      jet[4 + k] = degree * (jet[4 + k] - atU);
      jet[8 + k] = degree * (jet[8 + k] - atU);
    }
  }

  /** The commonest tensor patch: tori and surfaces of revolution. */
  private sumBiquadratic(s: number, t: number): void {
    const { control: c, jet } = this;
    const u = 1 - s;
    const v = 1 - t;
    for (let k = 0; k < 4; k++) {
      const a0 = v * c[k] + t * c[4 + k];
      const a1 = v * c[4 + k] + t * c[8 + k];
      const b0 = v * c[12 + k] + t * c[16 + k];
      const b1 = v * c[16 + k] + t * c[20 + k];
      const c0 = v * c[24 + k] + t * c[28 + k];
      const c1 = v * c[28 + k] + t * c[32 + k];
      const low0 = u * a0 + s * b0;
      const low1 = u * a1 + s * b1;
      const high0 = u * b0 + s * c0;
      const high1 = u * b1 + s * c1;
      const low = v * low0 + t * low1;
      const high = v * high0 + t * high1;
      jet[k] = u * low + s * high;
      jet[4 + k] = 2 * (high - low);
      jet[8 + k] = 2 * (u * (low1 - low0) + s * (high1 - high0));
    }
  }

  private sumSquare(s: number, t: number): void {
    const { control: c, jet, rows, columns, work: inS, moreWork: inT } = this;
    fillBasis(inS, rows, s);
    fillBasis(inT, columns, t);
    for (let k = 0; k < 4; k++) {
      let value = 0;
      let alongS = 0;
      let alongT = 0;
      for (let i = 0, at = k; i <= rows; i++) {
        let row = 0;
        let slope = 0;
        for (let j = 0; j <= columns; j++, at += 4) {
          row += inT[j] * c[at];
          slope += inT[columns + 1 + j] * c[at];
        }
        value += inS[i] * row;
        alongS += inS[rows + 1 + i] * row;
        alongT += inS[i] * slope;
      }
      jet[k] = value;
      jet[4 + k] = alongS;
      jet[8 + k] = alongT;
    }
  }
}
