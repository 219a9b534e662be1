import { distance, norm, scale, type Vec } from '../../geometry/algebra/vector.ts';
import { curveFromSegments } from '../../geometry/curve/curve.ts';
import { segmentEnd, segmentStart } from '../../geometry/curve/segment.ts';
import { formatNumber, GeometryError } from '../../geometry/errors.ts';
import { METRES } from '../units.ts';
import { type EllipticArc, isLevel, recognize } from './arcs.ts';
import {
  curveTolerance,
  exportableRuns,
  geometryError,
  type Model,
  plainName,
  polylineOf,
  spatial,
  type WriteOptions,
} from './model.ts';

function word(letter: string, value: number, places: number): string {
  if (!(Math.abs(value) < 1e12)) throw geometryError(`${letter} = ${formatNumber(value)} is too large for G-code`);
  return `${letter}${Number(value.toFixed(places)).toFixed(places)}`;
}

/**
 * The offset to the centre of an arc with this sweep between two rounded points. It is found anew, on their bisector,
 * because a controller refuses an arc whose ends are at different distances from its centre.
 */
function centerOffset(from: Vec, to: Vec, { sweep, normal }: EllipticArc): Vec {
  const [dx, dy, side] = [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2, Math.sign(normal[2]) / Math.tan(sweep / 2)];
  return [dx - side * dy, dy + side * dx];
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
  const rounded = (point: Vec) => scale(point, factor).map((x) => Number(x.toFixed(precision)));
  const words = (point: Vec, letters = useZ ? 'XYZ' : 'XY') =>
    [...letters].map((letter, k) => word(letter, point[k], precision)).join(' ');
  const retract = safeHeight === undefined ? [] : [`G0 ${word('Z', safeHeight * factor, precision)}`];
  // A comment that starts with a keyword, such as MSG or PROBEOPEN, is a command to some controllers.
  const lines = [
    `(name: ${plainName(options.name)})`,
    `${inches ? 'G20' : 'G21'} G17 G90 G94`,
    word('F', feed * factor, 4),
  ];
  let here: Vec = [];
  const begin = (point: Vec) => {
    here = rounded(point);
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
    const tolerance = curveTolerance(curve, options);
    begin(segmentStart(curve.segments[0], 3));
    for (const segment of curve.segments) {
      const shape = recognize(segment);
      if (shape === 'line') move(segmentEnd(segment, 3));
      else if (shape?.circular && isLevel(shape)) move(segmentEnd(segment, 3), shape);
      else for (const point of spatial(polylineOf(curveFromSegments(3, [segment]), options, tolerance))) move(point);
    }
  }
  for (const points of model.points.map(spatial))
    for (const [i, point] of points.entries()) (i === 0 ? begin : move)(point);
  if (safeHeight === undefined && curves.length + model.points.length > 1) {
    warn?.('rapid moves go straight from one path to the next; set "safeHeight" to lift the tool');
  }
  return [...lines, ...retract, 'M2\n'].join('\n');
}
