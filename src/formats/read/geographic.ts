import { type Points, pointCount } from '../../geometry/algebra/points.ts';
import { dot, subtract, type Vec } from '../../geometry/algebra/vector.ts';
import { formatPoint } from '../../geometry/errors.ts';
import { unitFromLonLat } from '../../geometry/sphere/unit-points.ts';
import { checkNesting, choosePart, fileError, type ReadOptions } from '../text.ts';

type Line = readonly (readonly (number | string)[])[];

/** Numbers in quotes are against RFC 7946, but common. */
const isNumber = (json: unknown) => Number.isFinite(typeof json === 'string' && json.trim() ? Number(json) : json);
const isPosition = (json: unknown): boolean => Array.isArray(json) && json.length >= 2 && json.every(isNumber);

/** Lines and rings in file order. Lone points make one more line if there is nothing else. */
export function geoJsonLines(json: unknown): Line[] {
  const lines: Line[] = [];
  const lone: Line[number][] = [];
  const visit = (item: unknown, depth: number): void => {
    checkNesting(depth);
    if (typeof item !== 'object' || item === null) return;
    if (!Array.isArray(item)) {
      const { features, geometries, geometry, coordinates } = item as Record<string, unknown>;
      visit(features ?? geometries ?? geometry ?? coordinates, depth + 1);
    } else if (isPosition(item)) lone.push(item);
    else if (item.some(isPosition)) {
      const odd = item.findIndex((position) => !isPosition(position));
      if (odd >= 0) throw fileError(`position ${odd} of line ${lines.length} is not two or three numbers`);
      lines.push(item);
    } else if (item.some((child) => typeof child !== 'object')) {
      throw fileError(`a position of line ${lines.length} is not two or three numbers`);
    } else for (const child of item) visit(child, depth + 1);
  };
  visit(json, 0);
  return lines.length === 0 && lone.length > 0 ? [lone] : lines;
}

/** One of the lines, with heights if all its points have one. */
export function chooseLine(lines: readonly Line[], options: ReadOptions): Points {
  const line = choosePart(lines, 'line', options);
  const dim = line.some(({ length }) => length < 3) ? 2 : 3;
  if (dim === 2 && line.some(({ length }) => length > 2))
    options.warn?.('only some points have a height, so none is used');
  const coords = new Float64Array(dim * line.length);
  for (let i = 0; i < line.length; i++) for (let k = 0; k < dim; k++) coords[i * dim + k] = Number(line[i][k]);
  return { dim, coords };
}

/** Maps each point, as a unit vector, to `dim` coordinates. */
function mapPlaces(lonLat: Points, dim: number, map: (unit: Vec, index: number) => Vec): Points {
  const coords = new Float64Array(dim * pointCount(lonLat));
  for (let i = 0; i < pointCount(lonLat); i++) {
    const [lon, lat] = [lonLat.coords[i * lonLat.dim], lonLat.coords[i * lonLat.dim + 1]];
    if (Math.abs(lon) > 360 || Math.abs(lat) > 90)
      throw fileError(`point ${i}, ${formatPoint([lon, lat])}, is not a longitude and a latitude in degrees`);
    const point = map(unitFromLonLat(lon, lat), i);
    for (let k = 0; k < dim; k++) coords[i * dim + k] = point[k];
  }
  return { dim, coords };
}

export const onUnitSphere = (lonLat: Points): Points => mapPlaces(lonLat, 3, (unit) => unit);

const WGS84_RADIUS = 6_378_137;
const WGS84_ECCENTRICITY_SQUARED = 6.69437999014e-3;

function onEllipsoid([x, y, z]: Vec): Vec {
  const radius = WGS84_RADIUS / Math.sqrt(1 - WGS84_ECCENTRICITY_SQUARED * z * z);
  return [radius * x, radius * y, radius * z * (1 - WGS84_ECCENTRICITY_SQUARED)];
}

/** Metres east and north in the plane that touches the WGS 84 ellipsoid at the first point. Heights are kept as z. */
export function inLocalMetres(lonLat: Points, { warn }: ReadOptions): Points {
  const [lon, lat] = lonLat.coords;
  const [origin, east, north] = [
    onEllipsoid(unitFromLonLat(lon, lat)),
    unitFromLonLat(lon + 90, 0),
    unitFromLonLat(lon, lat + 90),
  ];
  let reach = 0;
  const local = mapPlaces(lonLat, lonLat.dim, (unit, i) => {
    const offset = subtract(onEllipsoid(unit), origin);
    reach = Math.max(reach, Math.sqrt(dot(offset, offset)));
    return [dot(offset, east), dot(offset, north), lonLat.dim > 2 ? lonLat.coords[3 * i + 2] : 0];
  });
  if (reach > 3e5)
    warn?.(`spans ${Math.round(reach / 1e3)} km, which a plane distorts; file.lonLat keeps it on the sphere`);
  return local;
}
