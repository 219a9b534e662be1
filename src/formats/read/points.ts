import type { Points } from '../../geometry/algebra/points.ts';
import { type Cell, parseCell } from '../table/cells.ts';
import {
  chosenColumns,
  columnLabel,
  columnsError,
  describeColumns,
  findColumns,
  readColumns,
} from '../table/columns.ts';
import { roleOf } from '../table/names.ts';
import { jsonTable } from '../table/records.ts';
import { readTable, type Table } from '../table/table.ts';
import { decodeText, type Findings, isJson, parseJson, type ReadOptions } from '../text.ts';
import { lednicerOutline } from './airfoil.ts';
import { chooseLine, geoJsonLines, inLocalMetres, onUnitSphere } from './geographic.ts';
import { gpxLines } from './gpx.ts';

export interface PointsRead {
  readonly points: Points;
  readonly report: Findings;
}

/** Coordinates as the file has them, and whether it says that they are longitudes and latitudes. */
type Coordinates = PointsRead & { readonly geographic: boolean };

/** Degrees, with an optional letter for the hemisphere. */
function parseDegrees(cell: Cell, column: number, { decimal, units }: Table): number {
  if (units[column] === 'rad') return (parseCell(cell, decimal) * 180) / Math.PI;
  const plain = parseCell(cell, decimal);
  if (!Number.isNaN(plain) || typeof cell !== 'string' || !/[NSEW]$/.test(cell)) return plain;
  return parseCell(cell.slice(0, -1).trim(), decimal) * (/[SW]$/.test(cell) ? -1 : 1);
}

function unnamedColumns(table: Table, onGlobe: boolean, { warn }: ReadOptions): number[] {
  const columns = table.numeric.filter((k) => !['other', 'time', 'w'].includes(roleOf(table.names[k] ?? '') ?? ''));
  // An array in JSON is a point as it stands: in any dimension, or with longitude first as in GeoJSON.
  if (table.findings.format === 'JSON' && table.names.length === 0)
    return Array.from({ length: onGlobe ? 2 : table.width }, (_, k) => k);
  if (onGlobe) {
    if (columns.length !== 2) throw columnsError(table, 'no header names longitude and latitude', '2, 1');
    warn?.('no header names longitude and latitude, so they are taken in that order; "columns" overrides this');
    return columns;
  }
  if (columns.length < 2 || (columns.length > 3 && table.names.length > 0)) {
    throw columnsError(table, 'no header names x and y', '1, 2');
  }
  const taken = columns.slice(0, 3);
  if (columns.length > 3 || (columns.length === 3 && table.names.length > 0)) {
    const labels = taken.map((k) => columnLabel(table, k)).join(', ');
    warn?.(`no header names x and y, so ${labels} are taken for x, y, z; "columns" overrides this`);
  }
  return taken;
}

function fromTable(table: Table, onGlobe: boolean, options: ReadOptions): Coordinates {
  const withHeight = (plan?: number[]) =>
    plan && [...plan, ...(onGlobe ? [] : (findColumns(table, 'z') ?? findColumns(table, 'elevation') ?? []))];
  const planar = () => findColumns(table, 'x', 'y');
  const spherical = () => findColumns(table, 'longitude', 'latitude');
  const chosen = chosenColumns(table, options.columns);
  if (chosen && (chosen.length < 2 || (onGlobe && chosen.length > 2))) {
    throw columnsError(table, `needs two columns, but lists ${chosen.length}`, '1, 2');
  }
  const columns =
    chosen ??
    withHeight(onGlobe ? (spherical() ?? planar()) : (planar() ?? spherical())) ??
    unnamedColumns(table, onGlobe, options);
  const geographic = !chosen && roleOf(table.names[columns[0]] ?? '') === 'longitude';
  const parse = geographic || onGlobe ? (cell: Cell, k: number) => parseDegrees(cell, k, table) : undefined;
  const { values } = readColumns(table, columns, options, parse);
  const outline =
    onGlobe || options.lines?.trim() || table.findings.format === 'JSON' ? undefined : lednicerOutline(values);
  const report = describeColumns(table, columns, options);
  if (outline) report.format = 'Lednicer airfoil';
  return { points: outline ?? values, report, geographic };
}

function readCoordinates(bytes: Uint8Array, onGlobe: boolean, options: ReadOptions): Coordinates {
  const text = decodeText(bytes);
  const xml = /^\s*</.test(text);
  if (!xml && !isJson(text)) return fromTable(readTable(text, options), onGlobe, options);
  const json = xml ? undefined : (parseJson(text) as object);
  if (json && !['features', 'geometry', 'geometries', 'coordinates'].some((key) => key in json)) {
    return fromTable(jsonTable(json, options), onGlobe, options);
  }
  const lines = json ? geoJsonLines(json) : gpxLines(text);
  const parts = lines.map(({ length }) => `${length} points`);
  return { points: chooseLine(lines, options), report: { format: xml ? 'GPX' : 'GeoJSON', parts }, geographic: true };
}

/** Points from a table, an airfoil file, JSON, GeoJSON or GPX. Longitudes and latitudes become local metres. */
export async function readPoints(bytes: Uint8Array, options: ReadOptions = {}): Promise<PointsRead> {
  const { points, report, geographic } = readCoordinates(bytes, false, options);
  if (!geographic) return { points, report };
  const frame = `metres east and north of longitude ${points.coords[0]}, latitude ${points.coords[1]}`;
  return { points: inLocalMetres(points, options), report: { ...report, frame } };
}

/** Points of the unit sphere from longitudes and latitudes in a table, JSON, GeoJSON or GPX. */
export async function readLonLat(bytes: Uint8Array, options: ReadOptions = {}): Promise<PointsRead> {
  const { points, report } = readCoordinates(bytes, true, options);
  return { points: onUnitSphere(points), report };
}
