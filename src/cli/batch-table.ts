import { type Delimiter, parseCell, splitCells } from '../formats/table/cells.ts';
import { isFilled, splitLines } from '../formats/table/lines.ts';
import { decimalOf } from '../formats/table/table.ts';
import { decodeText } from '../formats/text.ts';
import type { Catalog } from '../graph/catalog.ts';
import type { GraphDocument } from '../graph/document.ts';
import { findPort } from './settings.ts';
import { UsageError } from './usage-error.ts';

/** One run of a batch. */
export interface Item {
  /** Also the folder under `--out` for the files that it writes. */
  readonly name: string;
  readonly set: readonly string[];
  readonly fault?: string;
}

const ADDRESS = /^[^\s.][^.]*\.[A-Za-z]\w*$/;
const DELIMITERS: readonly Delimiter[] = ['tab', 'semicolon', 'bar', 'comma', 'space'];
const RULE = /^[\s,;|:=-]*$|^```/;

/** The first line that names inputs of the graph, in any letter case, and the delimiter with which it names the most. */
function findHeader(lines: readonly string[], document: GraphDocument, catalog: Catalog) {
  const known = catalog.forDocument(document);
  const addresses = Object.entries(document.nodes).flatMap(([id, { type }]) =>
    Object.keys(known.node(type)?.inputs ?? {}).map((port) => `${id}.${port}`),
  );
  const spellings = new Map([
    ...addresses.map((text) => [text.toLowerCase(), text] as const),
    ...addresses.map((text) => [text, text] as const),
  ]);
  const spelled = (cell: string) => spellings.get(cell) ?? spellings.get(cell.toLowerCase());
  for (const [index, line] of lines.slice(0, 100).entries()) {
    const readings = DELIMITERS.map((delimiter) => {
      const cells = splitCells(line.replace(/^\s*# */, ''), delimiter);
      return {
        index,
        delimiter,
        found: cells.filter(spelled).length,
        names: cells.map((cell) => spelled(cell) ?? cell),
      };
    });
    const [best] = readings.sort((a, b) => b.found - a.found);
    if (best.found > (best.delimiter === 'space' ? best.names.length / 2 : 0)) return best;
  }
  const [first = ''] = lines.find(isFilled)?.split(/[\t;|,]/) ?? [];
  // This says what the graph has instead.
  findPort(document, catalog, 'inputs', first.trim());
  throw new UsageError('its header names no input of the graph');
}

/**
 * The runs that a table of parameters asks for. It may be saved in any of the ways that a table of points may.
 * @throws Error when the header or the decimal mark is in doubt
 */
export function tableItems(
  bytes: Uint8Array,
  document: GraphDocument,
  catalog: Catalog,
  options: { readonly decimal?: 'point' | 'comma'; warn(message: string): void },
): Item[] {
  const { lines } = splitLines(decodeText(bytes));
  const { index, delimiter, names } = findHeader(lines, document, catalog);
  const types = names.map((name) =>
    ADDRESS.test(name) ? (findPort(document, catalog, 'inputs', name).type ?? 'any') : undefined,
  );
  const twice = names.find((name, k) => types[k] && names.indexOf(name) < k);
  if (twice) throw new UsageError(`two columns are headed ${twice}`);
  const unused = names.filter((name, k) => name && !types[k]);
  if (unused.length > 0) options.warn(`not used, since they are not of the form node.input: ${unused.join(', ')}`);
  // A colour such as #ff0000 is no comment.
  const rows = lines.flatMap((line, i) =>
    i > index && (isFilled(line) || /^"?#[\da-f]{3,8}\b/i.test(line)) && !RULE.test(line)
      ? { line: i + 1, cells: splitCells(line, delimiter) }
      : [],
  );
  const decimal = decimalOf(
    rows.flatMap(({ cells }) => cells.filter((_, k) => types[k] === 'number')),
    options,
  );
  const literalOf = (cell: string, type: string) => {
    if (type === 'boolean') return cell.toLowerCase();
    const number = type === 'number' ? parseCell(cell, decimal) : Number.NaN;
    return Number.isNaN(number) ? cell : number;
  };
  return rows.map(({ line, cells }, row) => {
    // The tabs that end the file are trimmed with its other white space.
    const short = types.slice(cells.length).some(Boolean) && !(delimiter === 'tab' && line === lines.length);
    const shifted = short || cells.slice(names.length).some(Boolean);
    return {
      name: `row-${row + 1}`,
      set: types.flatMap((type, k) => (type && cells[k] ? `${names[k]}=${literalOf(cells[k], type)}` : [])),
      fault: shifted ? `line ${line} has ${cells.length} cells, but the header has ${names.length}` : undefined,
    };
  });
}
