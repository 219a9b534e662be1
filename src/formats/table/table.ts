import { GeometryError } from '../../geometry/errors.ts';
import { type Findings, fileError, listLines, quoted, type ReadOptions } from '../text.ts';
import { type Decimal, type Delimiter, guessDecimal, guessDelimiter, isNumeric, splitCells } from './cells.ts';
import { roleOf } from './names.ts';

export interface Table {
  readonly lines: readonly string[];
  /** The indices of the lines that hold data. */
  readonly rows: readonly number[];
  readonly delimiter: Delimiter;
  readonly decimal: Decimal;
  /** Empty without a header. */
  readonly names: readonly string[];
  /** The columns that hold numbers in most rows. */
  readonly numeric: readonly number[];
  /** How many cells most rows have. */
  readonly width: number;
  readonly findings: Findings;
}

const COMMENT = /^\s*"?(#(?!N\/A|VALUE|DIV|REF|NUM)|%|\/\/|!)/;
const SUMMARY = /^(totals?|sum|mean|average):?$/i;
const BLANK = /^[\s,;|"]*$/;
const isWord = (cell = '') => /\p{L}/u.test(cell) && !isNumeric(cell) && !/^[#+-]?(nan|n\/?a|null|inf)$/i.test(cell);

function spread<T>(items: readonly T[], count: number): T[] {
  const step = Math.ceil(items.length / count);
  return items.filter((_, i) => i % step === 0);
}

/** The line above the data that names the most known columns; else the nearest, if it has a cell for each. */
function findHeader(above: readonly string[], delimiter: Delimiter, width: number): string[] {
  const candidates = above
    .slice(-50)
    .filter((line) => !BLANK.test(line))
    .map((line) => line.slice(0, 10_000).replace(/^\s*[#%/!]+ */, ''))
    .map((line) => (delimiter === 'space' ? line.replace(/\s(?=[[(])/g, '').replace(/[,;]/g, ' ') : line))
    .map((line) => splitCells(line, delimiter))
    .filter((cells) => delimiter !== 'space' || cells.length === width)
    .reverse();
  const named = candidates.find((cells) => cells.filter(roleOf).length >= 2);
  const [nearest = []] = candidates;
  return named ?? (nearest.length === width && nearest.filter(isWord).length >= 2 ? nearest : []);
}

/** Finds the delimiter, the decimal mark, the header and the rows of data between any titles and trailing text. */
export function readTable(text: string, options: ReadOptions = {}): Table {
  const lines = text.split('\n');
  const filled: number[] = [];
  for (const [i, line] of lines.entries()) if (!BLANK.test(line) && !COMMENT.test(line)) filled.push(i);
  const sampleLines = spread(filled, 200).map((i) => lines[i].slice(0, 10_000));
  const delimiter = guessDelimiter(sampleLines);
  if (!delimiter) throw fileError(`has no row of two or more numbers; it starts with ${quoted(text.trimStart())}`);
  const sample = sampleLines
    .map((line) => splitCells(line, delimiter))
    .filter((row) => row.filter(isNumeric).length > 1);
  const width = sample.map((row) => row.length).sort((a, b) => a - b)[sample.length >> 1];
  const numeric = Array.from({ length: width }, (_, k) => k).filter(
    (k) => 2 * sample.filter((row) => isNumeric(row[k])).length >= sample.length,
  );

  // A damaged first or last row still counts as data, so that it is reported and not taken for a title.
  const isData = (i: number, leading: boolean) => {
    const cells = splitCells(lines[i], delimiter);
    const numbers = numeric.filter((k) => isNumeric(cells[k])).length;
    if (numbers === 0 || (leading && cells.filter(Boolean).length === 1)) return false;
    if (!leading && SUMMARY.test(cells[0])) return false;
    if (!numeric.some((k) => isWord(cells[k]))) return true;
    if (delimiter !== 'space' && cells.length === width && 2 * numbers >= numeric.length) return true;
    return (delimiter !== 'space' || !leading) && cells.length <= width && isNumeric(cells[numeric[0]]);
  };
  const first = filled.findIndex((i) => isData(i, true));
  if (first < 0) throw fileError('has no columns of numbers');
  let last = filled.length - 1;
  while (last > first && !isData(filled[last], false)) last--;
  const rows = filled.slice(first, last + 1);

  const guess = guessDecimal(spread(rows, 1000).flatMap((i) => splitCells(lines[i], delimiter)));
  const decimal = options.decimal === 'point' || options.decimal === 'comma' ? options.decimal : guess.decimal;
  if (guess.doubtful && decimal !== options.decimal) {
    throw new GeometryError(`${quoted(guess.doubtful)} may have a decimal comma or thousands; choose one`, 'decimal');
  }
  const names = findHeader(lines.slice(0, rows[0]), delimiter, width);
  const prose = [...filled.slice(0, first), ...filled.slice(last + 1)];
  const findings: Findings = { format: 'table', delimiter, decimal, rows: rows.length };
  if (prose.length > 0) findings.text = listLines(prose.map((i) => i + 1));
  const suspect = prose.filter((i) => {
    const cells = splitCells(lines[i], delimiter);
    const measures = cells.filter((cell) => /[.,]\d/.test(cell) && isNumeric(cell));
    return SUMMARY.test(cells[0]) || (measures.length > 0 && Math.abs(cells.length - width) <= 1);
  });
  if (suspect.length > 0) options.warn?.(`took ${listLines(suspect.map((i) => i + 1))} for text, not data`);
  return { lines, rows, delimiter, decimal, names, numeric, width, findings };
}
