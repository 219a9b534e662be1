import { extentOf, type Points } from '../algebra/points.ts';
import { norm } from '../algebra/vector.ts';
import { BoxTree } from '../curve/box-tree.ts';
import { type Curve, curveFromSegments, locate } from '../curve/curve.ts';
import { interpolatePoints, pathThrough } from '../curve/interpolate.ts';
import { curvePieces, pieceBox, roundingOf } from '../curve/pieces.ts';
import { formatNumber, GeometryError, type Reporter } from '../errors.ts';
import { curveClearance, pieceGap, planeHeights, spatialCurve, staysBeyond } from './clearance.ts';
import { scaleEndWeights, type VariedWeights } from './cubic.ts';
import { checkSpatial, type Obstacle, shapeOf } from './obstacle.ts';
import { clearingFactor, type Span, surplus, sweptArea } from './tighten.ts';

export interface ConstrainedOptions extends Reporter {
  /** Absent: closed when the last point repeats the first. */
  readonly closed?: boolean;
  /** The distance to keep from every obstacle. Default 0: a segment then misses by a millionth of its size. */
  readonly margin?: number;
}

export interface ConstrainedSpline {
  readonly curve: Curve;
  /** The C² spline that ignores the obstacles. */
  readonly start: Curve;
  /** The indices of the segments that differ from it. */
  readonly changed: number[];
  /** At each distinct point, the end weight of the segments that meet there: the factor on its curvature. */
  readonly weights: Float64Array;
  /** Measured on the finished curve. Absent without obstacles. */
  readonly clearance?: number;
}

/** Pairs each segment with the obstacles near its control points, which bound it whatever its weights. */
function spansAmong(
  start: Curve,
  obstacles: readonly Obstacle[],
  margin: number,
  rounding: number,
  nameLeg: (index: number) => string,
): Span[] {
  const spans: Span[] = curvePieces(spatialCurve(start)).map((piece) => ({ piece, demands: [] }));
  const tree = new BoxTree(3, spans.length, (index) => pieceBox(spans[index].piece));
  const reach = 1.01 * margin + 2e-6 * spans.reduce((most, { piece }) => Math.max(most, piece.size), 0) + 16 * rounding;
  for (const [which, shape] of obstacles.map(shapeOf).entries()) {
    const visit = (index: number) => {
      const { piece, demands } = spans[index];
      const chord = { ...piece, segment: Float64Array.of(0, 0, 0, 1, ...piece.segment.subarray(12)) };
      const room = pieceGap(chord, shape, 2 * reach).distance;
      if (room <= 1e-12 * piece.size + rounding) {
        throw new GeometryError(
          `${nameLeg(index)} hits obstacle ${which}; the polyline through the points must miss every obstacle`,
          'points',
        );
      }
      const wanted = Math.max(margin, 1e-6 * piece.size);
      const slack = Math.min(1e-9 * piece.size + 4 * rounding, 0.01 * room);
      demands.push({ shape, slack, distance: room > wanted * (1 + 1e-6) + 2 * slack ? wanted : 0.95 * room });
      return reach;
    };
    if ('box' in shape) tree.search(shape.box.min, shape.box.max, reach, visit);
    else
      for (const [index, { piece }] of spans.entries())
        if (!staysBeyond(planeHeights(piece, shape), reach)) visit(index);
  }
  return spans;
}

/** A span that its neighbours have disturbed this often has both weights at least doubled, so that the loop ends. */
const PATIENCE = 8;

