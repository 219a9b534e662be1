import { type Points, packPoints, unpackPoints } from '../../geometry/algebra/points.ts';
import { dot, type Vec } from '../../geometry/algebra/vector.ts';
import { formatPoint } from '../../geometry/errors.ts';
import { unitFromLonLat } from '../../geometry/sphere/unit-points.ts';
import { checkNesting, choosePart, fileError, type ReadOptions } from '../text.ts';

export const isPosition = (json: unknown): json is number[] =>
  Array.isArray(json) && json.length >= 2 && json.every(Number.isFinite);

/** Lines and rings in file order. Lone points make one more line if there is nothing else. */
export function geoJsonLine(json: unknown, options: ReadOptions): { points: Points; parts: string[] } {
  const lines: Vec[][] = [];
  const lone: Vec[] = [];
  const visit = (item: unknown, depth: number): void => {
    checkNesting(depth);
    if (typeof item !== 'object' || item === null) return;
    if (!Array.isArray(item)) {
      const { features, geometries, geometry, coordinates } = item as Record<string, unknown>;
      visit(features ?? geometries ?? geometry ?? coordinates, depth + 1);
    } else if (isPosition(item)) lone.push(item.slice(0, 3));
    else if (item.some(isPosition)) {
      const odd = item.findIndex((position) => !isPosition(position));
      if (odd >= 0) throw fileError(`position ${odd} of line ${lines.length} is not two or three numbers`);
      lines.push(item.map((position) => position.slice(0, 3)));
    } else if (item.some((child) => typeof child !== 'object')) {
      throw fileError(`a position of line ${lines.length} is not two or three numbers`);
    } else for (const child of item) visit(child, depth + 1);
  };
  visit(json, 0);
  if (lines.length === 0 && lone.length > 0) lines.push(lone);
  const line = choosePart(lines, 'line', options);
  const level = line.some(({ length }) => length < 3);
  if (level && line.some(({ length }) => length > 2)) options.warn?.('only some points have a height, so none is used');
  return {
    points: packPoints(level ? line.map((position) => position.slice(0, 2)) : line),
    parts: lines.map(({ length }) => `${length} points`),
  };
}

/** The tracks, routes and waypoints of a GPX file as GeoJSON. */
export async function gpxToGeoJson(text: string): Promise<unknown> {
  const [{ parseXml }, { gpx }] = await Promise.all([import('./xml.ts'), import('@tmcw/togeojson')]);
  const document = parseXml(text);
  if (document.documentElement?.localName !== 'gpx') throw fileError('is XML, but not GPX');
  // The converter passes over such points in silence.
  for (const tag of ['trkpt', 'rtept']) {
    for (const point of Array.from(document.getElementsByTagName(tag))) {
      if (['lon', 'lat'].every((name) => Number.isFinite(Number(point.getAttribute(name) || 'none')))) continue;
      throw fileError(`the point on line ${point.lineNumber} has no numbers for lon and lat`);
    }
  }
  return gpx(document);
}

function checkedPlaces(lonLat: Points): number[][] {
  const places = unpackPoints(lonLat);
  const odd = places.findIndex(([lon, lat]) => Math.abs(lon) > 360 || Math.abs(lat) > 90);
  if (odd < 0) return places;
  throw fileError(`point ${odd}, ${formatPoint(places[odd])}, is not a longitude and a latitude in degrees`);
}

export const onUnitSphere = (lonLat: Points): Points =>
  packPoints(checkedPlaces(lonLat).map(([lon, lat]) => unitFromLonLat(lon, lat)));

const WGS84_RADIUS = 6_378_137;
const WGS84_ECCENTRICITY_SQUARED = 6.69437999014e-3;

/** Metres east and north in the plane that touches the WGS 84 ellipsoid at the first point. Heights are kept as z. */
export function inLocalMetres(lonLat: Points, { warn }: ReadOptions): Points {
  const places = checkedPlaces(lonLat);
  const onEllipsoid = ([lon, lat]: Vec) => {
    const [x, y, z] = unitFromLonLat(lon, lat);
    const radius = WGS84_RADIUS / Math.sqrt(1 - WGS84_ECCENTRICITY_SQUARED * z * z);
    return [radius * x, radius * y, radius * z * (1 - WGS84_ECCENTRICITY_SQUARED)];
  };
  const [lon, lat] = places[0];
  const [origin, east, north] = [onEllipsoid(places[0]), unitFromLonLat(lon + 90, 0), unitFromLonLat(lon, lat + 90)];
  let reach = 0;
  const local = places.map((place) => {
    const offset = onEllipsoid(place).map((x, k) => x - origin[k]);
    reach = Math.max(reach, Math.hypot(...offset));
    return [dot(offset, east), dot(offset, north), ...place.slice(2)];
  });
  if (reach > 3e5)
    warn?.(`spans ${Math.round(reach / 1e3)} km, which a plane distorts; file.lonLat keeps it on the sphere`);
  return packPoints(local);
}
