import { roleOf } from './table/names.ts';
import { decodeLeniently } from './text.ts';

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

/** The type of the node that suits a data file, by its name and first lines. */
export function readerFor(
  name: string,
  bytes: Uint8Array,
): 'file.points' | 'file.lonLat' | 'file.poses' | 'file.curves' {
  const ending = endingOf(name);
  const head = decodeLeniently(bytes.subarray(0, 4096));
  if (ending === 'svg' || ending === 'dxf' || /<svg[\s>]/.test(head)) return 'file.curves';
  if (['glb', 'gltf', 'tum'].includes(ending)) return 'file.poses';
  if (ending === 'gpx') return 'file.points';
  if (ending === 'geojson' || /"(coordinates|features)"\s*:/.test(head)) return 'file.lonLat';
  const roles = new Set(head.split(/[\s,;|":{]+/).map(roleOf));
  if (roles.has('qw')) return 'file.poses';
  if (roles.has('x') && roles.has('y')) return 'file.points';
  if (roles.has('longitude') && roles.has('latitude')) return 'file.lonLat';
  const rows = head.split('\n').map((line) =>
    line
      .trim()
      .split(/[\s,;]+/)
      .map(Number),
  );
  const poses = rows.filter((row) => row.length === 8 && Math.abs(Math.hypot(...row.slice(4)) - 1) < 0.01);
  return 2 * poses.length >= rows.length ? 'file.poses' : 'file.points';
}
