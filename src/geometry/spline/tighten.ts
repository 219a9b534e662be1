import { distance, norm, normalize, project, reject, subtract } from '../algebra/vector.ts';
import type { Piece } from '../curve/pieces.ts';
import { evaluateSegment } from '../curve/segment.ts';
import { pieceGap, planeHeights } from './clearance.ts';
import { scaleEndWeights, tangentScalings, type VariedWeights } from './cubic.ts';
import type { Shape } from './obstacle.ts';

export interface EndWeights {
  readonly alpha: number;
  readonly beta: number;
}

/** A distance that a span must keep from a shape, and that its chord keeps with room to spare. */
export interface Demand {
  readonly shape: Shape;
  readonly distance: number;
  /** Aimed for beyond `distance`, so that rounding cannot undo it. */
  readonly slack: number;
}

/** A segment of the starting spline, with the obstacles that some choice of weights could bring it near. */
export interface Span {
  readonly piece: Piece;
  readonly demands: Demand[];
}

function reweighted(piece: Piece, { alpha, beta }: EndWeights): Piece {
  return { ...piece, segment: piece.segment.map((x, i) => (i < 4 ? alpha * x : i >= 12 ? beta * x : x)) };
}

/** By how much the span exceeds its demands: negative when it fails one. Large values are cut off. */
export function surplus({ piece, demands }: Span, weights: EndWeights): number {
  const candidate = reweighted(piece, weights);
  let least = 0.05 * piece.size;
  for (const { shape, distance, slack } of demands) {
    const needed = distance + slack / 2;
    const reach = needed + Math.max(least, 0);
    const gap = pieceGap(candidate, shape, reach).distance;
    if (gap < reach) least = Math.min(least, gap - needed);
  }
  return least;
}

/** The factor that makes the span just clear every endless plane: that of tangency to the plane moved by the margin. */
function planeFactor({ piece, demands }: Span, weights: EndWeights, vary: VariedWeights): number {
  let most = 1;
  for (const { shape, distance, slack } of demands) {
    if (!('offset' in shape)) continue;
    const heights = planeHeights(piece, shape).map(
      (height, _, [first]) => height * Math.sign(first) - distance - slack,
    );
    for (const { factor } of tangentScalings(heights, weights, vary)) most = Math.max(most, factor);
  }
  return most;
}

/**
 * The least factor from `least` to `most` that meets the demands. Past a polygon the margin is bounded by cylinders
 * and spheres, which have no closed form: the factor grows until the span is clear, and the last step is narrowed.
 */
export function clearingFactor(
  span: Span,
  weights: EndWeights,
  vary: VariedWeights,
  least: number,
  most: number,
): number | undefined {
  const at = (factor: number) => surplus(span, scaleEndWeights(weights, vary, factor));
  let high = Math.max(least, planeFactor(span, weights, vary));
  if (high > most) return undefined;
  let atHigh = at(high);
  let [low, atLow] = [high, atHigh];
  while (atHigh < 0) {
    if (high >= most) return undefined;
    [low, atLow] = [high, atHigh];
    high = Math.min(most, high * (high < 16 ? 1.3 : 2));
    atHigh = at(high);
  }
  const enough = 1e-7 * span.piece.size;
  // While the span crosses, the surplus is constant and says nothing of how far there is to go.
  const crossed = -0.999 * span.demands.reduce((smallest, { distance }) => Math.min(smallest, distance), Infinity);
  let earlier: { factor: number; value: number } | undefined =
    atLow > crossed ? { factor: low, value: atLow } : undefined;
  let latest = { factor: high, value: atHigh };
  for (let step = 0; step < 60 && atHigh > enough && high - low > 1e-9 * high; step++) {
    const slope = earlier ? (latest.value - earlier.value) / (latest.factor - earlier.factor) : 0;
    const secant = latest.factor + (enough / 2 - latest.value) / slope;
    const factor = secant > low && secant < high && step % 6 < 5 ? secant : (low + high) / 2;
    const value = at(factor);
    if (value < 0) low = factor;
    else [high, atHigh] = [factor, value];
    if (value > crossed) [earlier, latest] = [latest, { factor, value }];
  }
  return high;
}

/** About the area that a span sweeps between two choices of weights. It only ranks choices, so a few chords do. */
export function sweptArea({ piece }: Span, before: EndWeights, after: EndWeights): number {
  const trace = (weights: EndWeights) => {
    const { segment } = reweighted(piece, weights);
    return Array.from({ length: 9 }, (_, i) => project(evaluateSegment(segment, 3, i / 8)));
  };
  const [a, b] = [trace(before), trace(after)];
  let area = 0;
  for (let i = 0; i < 8; i++) {
    area +=
      (distance(a[i], b[i + 1]) * norm(reject(subtract(b[i], a[i + 1]), normalize(subtract(b[i + 1], a[i]))))) / 2;
  }
  return area;
}
