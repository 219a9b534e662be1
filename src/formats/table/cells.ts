import Papa from 'papaparse';

export const DELIMITERS = { tab: '\t', semicolon: ';', bar: '|', comma: ',', space: ' ' } as const;
export type Delimiter = keyof typeof DELIMITERS;
export type Decimal = 'point' | 'comma';

export function splitCells(line: string, delimiter: Delimiter): string[] {
  const mark = DELIMITERS[delimiter];
  const quotes = line.includes('"');
  if (delimiter === 'space') {
    if (!quotes) return line.trim().split(/\s+/);
    return (line.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replaceAll('"', ''));
  }
  if (!quotes) {
    const cells = line.split(mark);
    for (let k = 0; k < cells.length; k++) cells[k] = cells[k].trim();
    return cells;
  }
  const [cells = []] = Papa.parse<string[]>(line.replaceAll(`${mark} "`, `${mark}"`).trim(), { delimiter: mark }).data;
  return cells.map((cell) => cell.trim());
}

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
/** A unit, or the letter of a hemisphere, after a number. */
const SUFFIX = /(?<=[\d.°])\s?([NSEW]|[mcµμuk]?m|in|ft|deg|rad|[mµμun]?s)$/;

/** The number in a cell, or NaN. Takes Fortran exponents, typographic and trailing minus signs, and grouped thousands. */
export function parseCell(cell: string | undefined, decimal: Decimal): number {
  if (!cell || cell.length > 400) return Number.NaN;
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
