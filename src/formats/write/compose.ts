import { binomial } from '../../geometry/algebra/bernstein.ts';
import { boundingBox } from '../../geometry/algebra/points.ts';
import { scale, type Vec } from '../../geometry/algebra/vector.ts';
import { type Curve, makeCurve } from '../../geometry/curve/curve.ts';
import { flattenCurve } from '../../geometry/curve/flatten.ts';
import { curveExtent } from '../../geometry/curve/pieces.ts';
import { type Segment, segmentCoordinate } from '../../geometry/curve/segment.ts';
import type { Patch } from '../../geometry/patch/patch.ts';
import type { Face } from '../../geometry/surface/surface.ts';
import { joinPoints } from './model.ts';

/** A polynomial in two variables by its Bernstein coefficients times their binomials, so that products convolve. */
type Scaled = number[][];

function times(a: Scaled, b: Scaled): Scaled {
  const product = Array.from({ length: a.length + b.length - 1 }, () =>
    new Array(a[0].length + b[0].length - 1).fill(0),
  );
  for (const [i, row] of a.entries()) {
    for (const [k, other] of b.entries()) {
      for (let j = 0; j < row.length; j++)
        for (let l = 0; l < other.length; l++) product[i + k][j + l] += row[j] * other[l];
    }
  }
  return product;
}

const power = (a: Scaled, n: number): Scaled => (n === 0 ? [[1]] : times(a, power(a, n - 1)));
const minus = (a: Scaled, b: Scaled): Scaled => a.map((row, i) => row.map((x, j) => x - b[i][j]));
const ones = (like: Scaled): Scaled => like.map((row) => row.map(() => 1));

/** The homogeneous control net of a patch at (s / sWeight, t / tWeight). For a triangle the two weights are the same. */
function substitute(patch: Patch, s: Scaled, t: Scaled, sWeight = ones(s), tWeight = ones(t)): Vec[][] {
  const bernstein = (x: Scaled, rest: Scaled, n: number, i: number) =>
    times([[binomial(n, i)]], times(power(x, i), power(rest, n - i)));
  const basis: Scaled[] = [];
  if (patch.domain === 'square') {
    const [m, n] = patch.degree;
    for (let i = 0; i <= m; i++) {
      for (let j = 0; j <= n; j++)
        basis.push(times(bernstein(s, minus(sWeight, s), m, i), bernstein(t, minus(tWeight, t), n, j)));
    }
  } else {
    for (let row = 0; row <= patch.degree; row++) {
      const outer = times([[binomial(patch.degree, row)]], power(minus(minus(sWeight, s), t), patch.degree - row));
      for (let j = 0; j <= row; j++) basis.push(times(outer, bernstein(t, s, row, j)));
    }
  }
  return basis[0].map((row, i) =>
    row.map((_, j) => {
      const factor = binomial(basis[0].length - 1, i) * binomial(row.length - 1, j);
      return [0, 1, 2, 3].map(
        (k) => basis.reduce((sum, term, n) => sum + term[i][j] * patch.control[n][k], 0) / factor,
      );
    }),
  );
}

/** The exact image in space of a segment in a patch's domain. */
export function curveOnPatch(patch: Patch, segment: Segment, dim: number): Curve {
  const [s, t, weight] = [0, 1, dim].map((axis) =>
    segmentCoordinate(segment, dim, axis).map((x, i, all) => [x * binomial(all.length - 1, i)]),
  );
  return makeCurve([substitute(patch, s, t, weight, weight).map(([point]) => point)]);
}

/** A rational B-spline surface of `spans` × `spans` Bézier patches, with positive weights. */
export interface Net {
  readonly degree: readonly [number, number];
  readonly spans: number;
  readonly control: readonly (readonly Vec[])[];
}

/** Subdivides the image of the unit square under `place`, which is bilinear, until every weight is positive. */
function positiveNet(patch: Patch, place: (a: number, b: number) => Vec): Net | undefined {
  const degree = patch.domain === 'square' ? patch.degree : ([patch.degree, patch.degree] as const);
  for (let spans = 1; spans <= 32; spans *= 2) {
    const control: Vec[][] = Array.from({ length: degree[0] * spans + 1 }, () => []);
    for (let cell = 0; cell < spans * spans; cell++) {
      const [a, b] = [Math.floor(cell / spans), cell % spans];
      const [s, t] = [0, 1].map((k) => [a, a + 1].map((i) => [b, b + 1].map((j) => place(i / spans, j / spans)[k])));
      const net =
        patch.domain === 'square'
          ? substitute(
              patch,
              s.map(([x]) => [x]),
              [t[0]],
            )
          : substitute(patch, s, t);
      for (const [i, row] of net.entries())
        for (const [j, point] of row.entries()) control[a * degree[0] + i][b * degree[1] + j] = point;
    }
    const heaviest = control.flat().reduce((most, point) => (Math.abs(point[3]) > Math.abs(most) ? point[3] : most), 0);
    const scaled = control.map((row) => row.map((point) => scale(point, 1 / heaviest)));
    if (scaled.every((row) => row.every((point) => point[3] > 1e-7))) return { degree, spans, control: scaled };
  }
}

/** A whole patch as a tensor-product surface. One side of a triangle's is collapsed. */
export const wholeNet = (patch: Patch): Net | undefined =>
  positiveNet(patch, (a, b) => [a, patch.domain === 'square' ? b : (1 - a) * b]);

/** A surface that holds the face, without a collapsed side where that can be avoided. */
export function carrierNet({ patch, loops }: Face): Net | undefined {
  if (!loops) return positiveNet(patch, (a, b) => [a, b]) ?? wholeNet(patch);
  const margin = 1e-4 * curveExtent(loops[0]).radius;
  const { min, max } = boundingBox(joinPoints(loops.map((loop) => flattenCurve(loop, margin))));
  const straight = loops.every(({ segments, dim }) => segments.every(({ length }) => length === 2 * (dim + 1)));
  const pad = straight ? 0 : margin;
  return positiveNet(patch, (...shares) =>
    shares.map((share, k) => min[k] - pad + share * (max[k] - min[k] + 2 * pad)),
  );
}
