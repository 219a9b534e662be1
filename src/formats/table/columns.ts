import type { Points } from '../../geometry/algebra/points.ts';
import { GeometryError } from '../../geometry/errors.ts';
import { fileError, listLines, quoted, type ReadOptions } from '../text.ts';
import { parseCell, splitCells } from './cells.ts';
import { type Role, roleOf } from './names.ts';
import type { Table } from './table.ts';

export const columnLabel = ({ names }: Table, column: number): string => names[column] || `column ${column + 1}`;

/** An error that lists the table's columns and says how to choose among them. */
export function columnsError(table: Table, cause: string, example: string): GeometryError {
  const labels = table.numeric.slice(0, 20).map((k) => columnLabel(table, k));
  return new GeometryError(`${cause}; choose among ${labels.join(', ')}, as in "${example}"`, 'columns');
}

/** The columns headed by each of the roles, if all are there. */
export function findColumns(table: Table, ...roles: Role[]): number[] | undefined {
  const present = table.names.map(roleOf);
  if (!roles.every((role) => present.includes(role))) return undefined;
  const twice = roles.find((role) => present.indexOf(role) !== present.lastIndexOf(role));
  if (twice) throw columnsError(table, `several columns could be ${twice}`, roles.map((_, k) => k + 1).join(', '));
  return roles.map((role) => present.indexOf(role));
}

/** The columns that the user lists, by heading or by number from 1. */
export function chosenColumns(table: Table, columns = ''): number[] | undefined {
  if (columns.trim() === '') return undefined;
  return columns
    .trim()
    .split(/[,;]/.test(columns) ? /[,;]/ : /\s+/)
    .map((entry) => {
      const word = entry.trim().toLowerCase();
      const exact = table.names.findIndex((name) => name.toLowerCase() === word);
      if (exact >= 0) return exact;
      if (/^\d+$/.test(word) && Number(word) >= 1 && Number(word) <= table.width) return Number(word) - 1;
      const role = roleOf(word);
      const found = role && role !== 'other' && findColumns(table, role);
      if (found) return found[0];
      throw columnsError(table, `there is no column ${quoted(word)} (numbers count from 1)`, '1, 2');
    });
}

/** The numbers in some columns, and the file line of each row. No row is left out without a word. */
export function readColumns(
  table: Table,
  columns: readonly number[],
  options: ReadOptions,
  parse = (cell: string | undefined, _column: number) => parseCell(cell, table.decimal),
): { values: Points; lineNumbers: number[] } {
  const dim = columns.length;
  const coords = new Float64Array(table.rows.length * dim);
  const lineNumbers: number[] = [];
  const bad: number[] = [];
  const room = Math.max(table.width, table.names.length);
  for (const [row, i] of table.rows.entries()) {
    if (row % 50_000 === 0) options.progress?.(row / table.rows.length);
    const cells = splitCells(table.lines[i], table.delimiter);
    // A number past the last column means that the cells have shifted, as by a stray decimal comma.
    let sound = Number.isNaN(parseCell(cells[room], table.decimal));
    for (let k = 0; k < dim; k++) {
      const value = parse(cells[columns[k]], columns[k]);
      coords[lineNumbers.length * dim + k] = value;
      sound &&= !Number.isNaN(value);
    }
    (sound ? lineNumbers : bad).push(i + 1);
  }
  if (bad.length > 0) {
    const where = `${listLines(bad)}, such as ${quoted(table.lines[bad[0] - 1].trim())}`;
    if (!options.skipBadRows || lineNumbers.length === 0) {
      throw fileError(`expected ${dim} numbers in their columns on ${where}; mend the file or set "skipBadRows"`);
    }
    options.warn?.(`left out ${where}`);
  }
  return { values: { dim, coords: coords.slice(0, lineNumbers.length * dim) }, lineNumbers };
}
