import type { Points } from '../../geometry/algebra/points.ts';
import { GeometryError } from '../../geometry/errors.ts';
import { type Findings, fileError, quoted, type ReadOptions } from '../text.ts';
import { type Cell, parseCell } from './cells.ts';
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

const METRIC = /^(.?m|in|ft)$/;

/** What the report says of the columns that were taken. It warns of lengths in different units. */
export function describeColumns(table: Table, columns: readonly number[], { warn }: ReadOptions): Findings {
  const units = [...new Set(columns.flatMap((k) => table.units[k] ?? []))].filter((unit) => METRIC.test(unit));
  if (units.length > 1) warn?.(`the columns are in different units, ${units.join(' and ')}, and are not converted`);
  const findings: Findings = { ...table.findings, columns: columns.map((k) => columnLabel(table, k)) };
  return units.length > 0 ? { ...findings, units: units.join(', ') } : findings;
}

/** The numbers in some columns, and the table's row for each. No row is left out without a word. */
export function readColumns(
  table: Table,
  columns: readonly number[],
  options: ReadOptions,
  parse = (cell: Cell, _column: number) => parseCell(cell, table.decimal),
): { values: Points; rows: number[] } {
  const dim = columns.length;
  const coords = new Float64Array(table.size * dim);
  const rows: number[] = [];
  const bad: number[] = [];
  const room = Math.max(table.width, table.names.length);
  let cause: string | undefined;
  for (let row = 0; row < table.size; row++) {
    if (row % 50_000 === 0) options.progress?.(row / table.size);
    const cells = table.cells(row);
    let sound = true;
    for (let k = 0; k < dim; k++) {
      const cell = cells[columns[k]];
      const unit = table.units[columns[k]];
      const bare =
        unit && typeof cell === 'string' && cell.endsWith(unit) ? cell.slice(0, -unit.length).trimEnd() : cell;
      const value = parse(bare, columns[k]);
      coords[rows.length * dim + k] = value;
      if (!Number.isNaN(value)) continue;
      sound = false;
      cause ??= `${columnLabel(table, columns[k])} is ${cell ? quoted(String(cell)) : 'empty'}`;
    }
    // A number past the last column means that the cells have shifted, as by a stray decimal comma.
    if (cells.length > room && !Number.isNaN(parseCell(cells[room], table.decimal))) {
      sound = false;
      cause ??= `there are ${cells.length} cells for ${room} columns`;
    }
    (sound ? rows : bad).push(row);
  }
  if (bad.length > 0) {
    const where = `${table.place(bad)} (${bad.length > 1 ? 'on the first, ' : ''}${cause})`;
    if (!options.skipBadRows || rows.length === 0) {
      const remedy = rows.length > 0 ? 'mend the file or set "skipBadRows"' : 'check "columns" and "decimal"';
      throw fileError(`expected ${dim} numbers in their columns on ${where}; ${remedy}`);
    }
    options.warn?.(`left out ${where}`);
  }
  return { values: { dim, coords: bad.length > 0 ? coords.slice(0, rows.length * dim) : coords }, rows };
}
