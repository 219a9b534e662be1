import { distance, norm, type Vec } from '../../geometry/algebra/vector.ts';
import type { Curve } from '../../geometry/curve/curve.ts';
import { type Segment, segmentEnd, segmentStart } from '../../geometry/curve/segment.ts';
import { formatNumber, GeometryError } from '../../geometry/errors.ts';
import { METRES } from '../units.ts';
import { type EllipticArc, isLevel, recognize } from './elliptic-arc.ts';
import {
  curveTolerance,
  exportableRuns,
  geometryError,
  type Model,
  noteApproximation,
  plainName,
  spatial,
  type WriteOptions,
} from './model.ts';
import { arcMoves, lineMoves, type Move, strokesOf } from './strokes.ts';

function word(letter: string, value: number, places: number): string {
  if (!(Math.abs(value) < 1e12)) throw geometryError(`${letter} = ${formatNumber(value)} is too large for G-code`);
  const digits = value.toFixed(places);
  return letter + (value < 0 && Number(digits) === 0 ? digits.slice(1) : digits);
}

/**
 * The offset to the centre of an arc with this sweep between two rounded points. It is found anew, on their bisector,
 * because a controller refuses an arc whose ends are at different distances from its centre.
 */
function centerOffset(from: Vec, to: Vec, { sweep, normal }: EllipticArc): Vec {
  const [dx, dy, side] = [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2, Math.sign(normal[2]) / Math.tan(sweep / 2)];
  return [dx - side * dy, dy + side * dx];
}

function exactMove(segment: Segment): Move | undefined {
  const [shape, to] = [recognize(segment), segmentEnd(segment, 3)];
  if (shape === 'line') return { to };
  return shape?.circular && isLevel(shape) ? { to, arc: shape } : undefined;
}

/** Lines and arcs as they are. Other stretches become arcs where they keep their height, and lines where they do not. */
function movesAlong(curve: Curve, rounding: number, options: WriteOptions): Move[] {
  const strokes = strokesOf(curve, exactMove);
  const wanted = strokes.some((stroke) => 'freeForm' in stroke) ? curveTolerance(curve, options) : 0;
  const tolerance = Math.max(wanted - rounding, wanted / 2);
  return strokes.flatMap((stroke) => {
    if ('shape' in stroke) return stroke.shape;
    const { segments } = stroke.freeForm;
    const height = segmentStart(segments[0], 3)[2];
    const level = segments.every((segment) =>
      segment.every((z, i) => i % 4 !== 2 || Math.abs(z / segment[i + 1] - height) <= 1e-6 * tolerance),
    );
    noteApproximation('a curve is', level ? 'arcs' : 'lines', tolerance + rounding, options);
    if (!level) return lineMoves(stroke.freeForm, tolerance, options);
    return arcMoves(stroke.freeForm, tolerance, options);
  });
}

/** Absolute moves, with arcs in the xy-plane. It starts no spindle and sets no tool: those belong to the machine. */
export function write(model: Model, options: WriteOptions): string {
  const { units = 'mm', feed = 600, precision = 3, safeHeight, warn } = options;
  const inches = units === 'in' || units === 'ft';
  const factor = METRES[units] / METRES[inches ? 'in' : 'mm'];
  const step = 10 ** -precision;
  if (options.tolerance !== undefined && options.tolerance * factor < step) {
    warn?.(`rounding to ${precision} decimals moves points by more than the tolerance; raise "precision"`);
  }
  const curves = model.curves.flatMap(exportableRuns);
  const useZ = safeHeight !== undefined || [...model.curves, ...model.points].some(({ dim }) => dim > 2);
  const rounded = (point: Vec) => point.map((x) => Math.round(x * factor * 10 ** precision) / 10 ** precision);
  const words = (point: Vec, letters = useZ ? 'XYZ' : 'XY') =>
    Array.from(letters, (letter, k) => word(letter, point[k], precision)).join(' ');
  const retract = safeHeight === undefined ? [] : [`G0 ${word('Z', safeHeight * factor, precision)}`];
  // A comment that starts with a keyword, such as MSG or PROBEOPEN, is a command to some controllers.
  const lines = [
    `(name: ${plainName(options.name)})`,
    `${inches ? 'G20' : 'G21'} G17 G90 G94`,
    word('F', feed * factor, 4),
  ];
  let here: Vec = [];
  let paths = 0;
  const begin = (point: Vec) => {
    // The entities of a drawing often continue one another, and the tool then stays down.
    if (here.length > 0 && distance(here, rounded(point)) === 0) return;
    here = rounded(point);
    paths++;
    if (safeHeight === undefined) lines.push(`G0 ${words(here)}`);
    else if (safeHeight > point[2])
      lines.push(...retract, `G0 ${words(here, 'XY')}`, `G1 ${word('Z', here[2], precision)}`);
    else throw new GeometryError(`must be above the path, which starts at z = ${formatNumber(point[2])}`, 'safeHeight');
  };
  const move = (point: Vec, arc?: EllipticArc) => {
    const to = rounded(point);
    if (distance(here, to) === 0) return;
    const sagitta = arc ? factor * norm(arc.major) * 2 * Math.sin(arc.sweep / 4) ** 2 : 0;
    // Controllers take a radius of a few microns for zero.
    if (!arc || sagitta < step / 2 || distance(here, to) < Math.max(2 * step, inches ? 2e-4 : 4e-3))
      lines.push(`G1 ${words(to)}`);
    else {
      const offset = centerOffset(here, to, arc).map((x, k) => word('IJ'[k], x, Math.max(4, precision)));
      lines.push(`${arc.normal[2] > 0 ? 'G3' : 'G2'} ${words(to)} ${offset.join(' ')}`);
    }
    here = to;
  };
  for (const curve of curves) {
    begin(segmentStart(curve.segments[0], 3));
    // Rounding both ends, and taking a flat arc for its chord, move a path by less than this.
    for (const { to, arc } of movesAlong(curve, (1.5 * step) / factor, options)) move(to, arc);
  }
  for (const points of model.points.map(spatial))
    for (const [i, point] of points.entries()) (i === 0 ? begin : move)(point);
  if (safeHeight === undefined && paths > 1) {
    warn?.('rapid moves go straight from one path to the next; set "safeHeight" to lift the tool');
  }
  return lines.concat(retract, 'M2\n').join('\n');
}
