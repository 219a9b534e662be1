import { fileError, listLines, type ReadOptions } from '../text.ts';
import type { Cell } from './cells.ts';
import { unitOf } from './names.ts';
import { decimalOf, numericColumns, spread, type Table } from './table.ts';

type Fields = Record<string, unknown>;

const isNested = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const MAX_COLUMNS = 1000;

/** The keys that lead to each plain value of a record, such as `position`, `x`. */
function pathsIn(record: unknown, depth = 0): string[][] {
  if (!isNested(record) || depth === 3) return [[]];
  return Object.keys(record)
    .slice(0, MAX_COLUMNS)
    .flatMap((key) => pathsIn(record[key], depth + 1).map((path) => [key, ...path]));
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  return value === undefined ? '' : isNested(value) ? '…' : String(value).trim();
}

/** An array of rows or of records, bare or as the one such array in an object; or an object of columns. */
function itemsOf(json: unknown): unknown[] {
  if (Array.isArray(json)) return json;
  const arrays = Object.entries(json as Fields).filter((entry): entry is [string, unknown[]] =>
    Array.isArray(entry[1]),
  );
  const lists = arrays.filter(([, items]) => isNested(items[0]));
  if (lists.length === 1) return lists[0][1];
  if (lists.length > 1 || arrays.length < 2) {
    const found =
      lists.length > 1
        ? `: it has ${lists
            .map(([key]) => key)
            .slice(0, 10)
            .join(', ')}`
        : '';
    throw fileError(`is JSON, but does not hold one array of points${found}`);
  }
  const length = arrays.reduce((most, [, items]) => Math.max(most, items.length), 0);
  const columns = arrays.filter(([, items]) => 2 * items.length > length);
  return Array.from({ length }, (_, i) => Object.fromEntries(columns.map(([key, items]) => [key, items[i]])));
}

/** JSON as a table, so that its columns are found, and its faults named, as in any other. */
export function jsonTable(json: unknown, options: ReadOptions): Table {
  const items = itemsOf(json);
  if (items.length === 0) throw fileError('is JSON, but its array is empty');
  const odd = items.findIndex((item) => !isNested(item));
  if (odd >= 0) throw fileError(`item ${odd} is not a point`);
  const some = spread(items, 100);
  const bare = Array.isArray(items[0]) && !items[0].some(isNested);
  const named = new Map(
    (bare ? [items[0]] : some).flatMap((item) => pathsIn(item)).map((path) => [path.join('.'), path]),
  );
  const paths = [...named.values()].slice(0, MAX_COLUMNS);
  const names = bare ? [] : [...named.keys()].slice(0, MAX_COLUMNS);
  const cellsOf = (item: unknown) =>
    bare && Array.isArray(item)
      ? item.map(cellOf)
      : paths.map((path) => cellOf(path.reduce((value, key) => (isNested(value) ? value[key] : undefined), item)));
  const sample = some.map((item) => cellsOf(item).map(String));
  const numeric = numericColumns(sample, paths.length);
  if (numeric.length < 2) throw fileError('is JSON, but its items do not have two or more numbers each');
  const texts = some.some((item) =>
    Object.values(item as Fields).some((value) => /^-?[\d.]+,\d+$/.test(String(cellOf(value)))),
  );
  return {
    size: items.length,
    cells: (row) => cellsOf(items[row]),
    place: (rows) => listLines(rows, 'item'),
    decimal: texts ? decimalOf(sample.flat(), options) : 'point',
    names,
    units: names.map(unitOf),
    numeric,
    width: paths.length,
    findings: { format: 'JSON', rows: items.length },
  };
}
