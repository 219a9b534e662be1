import { combine, distance, lerp, norm, normalize, type Vec } from '../../geometry/algebra/vector.ts';
import { checkOutputSize, formatPoint } from '../../geometry/errors.ts';
import { unitFromLonLat } from '../../geometry/sphere/unit-points.ts';
import {
  curveTolerance,
  exportableRuns,
  geometryError,
  type Model,
  noteApproximation,
  polylineOf,
  spatial,
  type WriteOptions,
} from './model.ts';

function lonLat(point: Vec): number[] {
  if (Math.abs(norm(point) - 1) > 1e-3)
    throw geometryError(`GeoJSON needs the unit sphere, and ${formatPoint(point)} is not on it`);
  const [x, y, z] = point;
  return [Math.atan2(y, x), Math.atan2(z, Math.hypot(x, y))].map((angle) => (angle * 180) / Math.PI);
}

/** A line of GeoJSON is straight in longitude and latitude, and is cut at the antimeridian (RFC 7946, §3.1.1 and §3.1.9). */
function mapLines(points: Vec[], tolerance: number): Vec[][] {
  const lines = [[lonLat(points[0])]];
  let count = 0;
  const reach = (from: Vec, to: Vec, depth: number): void => {
    const [start, end] = [lonLat(from), lonLat(to)];
    const wrap = 360 * Math.round((start[0] - end[0]) / 360);
    const [lon, lat] = lerp(start, [end[0] + wrap, end[1]], 0.5);
    const middle = normalize(combine(1, from, 1, to));
    if (
      depth < 24 &&
      (distance(unitFromLonLat(lon, lat), middle) > tolerance || distance(from, to) ** 3 > 16 * tolerance)
    ) {
      reach(from, middle, depth + 1);
      reach(middle, to, depth + 1);
      return;
    }
    checkOutputSize(++count, 'points', 'tolerance');
    if (wrap !== 0) {
      const crossing = start[1] + (end[1] - start[1]) * ((wrap / 2 - start[0]) / (end[0] + wrap - start[0]) || 0);
      lines[lines.length - 1].push([wrap / 2, crossing]);
      lines.push([[-wrap / 2, crossing]]);
    }
    lines[lines.length - 1].push(end);
  };
  for (let i = 1; i < points.length; i++) reach(points[i - 1], points[i], 0);
  return lines;
}

export function write(model: Model, options: WriteOptions): string {
  const lines = model.curves.flatMap(exportableRuns).map((curve) => {
    const tolerance = curveTolerance(curve, options);
    noteApproximation('a curve is', 'lines', tolerance, options);
    const parts = mapLines(spatial(polylineOf(curve, {}, tolerance / 2)), tolerance / 4);
    return parts.length > 1
      ? { type: 'MultiLineString', coordinates: parts }
      : { type: 'LineString', coordinates: parts[0] };
  });
  const points = model.points.map((part) => ({ type: 'MultiPoint', coordinates: spatial(part).map(lonLat) }));
  const features = [...lines, ...points].map((geometry) => ({
    type: 'Feature',
    properties: { name: options.name },
    geometry,
  }));
  return `${JSON.stringify({ type: 'FeatureCollection', features })}\n`;
}
