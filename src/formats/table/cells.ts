import Papa from 'papaparse';

export const DELIMITERS = { tab: '\t', semicolon: ';', bar: '|', comma: ',', space: ' ' } as const;
export type Delimiter = keyof typeof DELIMITERS;
/** Text, or a number where JSON has one. A short row has nothing. */
export type Cell = string | number | undefined;
export type Decimal = 'point' | 'comma';

/** The cells of a line, if no quotes hold a delimiter or another quote. It is several times quicker than a full parser. */
function splitSimply(line: string, mark: string, quotes: boolean): string[] | undefined {
  const cells: string[] = [];
  for (let start = 0, end = 0; end < line.length; start = end + 1) {
    end = line.indexOf(mark, start);
    if (end < 0) end = line.length;
    const cell = line.slice(start, end).trim();
    if (!quotes || cell[0] !== '"') cells.push(cell);
    else if (cell.indexOf('"', 1) === cell.length - 1) cells.push(cell.slice(1, -1).trim());
    else return undefined;
  }
  return cells;
}

export function splitCells(line: string, delimiter: Delimiter): string[] {
  const mark = DELIMITERS[delimiter];
  const quotes = line.includes('"');
  if (delimiter === 'space') {
    if (!quotes) return line.match(/\S+/g) ?? [];
    return (line.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replaceAll('"', ''));
  }
  const simple = splitSimply(line, mark, quotes);
  if (simple) return simple;
  const tight = line.replaceAll(`${mark} "`, `${mark}"`).trimEnd().replace(/^ +/, '');
  const [cells = []] = Papa.parse<string[]>(tight, { delimiter: mark }).data;
  return cells.map((cell) => cell.trim());
}

const POWERS_OF_TEN = Array.from({ length: 17 }, (_, k) => Number(`1e${k}`));

/** A number of at most 15 digits, else NaN. One division of exact numbers rounds it correctly (Clinger 1990). */
function parseShort(cell: string, mark: number): number {
  const start = cell.charCodeAt(0) === 45 ? 1 : 0;
  let digits = 0;
  let markAt = -1;
  for (let i = start; i < cell.length; i++) {
    const code = cell.charCodeAt(i);
    if (code >= 48 && code <= 57) digits = 10 * digits + (code - 48);
    else if (code === mark && markAt < 0) markAt = i;
    else return Number.NaN;
  }
  const count = cell.length - start - (markAt < 0 ? 0 : 1);
  if (count < 1 || count > 15) return Number.NaN;
  return (start ? -digits : digits) / POWERS_OF_TEN[markAt < 0 ? 0 : cell.length - 1 - markAt];
}

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
/** A unit, or the letter of a hemisphere, after a number. */
const SUFFIX = /(?<=[\d.°])\s?([NSEW]|[mcµμuk]?m|in|ft|deg|rad|[mµμun]?s)$/;

/** The number in a cell, or NaN. Takes Fortran exponents, typographic and trailing minus signs, and grouped thousands. */
export function parseCell(cell: Cell, decimal: Decimal): number {
  if (typeof cell === 'number') return cell;
  if (!cell || cell.length > 400) return Number.NaN;
  const short = parseShort(cell, decimal === 'comma' ? 44 : 46);
  if (!Number.isNaN(short)) return short;
  let text = decimal === 'comma' ? cell.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : cell;
  if (!PLAIN.test(text)) {
    text = text
      .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize('NFKC'))
      .replace(/[−–]/g, '-')
      .replace(/^([\d.,]+)-$/, '-$1')
      .replace(/(?<=[\d.])[dD](?=[+-]?\d+$)/, 'e')
      .replace(/(?<=\d)['’\u00a0\u202f](?=\d{3})|°$/g, '');
    if (GROUPED.test(text)) text = text.replaceAll(',', '');
    if (!PLAIN.test(text)) return Number.NaN;
  }
  const value = Number(text);
  return Number.isFinite(value) ? value : Number.NaN;
}

/** The unit that follows the number in a cell. */
export const unitIn = (cell = ''): string | undefined => /^[^NSEW]+$/.exec(SUFFIX.exec(cell)?.[1] ?? '')?.[0];

/** Whether a cell is a number with either decimal mark, perhaps with a unit or the letter of a hemisphere. */
export function isNumeric(cell: string | undefined): boolean {
  const digits = cell?.replace(SUFFIX, '');
  return !Number.isNaN(parseCell(digits, 'point')) || !Number.isNaN(parseCell(digits, 'comma'));
}

/** The delimiter that turns the largest share of the lines into numbers. */
export function guessDelimiter(lines: readonly string[]): Delimiter | undefined {
  let best: Delimiter | undefined;
  let bestScore = 0;
  for (const delimiter of Object.keys(DELIMITERS) as Delimiter[]) {
    let score = 0;
    for (const line of lines) {
      const cells = splitCells(line, delimiter).filter(Boolean);
      const numbers = cells.filter(isNumeric).length;
      if (numbers >= 2) score += numbers / cells.length;
    }
    if (score > bestScore) [best, bestScore] = [delimiter, score];
  }
  return best;
}

/** The decimal mark that more cells need, and a cell such as 1,234 if nothing settles what its comma means. */
export function guessDecimal(sample: readonly string[]): { decimal: Decimal; doubtful?: string } {
  const cells = sample.map((cell) => cell.replace(SUFFIX, ''));
  const only = (mark: Decimal, other: Decimal) =>
    cells.filter((cell) => !Number.isNaN(parseCell(cell, mark)) && Number.isNaN(parseCell(cell, other))).length;
  const [points, commas] = [only('point', 'comma'), only('comma', 'point')];
  if (points + commas > 0) return { decimal: commas > points ? 'comma' : 'point' };
  return { decimal: 'point', doubtful: cells.find((cell) => GROUPED.test(cell)) };
}
