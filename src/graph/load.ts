import * as z from 'zod/mini';
import { FORMAT, FORMAT_VERSION, type GraphDocument } from './document.ts';
import { documentForm } from './document-form.ts';
import { pastLimit } from './limits.ts';
import { describeMismatch, excerpt } from './socket.ts';

/** A file that cannot be opened as a graph at all. Lesser faults are shown on the nodes that have them. */
export class GraphFileError extends Error {
  override readonly name = 'GraphFileError';
}

type Fields = Readonly<Record<string, unknown>>;

/** Rewrites a document of one format version for the next. The loader sets the new version number. */
export type Migration = (document: Fields) => Fields;

export interface LoadOptions {
  /** Keyed by the version that each one reads. They are applied in turn for as long as one matches. */
  readonly migrations?: Readonly<Record<number, Migration>>;
}

/** One entry for each released format version before the current one. */
const MIGRATIONS: Readonly<Record<number, Migration>> = {};

function refusePastLimit(...args: Parameters<typeof pastLimit>): void {
  const message = pastLimit(...args);
  if (message) throw new GraphFileError(`the graph is ${message}`);
}

function checkNesting(json: unknown, depth: number): void {
  if (typeof json !== 'object' || json === null) return;
  refusePastLimit('nesting', depth);
  for (const child of Array.isArray(json) ? json : Object.values(json)) checkNesting(child, depth + 1);
}

/**
 * Checks parsed JSON and brings it to the current format version. Unknown fields and node types are kept.
 * @throws GraphFileError
 */
export function loadDocument(json: unknown, { migrations = MIGRATIONS }: LoadOptions = {}): GraphDocument {
  checkNesting(json, 1);
  if (typeof json !== 'object' || json === null || !('format' in json) || json.format !== FORMAT) {
    throw new GraphFileError(`this is not a graph file: it lacks "format": "${FORMAT}"`);
  }
  let fields: Fields = json;
  for (let { version } = fields; typeof version === 'number' && migrations[version]; version++) {
    fields = { ...migrations[version](fields), version: version + 1 };
  }
  const { nodes } = fields;
  if (typeof nodes === 'object' && nodes !== null) refusePastLimit('nodeCount', Object.keys(nodes).length);
  checkShape(fields);
  return fields as GraphDocument;
}

function checkShape(fields: Fields): void {
  // Schemas pass over a key named __proto__, which would leave such an entry unchecked.
  const issue = z.safeParse(documentForm, JSON.parse(JSON.stringify(fields, outline))).error?.issues[0];
  if (!issue) return;
  const wanted = 'expected' in issue ? `expected ${issue.expected === 'record' ? 'object' : issue.expected}, but ` : '';
  const newer = Number(fields.version) > FORMAT_VERSION ? ` (its format version is ${excerpt(fields.version)})` : '';
  const path = issue.path.map((key) => (key === ESCAPED_PROTO ? '__proto__' : key));
  throw new GraphFileError(`the graph file is malformed${newer}: ${wanted}${describeMismatch(fields, path)}`);
}

const ESCAPED_PROTO = '\0proto';

/** A replacer that keeps what the document's schema looks at: no bulk data, and no key named __proto__. */
function outline(_key: string, value: unknown): unknown {
  if (typeof value === 'string') return value.slice(0, 64);
  if (Array.isArray(value)) return value.slice(0, 3);
  if (typeof value !== 'object' || value === null || !Object.hasOwn(value, '__proto__')) return value;
  return Object.fromEntries(Object.entries(value).map(([key, v]) => [key === '__proto__' ? ESCAPED_PROTO : key, v]));
}

function decode(bytes: Uint8Array): string {
  const wide = bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : '';
  try {
    return new TextDecoder(wide || 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new GraphFileError('this is not a graph file: it is not text in UTF-8 or UTF-16');
  }
}

/**
 * Reads the text or bytes of a graph file.
 * @throws GraphFileError
 */
export function parseDocument(source: string | Uint8Array, options?: LoadOptions): GraphDocument {
  refusePastLimit('fileSize', source.length);
  const text = (typeof source === 'string' ? source : decode(source)).replace(/^\uFEFF/, '');
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message);
    const line = position ? ` on line ${text.slice(0, Number(position[1])).split('\n').length}` : '';
    throw new GraphFileError(`the graph file is not valid JSON${line}: ${message}`);
  }
  return loadDocument(json, options);
}
