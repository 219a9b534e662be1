import { boundingBox } from '../../geometry/algebra/points.ts';
import { norm, project, type Vec } from '../../geometry/algebra/vector.ts';
import { type Curve, curveFromSegments } from '../../geometry/curve/curve.ts';
import { flattenCurve } from '../../geometry/curve/flatten.ts';
import { type Segment, segmentControls, segmentEnd, segmentStart } from '../../geometry/curve/segment.ts';
import { METRES } from '../units.ts';
import { type EllipticArc, recognize } from './elliptic-arc.ts';
import {
  curveTolerance,
  exportableRuns,
  joinPoints,
  type Model,
  noteApproximation,
  spatial,
  type WriteOptions,
} from './model.ts';
import { standardForm } from './nurbs.ts';
import { arcMoves, strokesOf } from './strokes.ts';

const at = ([x, y]: Vec) => `${x} ${-y}`;

/** XML has no way to write control characters. */
const xmlText = (text: string) =>
  text.replace(/[\p{Cc}\ufffe\uffff]/gu, ' ').replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function arcCommand({ major, minor, normal, circular }: EllipticArc, to: Vec): string {
  const tilt = circular ? 0 : (-Math.atan2(major[1], major[0]) * 180) / Math.PI;
  return `A${norm(major)} ${norm(circular ? major : minor)} ${tilt} 0 ${normal[2] > 0 ? 0 : 1} ${at(to)}`;
}

function exactCommand(segment: Segment): string | undefined {
  const [shape, to] = [recognize(segment), segmentEnd(segment, 3)];
  if (shape === 'line') return `L${at(to)}`;
  const control = standardForm(segmentControls(segment, 3));
  if (control.length <= 4 && control.every((point) => Math.abs(point[3] - 1) < 1e-11))
    return `${control.length === 3 ? 'Q' : 'C'}${control.slice(1).map(project).map(at).join(' ')}`;
  return shape && arcCommand(shape, to);
}

/** Seen from above, a conic in space is still a conic, and a cubic a cubic. */
const fromAbove = ({ segments, closed }: Curve): Curve =>
  curveFromSegments(
    3,
    segments.map((segment) => segment.map((x, i) => (i % 4 === 2 ? 0 : x))),
    { closed },
  );

function pathData(curve: Curve, options: WriteOptions): string {
  let tolerance: number | undefined;
  const commands = strokesOf(fromAbove(curve), exactCommand).flatMap((stroke) => {
    if ('shape' in stroke) return stroke.shape;
    tolerance ??= curveTolerance(curve, options);
    noteApproximation('a curve is', 'arcs', tolerance, options);
    return arcMoves(stroke.freeForm, tolerance, options).map(({ to, arc }) =>
      arc ? arcCommand(arc, to) : `L${at(to)}`,
    );
  });
  return `M${at(segmentStart(curve.segments[0], 3))}${commands.join('')}${curve.closed ? 'Z' : ''}`;
}

/** A drawing at true size, in which a user unit is a unit of the model and y is negated. */
export function write(model: Model, options: WriteOptions): string {
  const curves = model.curves.flatMap(exportableRuns);
  const { min, max } = boundingBox(
    joinPoints([...model.points, ...curves.map((curve) => flattenCurve(curve, curveTolerance(curve, {})))]),
  );
  const size = Math.max(max[0] - min[0], max[1] - min[1]) || 1;
  if (max[2] - min[2] > 1e-9 * size) options.warn?.('SVG is flat: this is the view from above, without z');
  const margin = size / 50;
  const [width, height] = [0, 1].map((k) => max[k] - min[k] + 2 * margin);
  const millimetres = (length: number) => `${length * METRES[options.units ?? 'mm'] * 1000}mm`;
  const box = `${at([min[0] - margin, max[1] + margin])} ${width} ${height}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${millimetres(width)}" height="${millimetres(height)}" viewBox="${box}">`,
    `<title>${xmlText(options.name ?? '')}</title>`,
    ...curves.map(
      (curve) => `<path fill="none" stroke="black" stroke-width="${size / 400}" d="${pathData(curve, options)}"/>`,
    ),
    ...model.points.flatMap(spatial).map(([x, y]) => `<circle cx="${x}" cy="${-y}" r="${size / 250}"/>`),
    '</svg>\n',
  ].join('\n');
}
