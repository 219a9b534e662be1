import { strFromU8, strToU8, Unzlib, zlibSync } from 'fflate';
import { GeometryError } from '../../geometry/errors.ts';
import { type Chunk, crc32, isPng, readChunks, writeChunks } from './png.ts';

/** The most that a carried graph may inflate to, in bytes. */
export const MAX_CARRIED_SIZE = 64 * 2 ** 20;

/** The start of an iTXt chunk: the keyword, then "compressed, by zlib", with no language and no translation. */
const KEYWORD = strToU8('rete-geometry\0\x01\0\0\0');
const ELEMENT = /<metadata><graph xmlns="urn:rete-geometry" crc32="(\d{1,10})">([^<]*)<\/graph><\/metadata>/;

const carriesGraph = ({ type, data }: Chunk) => type === 'iTXt' && KEYWORD.every((byte, i) => data[i] === byte);
const isSvg = (bytes: Uint8Array) =>
  /^(?:\xef\xbb\xbf)?\s*(?=<).*?<svg[\s>]/s.test(strFromU8(bytes.subarray(0, 2048), true));

export const isPicture = (bytes: Uint8Array): boolean => isPng(bytes) || isSvg(bytes);

const damaged = () => new GeometryError('the graph in this picture is damaged');

function inflate(packed: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, size] = ['', 0];
  const stream = new Unzlib((part, last) => {
    size += part.length;
    if (size > MAX_CARRIED_SIZE) {
      throw new GeometryError(
        `the graph in this picture is past the limit on inflated size, ${MAX_CARRIED_SIZE / 2 ** 20} MB`,
      );
    }
    text += decoder.decode(part, { stream: !last });
  });
  try {
    // Small bites, since each can grow a thousandfold before its size is seen.
    for (let at = 0; at < packed.length; at += 8192)
      stream.push(packed.subarray(at, at + 8192), at + 8192 >= packed.length);
  } catch (error) {
    throw error instanceof GeometryError ? error : damaged();
  }
  return text;
}

/**
 * A PNG or SVG with the text of a graph file inside it, in place of any that it had.
 * @throws GeometryError for other bytes, or a graph that could not be read back for its size
 */
export function embedGraph(picture: Uint8Array, graph: string): Uint8Array {
  const plain = strToU8(graph);
  if (plain.length > MAX_CARRIED_SIZE)
    throw new GeometryError(`a picture carries at most ${MAX_CARRIED_SIZE / 2 ** 20} MB of graph`);
  const packed = zlibSync(plain);
  if (isPng(picture)) {
    const data = new Uint8Array(KEYWORD.length + packed.length);
    data.set(KEYWORD);
    data.set(packed, KEYWORD.length);
    const others = readChunks(picture).filter((chunk) => !carriesGraph(chunk));
    return writeChunks(others.toSpliced(-1, 0, { type: 'iTXt', data }));
  }
  const svg = strFromU8(picture).replace(ELEMENT, '');
  const end = svg.lastIndexOf('</svg>');
  if (end < 0) throw new GeometryError('only a PNG or an SVG can carry a graph');
  const element = `<graph xmlns="urn:rete-geometry" crc32="${crc32(packed)}">${btoa(strFromU8(packed, true))}</graph>`;
  return strToU8(`${svg.slice(0, end)}<metadata>${element}</metadata>${svg.slice(end)}`);
}

/**
 * The text of the graph that a PNG or SVG carries; `undefined` if it carries none.
 * @throws GeometryError when the picture or its graph is damaged, or the graph too large
 */
export function extractGraph(picture: Uint8Array): string | undefined {
  if (isPng(picture)) {
    const chunk = readChunks(picture).find(carriesGraph);
    return chunk && inflate(chunk.data.subarray(KEYWORD.length));
  }
  const svg = isSvg(picture) ? strFromU8(picture) : '';
  if (!svg.includes('xmlns="urn:rete-geometry"')) return undefined;
  const [, checksum, text] = ELEMENT.exec(svg) ?? [];
  let packed: Uint8Array;
  try {
    packed = strToU8(atob(text), true);
  } catch {
    throw damaged();
  }
  if (crc32(packed) !== Number(checksum)) throw damaged();
  return inflate(packed);
}
