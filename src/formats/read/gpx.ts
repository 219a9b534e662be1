import { fileError, quoted } from '../text.ts';

/** Comments and character data, which may hold anything; else a tag and the text after it. */
const TOKEN = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<(\/?)([\w:.-]+)([^<>]*)>([^<]*)/gs;
const LONGITUDE = /\slon\s*=\s*["']([^"']*)/;
const LATITUDE = /\slat\s*=\s*["']([^"']*)/;

const numberIn = (text = '') => Number(text.trim().replace(',', '.') || Number.NaN);

/**
 * The track segments of a GPX file, then its routes, as lines of GeoJSON positions; its waypoints if it has neither.
 * The tags are scanned, because the DOM of a long recording takes ten times the time and memory.
 */
export function gpxLines(text: string): number[][][] {
  const lines = { trkpt: [[]] as number[][][], rtept: [[]] as number[][][], wpt: [[]] as number[][][] };
  const lineAt = (index: number) => text.slice(0, index).split('\n').length;
  let prefix: string | undefined;
  let place: number[] | undefined;
  let ended = false;
  for (const { 1: closing, 2: tag, 3: attributes, 4: content, index } of text.matchAll(TOKEN)) {
    if (tag === undefined) continue;
    if (prefix === undefined && !/(^|:)gpx$/.test(tag))
      throw fileError(`is XML, but not GPX${/(^|:)svg$/.test(tag) ? '; file.curves reads SVG' : ''}`);
    prefix ??= tag.slice(0, -3);
    const name = tag.startsWith(prefix) ? tag.slice(prefix.length) : '';
    if (name === 'gpx') ended = closing !== '' || attributes.endsWith('/');
    else if (name === 'trkseg' || name === 'rte') lines[name === 'rte' ? 'rtept' : 'trkpt'].push([]);
    else if (name === 'trkpt' || name === 'rtept' || name === 'wpt') {
      place = closing
        ? undefined
        : [numberIn(LONGITUDE.exec(attributes)?.[1]), numberIn(LATITUDE.exec(attributes)?.[1])];
      if (place && !place.every(Number.isFinite))
        throw fileError(`the point on line ${lineAt(index)} has no numbers for lon and lat`);
      if (place) lines[name].at(-1)?.push(place);
    } else if (name === 'ele' && place && !closing && content.trim() !== '') {
      place[2] = numberIn(content);
      if (!Number.isFinite(place[2]))
        throw fileError(`the height on line ${lineAt(index)}, ${quoted(content)}, is not a number`);
    }
  }
  if (!ended) throw fileError('is cut short: it does not end in </gpx>');
  const paths = lines.trkpt.concat(lines.rtept);
  const long = paths.filter(({ length }) => length > 1);
  return long.length > 0 ? long : [paths.concat(lines.wpt).flat()].filter(({ length }) => length > 0);
}
