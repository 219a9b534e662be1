import { boundingBox, unpackPoints } from '../../geometry/algebra/points.ts';
import { norm, project, type Vec } from '../../geometry/algebra/vector.ts';
import { type Curve, curveFromSegments } from '../../geometry/curve/curve.ts';
import { flattenCurve } from '../../geometry/curve/flatten.ts';
import { segmentControls, segmentStart } from '../../geometry/curve/segment.ts';
import { METRES } from '../units.ts';
import { isLevel, recognize } from './arcs.ts';
import {
  curveTolerance,
  exportableRuns,
  joinPoints,
  type Model,
  polylineOf,
  spatial,
  type WriteOptions,
} from './model.ts';
import { standardForm } from './nurbs.ts';

const at = ([x, y]: Vec) => `${x} ${-y}`;

/** XML has no way to write control characters. */
const xmlText = (text: string) =>
  text.replace(/[\p{Cc}\ufffe\uffff]/gu, ' ').replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function pathData(curve: Curve, options: WriteOptions): string {
  const tolerance = curveTolerance(curve, options);
  const commands = curve.segments.map((segment) => {
    const control = standardForm(segmentControls(segment, 3));
    const points = control.map(project);
    const end = at(points[points.length - 1]);
    const shape = recognize(segment);
    if (shape === 'line') return `L${end}`;
    if (shape && isLevel(shape)) {
      const tilt = shape.circular ? 0 : (-Math.atan2(shape.major[1], shape.major[0]) * 180) / Math.PI;
      const radii = [shape.major, shape.circular ? shape.major : shape.minor].map(norm).join(' ');
      return `A${radii} ${tilt} 0 ${shape.normal[2] > 0 ? 0 : 1} ${end}`;
    }
    if (control.length <= 4 && control.every((point) => Math.abs(point[3] - 1) < 1e-11)) {
      return `${control.length === 3 ? 'Q' : 'C'}${points.slice(1).map(at).join(' ')}`;
    }
    return `L${unpackPoints(polylineOf(curveFromSegments(3, [segment]), options, tolerance))
      .slice(1)
      .map(at)
      .join(' ')}`;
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
