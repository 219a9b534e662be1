import { GeometryError, plural, type Reporter } from '../geometry/errors.ts';

/** The largest data file that is read, in bytes. */
export const MAX_FILE_SIZE = 256_000_000;
/** How deeply JSON arrays, XML elements and DXF blocks may nest. */
export const MAX_NESTING = 100;

export const fileError = (message: string): GeometryError => new GeometryError(message, 'file');

/** Named findings of a reader: what it took the file to be, and what it guessed. */
export type Findings = Record<string, string | number | string[]>;

export function checkFileSize({ length }: Uint8Array): void {
  if (length <= MAX_FILE_SIZE) return;
  throw fileError(`has ${plural(length, 'byte')}; the limit on file size is ${plural(MAX_FILE_SIZE, 'byte')}`);
}

export function checkNesting(depth: number): void {
  if (depth > MAX_NESTING) throw fileError(`is nested past the limit of ${MAX_NESTING} levels`);
}

/** UTF-16 shows by its byte-order mark, or by a zero in every other byte. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const zeros = (parity: number) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'utf-16le';
  return zeros(0) > head.length / 4 ? 'utf-16be' : undefined;
}

/** Text with `\n` line ends. What is not Unicode is read as Windows-1252: digits are the same in every code page. */
export function decodeLeniently(bytes: Uint8Array): string {
  let text: string;
  try {
    text = new TextDecoder(wideEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder(wideEncoding(bytes) ?? 'windows-1252').decode(bytes);
  }
  return text
    .replaceAll('\ufeff', '')
    .replaceAll('\x1a', '')
    .replace(/\r\r\n|\r\n?/g, '\n');
}

/** @throws GeometryError for a file that is too large, empty or binary */
export function decodeText(bytes: Uint8Array): string {
  checkFileSize(bytes);
  let text = decodeLeniently(bytes);
  if (text.includes('\0')) {
    // Fixed-width exports pad their text with zeros. Binary files have other control characters as well.
    if (/[^\P{Cc}\0\s\x80-\x9f]/u.test(text.slice(0, 4096)))
      throw fileError('is not text; save a spreadsheet as CSV and a drawing as ASCII DXF');
    text = text.replaceAll('\0', ' ');
  }
  text = text.trimEnd();
  if (text === '') throw fileError('is empty');
  return text;
}

export const quoted = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 39)}…` : text);

/** "line 3", "lines 2, 3, 20". */
export function listLines(lines: readonly number[], noun = 'line'): string {
  const more = lines.length > 10 ? ` and ${lines.length - 10} more` : '';
  return `${noun}${lines.length === 1 ? '' : 's'} ${lines.slice(0, 10).join(', ')}${more}`;
}

/** Whether text starts as JSON does, perhaps after a comment or a code fence, which it is then refused for. */
export const isJson = (text: string): boolean => /^\s*((\/\/|```).*\n\s*)?(\{|\[\s*[[{\]])/.test(text);

/** What people put into JSON that it does not allow, after the strings that may hold anything. */
const SLIP = /"[^"\\]*(?:\\.[^"\\]*){0,1000}"|(\/[/*].*|NaN|-?Infinity|,(?=\s*[\]}])|```|'[^'\n]*')/g;

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const lineAt = (index: number) => text.slice(0, index).split('\n').length;
    for (const { 1: slip, index } of text.matchAll(SLIP)) {
      if (slip) throw fileError(`is not valid JSON: ${quoted(slip)} is not allowed on line ${lineAt(index)}`);
    }
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message);
    throw fileError(`is not valid JSON${position ? ` on line ${lineAt(Number(position[1]))}` : ''}: ${message}`);
  }
}

export interface ReadOptions extends Reporter {
  /** Names, or numbers counted from 1, separated by commas. */
  readonly columns?: string;
  readonly decimal?: 'auto' | 'point' | 'comma';
  readonly delimiter?: 'auto' | 'comma' | 'semicolon' | 'tab' | 'space' | 'bar';
  /** The lines that hold the data, counted from 1: "3-40", or "3-" to the end. */
  readonly lines?: string;
  /** What the time stamps of poses count. */
  readonly timeUnit?: 'auto' | 's' | 'ms' | 'us' | 'ns';
  /** Leaves out rows that are not numbers, with a warning, instead of refusing the file. */
  readonly skipBadRows?: boolean;
  /** Which track, ring or animation channel, counted from 0. */
  readonly part?: number;
}

/** The part asked for; else the first, with a warning if there are others. */
export function choosePart<T>(parts: readonly T[], what: string, { part, warn }: ReadOptions): T {
  if (parts.length === 0) throw fileError(`has no ${what}`);
  if (part === undefined && parts.length > 1) {
    warn?.(`the file has ${plural(parts.length, what)}; this is the first, and "part" chooses another`);
  }
  const chosen = parts[part ?? 0];
  if (chosen !== undefined) return chosen;
  throw new GeometryError(`is ${part}, but the file has ${plural(parts.length, what)}, counted from 0`, 'part');
}