/** One weight for each joint, shared by the two spans there, which keeps the curve G² (Kong 2006, eq. 2.3). */
function clearSpans(
  spans: readonly Span[],
  closed: boolean,
  nameLeg: (index: number) => string,
  { progress }: Reporter,
): Float64Array {
  const weights = new Float64Array(spans.length + (closed ? 0 : 1)).fill(1);
  const weightsOf = (index: number) => ({ alpha: weights[index], beta: weights[(index + 1) % weights.length] });

  /** The neighbours that share the varied weights, each with the weight that this is to it. */
  function neighbours(index: number, vary: VariedWeights): { index: number; vary: VariedWeights }[] {
    const before = vary === 'beta' ? [] : [{ index: index - 1, vary: 'beta' as const }];
    const after = vary === 'alpha' ? [] : [{ index: index + 1, vary: 'alpha' as const }];
    const wrap = (i: number) => (closed ? (i + spans.length) % spans.length : i);
    return [...before, ...after]
      .map((side) => ({ ...side, index: wrap(side.index) }))
      .filter((side) => spans[side.index]);
  }

  function change(index: number, vary: VariedWeights, factor: number): number {
    return [{ index, vary }, ...neighbours(index, vary)].reduce((sum, side) => {
      const [span, before] = [spans[side.index], weightsOf(side.index)];
      const relativeSize = span.piece.size / spans[index].piece.size;
      return sum + relativeSize ** 2 * sweptArea(span, before, scaleEndWeights(before, side.vary, factor));
    }, 0);
  }

  function choose(index: number, impatient: boolean): { vary: VariedWeights; factor: number } {
    const current = weightsOf(index);
    const both = clearingFactor(
      spans[index],
      current,
      'both',
      impatient ? 2 : 1,
      1e14 / norm([current.alpha, current.beta]),
    );
    if (!both)
      throw new GeometryError(`${nameLeg(index)} passes too near an obstacle for a smooth curve to follow`, 'points');
    let best = { vary: 'both' as VariedWeights, factor: both };
    if (impatient) return best;
    for (const vary of ['alpha', 'beta'] as const) {
      // One weight alone may not sharpen its joint more than both together sharpen theirs.
      const factor = clearingFactor(spans[index], current, vary, 1, both * both);
      if (factor && change(index, vary, factor) < change(index, best.vary, best.factor)) best = { vary, factor };
    }
    return best;
  }

  const queue = [...spans.keys()];
  const repairs = new Uint32Array(spans.length);
  for (const [done, index] of queue.entries()) {
    if (done % 256 === 255) progress?.(done / queue.length);
    if (spans[index].demands.length === 0 || surplus(spans[index], weightsOf(index)) >= 0) continue;
    const { vary, factor } = choose(index, ++repairs[index] > PATIENCE);
    const { alpha, beta } = scaleEndWeights(weightsOf(index), vary, factor);
    weights[index] = alpha;
    weights[(index + 1) % weights.length] = beta;
    for (const neighbour of neighbours(index, vary)) queue.push(neighbour.index);
  }
  return weights;
}

/**
 * A G² rational cubic spline through the points that keeps `margin` from every obstacle. Where the polyline itself is
 * nearer than that, the curve keeps 95 % of the polyline's distance, with a notice.
 * @throws GeometryError when the polyline hits an obstacle
 */
export function constrainedSpline(
  input: Points,
  obstacles: readonly Obstacle[],
  options: ConstrainedOptions = {},
): ConstrainedSpline {
  const { margin = 0, warn } = options;
  checkSpatial(input.dim, 'points');
  if (!(margin >= 0)) throw new GeometryError(`must be at least 0, but is ${margin}`, 'margin');
  const { points, indices, closed } = pathThrough(input, options);
  const nameLeg = (i: number) =>
    `leg ${indices[i]}, from point ${indices[i]} to point ${indices[(i + 1) % indices.length]},`;
  const start = interpolatePoints(points, { closed });
  const spans = spansAmong(start, obstacles, margin, roundingOf(extentOf(points)), nameLeg);
  const weights = clearSpans(spans, closed, nameLeg, options);

  const stride = start.dim + 1;
  const changed: number[] = [];
  const segments = start.segments.map((segment, index) => {
    const [alpha, beta] = [weights[index], weights[(index + 1) % weights.length]];
    if (alpha === 1 && beta === 1) return segment;
    changed.push(index);
    return segment.map((x, i) => (i < stride ? alpha * x : i >= 3 * stride ? beta * x : x));
  });
  const curve = curveFromSegments(start.dim, segments, start);
  if (obstacles.length === 0) return { curve, start, changed, weights };
  const { distance, parameter, obstacle } = curveClearance(curve, obstacles);
  if (distance < margin) {
    const cause = `${nameLeg(locate(curve, parameter).index)} leaves no more room beside obstacle ${obstacle}`;
    warn?.(`the clearance is ${formatNumber(distance)}, under the margin of ${formatNumber(margin)}: ${cause}`);
  }
  return { curve, start, changed, weights, clearance: distance };
}
