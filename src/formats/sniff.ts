import { roleOf } from './table/names.ts';
import { decodeLeniently, isJson } from './text.ts';

/** The endings that `file.export` writes. */
export const EXPORT_ENDINGS = [
  'step',
  'stp',
  '3dm',
  'dxf',
  'svg',
  'gcode',
  'nc',
  'ngc',
  'glb',
  'gltf',
  'obj',
  'stl',
  'csv',
  'geojson',
  'tum',
] as const;

export const endingOf = (name: string): string => /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';

/** The ending that suits a text by its first lines, if it is in a format that we read. */
export function endingFor(head: string): 'svg' | 'gpx' | 'dxf' | 'gltf' | 'geojson' | 'json' | 'txt' | undefined {
  if (/^\s*</.test(head)) return /<(?:\w+:)?(svg|gpx)[\s>]/.exec(head)?.[1] as 'svg' | 'gpx' | undefined;
  if (/^\s*0\s*\n\s*SECTION\s/m.test(head)) return 'dxf';
  if (!isJson(head)) return /\d.*\n.*\d/s.test(head) ? 'txt' : undefined;
  if (/"(coordinates|features)"\s*:/.test(head)) return 'geojson';
  return /"(asset|accessors|scenes)"\s*:/.test(head) ? 'gltf' : 'json';
}

/** The type of the node that suits a data file, by its name and first lines. */
export function readerFor(
  name: string,
  bytes: Uint8Array,
): 'file.points' | 'file.lonLat' | 'file.poses' | 'file.curves' {
  const head = decodeLeniently(bytes.subarray(0, 4096));
  const is = (...endings: string[]) => endings.includes(endingOf(name)) || endings.includes(endingFor(head) ?? '');
  if (is('svg', 'dxf')) return 'file.curves';
  if (is('glb', 'gltf', 'tum')) return 'file.poses';
  if (is('gpx')) return 'file.points';
  if (is('geojson')) return 'file.lonLat';
  const roles = new Set(head.split(/[\s,;|":{]+/).map(roleOf));
  if (roles.has('qw') || /"(orientation|rotation)"\s*:\s*\{/.test(head)) return 'file.poses';
  if (roles.has('x') && roles.has('y')) return 'file.points';
  if (roles.has('longitude') && roles.has('latitude')) return 'file.lonLat';
  const rows = head.split('\n').map((line) =>
    line
      .trim()
      .split(/[\s,;]+/)
      .map(Number),
  );
  const poses = rows.filter(
    (row) => [8, 17].includes(row.length) && Math.abs(Math.hypot(...row.slice(4, 8)) - 1) < 0.01,
  );
  return 2 * poses.length >= rows.length ? 'file.poses' : 'file.points';
}
