import { GeometryError, plural } from '../../geometry/errors.ts';
import { type Findings, fileError, listLines, quoted, type ReadOptions } from '../text.ts';
import {
  type Cell,
  type Decimal,
  type Delimiter,
  guessDecimal,
  guessDelimiter,
  isNumeric,
  splitCells,
  unitIn,
} from './cells.ts';
import { isBlank, isFilled, lineRange, splitLines } from './lines.ts';
import { roleOf, unitOf } from './names.ts';

export interface Table {
  /** How many rows hold data. */
  readonly size: number;
  cells(row: number): readonly Cell[];
  /** Where some rows are in the file: "lines 3, 8". */
  place(rows: readonly number[]): string;
  readonly decimal: Decimal;
  /** Empty without a header. */
  readonly names: readonly string[];
  /** Of each column, where its cells or its heading have one. */
  readonly units: readonly (string | undefined)[];
  /** The columns that hold numbers in most rows. */
  readonly numeric: readonly number[];
  /** How many cells most rows have. */
  readonly width: number;
  readonly findings: Findings;
}

const SUMMARY = /^(totals?|sum|mean|average):?$/i;
const isWord = (cell = '') => /\p{L}/u.test(cell) && !isNumeric(cell) && !/^[#+-]?(nan|n\/?a|null|inf)$/i.test(cell);

/** At most `count` items, evenly spaced. */
export function spread<T>(items: readonly T[], count: number): T[] {
  const step = Math.ceil(items.length / count);
  return items.filter((_, i) => i % step === 0);
}

/** The line above the data that names the most known columns; else the nearest, if it has a cell for each. */
function findHeader(above: readonly string[], delimiter: Delimiter, width: number): string[] {
  const candidates = above
    .slice(-50)
    .filter((line) => !isBlank(line))
    .map((line) => line.slice(0, 10_000).replace(/^\s*[#%/!]+ */, ''))
    .map((line) => (delimiter === 'space' ? line.replace(/\s(?=[[(])/g, '').replace(/[,;]/g, ' ') : line))
    .map((line) => splitCells(line, delimiter))
    .filter((cells) => delimiter !== 'space' || cells.length === width)
    .reverse();
  const named = candidates.find((cells) => cells.filter(roleOf).length >= 2);
  const [nearest = []] = candidates;
  return named ?? (nearest.length === width && nearest.filter(isWord).length >= 2 ? nearest : []);
}

export const numericColumns = (sample: readonly (readonly string[])[], width: number): number[] =>
  Array.from({ length: width }, (_, k) => k).filter(
    (k) => 2 * sample.filter((row) => isNumeric(row[k])).length >= sample.length,
  );

/** @throws GeometryError when the cells leave the decimal mark in doubt and the options do not name it */
export function decimalOf(cells: readonly string[], options: ReadOptions): Decimal {
  if (options.decimal === 'point' || options.decimal === 'comma') return options.decimal;
  const { decimal, doubtful } = guessDecimal(cells);
  if (!doubtful) return decimal;
  throw new GeometryError(`${quoted(doubtful)} may have a decimal comma or thousands; choose one`, 'decimal');
}

/** How the cells of most rows lie. */
interface Shape extends Pick<Table, 'width' | 'numeric'> {
  readonly delimiter: Delimiter;
  readonly sample: readonly string[][];
}

function shapeOf(lines: readonly string[], options: ReadOptions): Shape {
  const given = options.delimiter === 'auto' ? undefined : options.delimiter;
  const delimiter = given ?? guessDelimiter(lines) ?? 'space';
  const sample = lines.map((line) => splitCells(line, delimiter)).filter((row) => row.filter(isNumeric).length > 1);
  if (sample.length === 0) {
    const found = lines.length > 0 ? `it starts with ${quoted(lines[0].trim())}` : 'it has only comments';
    throw fileError(`has no row of two or more numbers${given ? ` with a ${given} between them` : ''}; ${found}`);
  }
  const width = sample.map((row) => row.length).sort((a, b) => a - b)[sample.length >> 1];
  return { delimiter, sample, width, numeric: numericColumns(sample, width) };
}

/** A damaged first or last row still counts as data, so that it is reported and not taken for a title. */
function isData(line: string, { delimiter, numeric, width }: Shape, leading: boolean): boolean {
  const cells = splitCells(line, delimiter);
  const numbers = numeric.filter((k) => isNumeric(cells[k])).length;
  const count = cells.filter(Boolean).length === 1 && (cells.length === 1 || /^\d+$/.test(cells[0]));
  if (numbers === 0 || (leading ? count : SUMMARY.test(cells[0]))) return false;
  if (!numeric.some((k) => isWord(cells[k]))) return true;
  if (delimiter !== 'space' && cells.length === width && 2 * numbers >= numeric.length) return true;
  return (delimiter !== 'space' || !leading) && cells.length <= width && isNumeric(cells[numeric[0]]);
}

/** Whether a line that was taken for text may be a row after all. A count of the rows is not. */
function mayBeData(line: string, { delimiter, width }: Shape, size: number): boolean {
  const cells = splitCells(line, delimiter);
  if (cells.length > 1 && cells.filter(Boolean).every(isNumeric)) return Number(cells[0]) !== size;
  const measures = cells.some((cell) => /[.,]\d/.test(cell) && isNumeric(cell));
  return SUMMARY.test(cells[0]) || (measures && Math.abs(cells.length - width) <= 1);
}

/** Finds the delimiter, the decimal mark, the header and the rows of data between any titles and trailing text. */
export function readTable(text: string, options: ReadOptions = {}): Table {
  const { lines, joined } = splitLines(text);
  const range = options.lines?.trim() ? lineRange(options.lines) : undefined;
  const [from, to] = range ?? [1, lines.length];
  const filled: number[] = [];
  for (let i = from - 1; i < Math.min(to, lines.length); i++) if (isFilled(lines[i])) filled.push(i);
  if (range && filled.length === 0)
    throw new GeometryError(`names no rows; the file has ${plural(lines.length, 'line')}`, 'lines');
  const shape = shapeOf(
    spread(filled, 200).map((i) => lines[i].slice(0, 10_000)),
    options,
  );
  const { delimiter, sample, width, numeric } = shape;

  const first = range ? 0 : filled.findIndex((i) => isData(lines[i], shape, true));
  if (first < 0) throw fileError('has no columns of numbers');
  let last = filled.length - 1;
  while (!range && last > first && !isData(lines[filled[last]], shape, false)) last--;
  const rows = filled.slice(first, last + 1);
  const decimal = decimalOf(
    spread(rows, 1000).flatMap((i) => splitCells(lines[i].slice(0, 10_000), delimiter)),
    options,
  );
  const names = findHeader(lines.slice(0, rows[0]), delimiter, width);
  const units = Array.from({ length: width }, (_, k) => unitIn(sample[sample.length >> 1][k]) ?? unitOf(names[k]));

  const prose = [...filled.slice(0, first), ...filled.slice(last + 1)];
  const findings: Findings = { format: 'table', delimiter, decimal, rows: rows.length };
  findings.lines = `${rows[0] + 1}-${rows[rows.length - 1] + 1}`;
  if (prose.length > 0) findings.text = listLines(prose.map((i) => i + 1));
  const suspect = prose.filter((i) => mayBeData(lines[i], shape, rows.length));
  if (suspect.length > 0) options.warn?.(`took ${listLines(suspect.map((i) => i + 1))} for text, not data`);
  const greedy = joined.filter(({ cell }) => /\n[^\n]*\d[,;\t|] ?-?\d/.test(cell)).map(({ line }) => line);
  if (greedy.length > 0) options.warn?.(`a quote on ${listLines(greedy)} makes one cell of what may be further rows`);
  return {
    size: rows.length,
    cells: (row) => splitCells(lines[rows[row]], delimiter),
    place: (some) => listLines(some.map((row) => rows[row] + 1)),
    decimal,
    names,
    units,
    numeric,
    width,
    findings,
  };
}
