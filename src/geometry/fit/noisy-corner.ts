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

const normalMatrix = zeroEnvelope(new Int32Array(TERMS));
const [terms, moments, solution] = [0, 1, 2].map(() => new Float64Array(TERMS));

/**
 * Fits two curved flanks that meet in a hyperbola whose waist is `rounding`: a corner when that is 0.
 * @returns the sum of squares, and the height, tilt and steepness of the flanks at `place`
 */
function fitRidge({ across, heights }: Ridge, place: number, rounding: number) {
  const { values } = normalMatrix;
  values.fill(0);
  moments.fill(0);
  let misfit = 0;
  for (let i = 0; i < heights.length; i++) {
    const x = across[i] - place;
    terms[0] = 1;
    terms[1] = x;
    terms[2] = -Math.sqrt(x * x + rounding * rounding);
    terms[3] = x * x;
    terms[4] = x * Math.abs(x);
    for (let j = 0, at = 0; j < TERMS; j++) {
      moments[j] += terms[j] * heights[i];
      for (let k = 0; k <= j; k++) values[at++] += terms[j] * terms[k];
    }
    misfit += heights[i] * heights[i];
  }
  solution.set(moments);
  factorEnvelope(normalMatrix);
  solveFactored(normalMatrix, solution);
  for (let j = 0; j < TERMS; j++) misfit -= moments[j] * solution[j];
  return { place, misfit, height: solution[0], tilt: solution[1], steepness: solution[2] };
}

/** The best fit whose middle is within `reach` of `start`, found to about `precision` by a search that closes in. */
function bestRidge(ridge: Ridge, rounding: number, start: number, reach: number, precision: number) {
  let best = fitRidge(ridge, start, rounding);
  for (let step = reach / 2; step > precision; step /= 2) {
    const { place } = best;
    let other = fitRidge(ridge, place - step, rounding);
    if (!(other.misfit < best.misfit)) other = fitRidge(ridge, place + step, rounding);
    if (other.misfit < best.misfit) best = other;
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
  const sharp = bestRidge(ridge, 0, 0, 1.5 * cosine, Math.max(blur / 8, 0.005));
  const misfit = Math.min(sharp.misfit, fitRidge(ridge, sharp.place, blur).misfit);
  const excess = (steps: number) =>
    (bestRidge(ridge, blur + steps * cosine, sharp.place, cosine, 0.2 * cosine).misfit - misfit) / variance;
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
