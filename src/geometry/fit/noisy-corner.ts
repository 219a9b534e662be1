import { add, combine, dot, norm, normalize, subtract, type Vec } from '../algebra/vector.ts';
import { factorEnvelope, solveFactored, zeroEnvelope } from '../qp/envelope.ts';

/** Points round a bend, seen as a height over the line across it. */
interface Ridge {
  readonly across: readonly number[];
  readonly heights: readonly number[];
}

const TERMS = 5;
/** A difference in the sum of squares, in variances, that chance gives about once in a hundred. */
const CLEARLY = 6;

/**
 * Fits two curved flanks that meet in a hyperbola whose waist is `rounding`: a corner when that is 0.
 * @returns the sum of squares, and the height, tilt and steepness of the flanks at `place`
 */
function fitRidge({ across, heights }: Ridge, place: number, rounding: number) {
  const matrix = zeroEnvelope(new Int32Array(TERMS));
  const solution = new Float64Array(TERMS);
  let squares = 0;
  for (const [i, height] of heights.entries()) {
    const x = across[i] - place;
    const terms = [1, x, -Math.sqrt(x * x + rounding * rounding), x * x, x * Math.abs(x)];
    for (let j = 0; j < TERMS; j++) {
      solution[j] += terms[j] * height;
      for (let k = 0; k <= j; k++) matrix.values[matrix.origin[j] + k] += terms[j] * terms[k];
    }
    squares += height * height;
  }
  const moments = solution.slice();
  factorEnvelope(matrix);
  solveFactored(matrix, solution);
  const [height, tilt, steepness] = solution;
  return {
    place,
    misfit: moments.reduce((rest, moment, j) => rest - moment * solution[j], squares),
    height,
    tilt,
    steepness,
  };
}

/** The best fit whose middle is within `reach` of 0, by a search that closes in. */
function bestRidge(ridge: Ridge, rounding: number, reach: number) {
  let best = fitRidge(ridge, 0, rounding);
  for (let step = reach / 2; step > reach / 200; step /= 2) {
    for (const place of [best.place - step, best.place + step]) {
      const other = fitRidge(ridge, place, rounding);
      if (other.misfit < best.misfit) best = other;
    }
  }
  return best;
}

/**
 * The corner among points whose noise hides it from their polyline. They must fit a sharp ridge as well as they fit
 * any rounded one, and clearly better than one that is rounded over three steps.
 * @returns `unclear` when the flanks are too long for any ridge to fit
 * @param bend the means at the start, middle and end of the points
 * @param step the distance between neighbouring means
 */
export function noisyCorner(points: readonly Vec[], bend: readonly [Vec, Vec, Vec], step: number, sigma: number) {
  const [start, middle, end] = bend;
  const [before, after] = [normalize(subtract(middle, start)), normalize(subtract(end, middle))];
  const [forward, outward] = [normalize(add(before, after)), normalize(subtract(before, after))];
  const cosine = norm(add(before, after)) / 2;
  const offsets = points.map((point) => subtract(point, middle).map((x) => x / step));
  const ridge = { across: offsets.map((x) => dot(x, forward)), heights: offsets.map((x) => dot(x, outward)) };
  const blur = sigma / step;
  const variance = (blur / cosine) ** 2;

  // Noise across the ridge rounds it by about its own size.
  const sharp = bestRidge(ridge, 0, 1.5 * cosine);
  const misfit = Math.min(sharp.misfit, fitRidge(ridge, sharp.place, blur).misfit);
  const excess = (steps: number) => (bestRidge(ridge, blur + steps * cosine, 1.5 * cosine).misfit - misfit) / variance;
  // A rounding that falls between two points rests on them alone, and counts half.
  const [wide, narrow] = [excess(3), Math.min(excess(0.4) / 2, excess(1), excess(2))];
  const explained = 1.2 * points.length + 4 * Math.sqrt(2 * points.length);
  if (!(misfit / variance + Math.min(0, narrow, wide) < explained)) return 'unclear';
  if (wide < CLEARLY || narrow < -CLEARLY) return 'smooth';

  const along = (slope: number) => normalize(combine(1, forward, slope, outward));
  return {
    tip: add(middle, combine(step * sharp.place, forward, step * sharp.height, outward)),
    arriving: along(sharp.tilt + sharp.steepness),
    leaving: along(sharp.tilt - sharp.steepness),
  };
}
