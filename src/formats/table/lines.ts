import { GeometryError } from '../../geometry/errors.ts';
import { quoted } from '../text.ts';

const COMMENT = /^\s*"?(#(?!N\/A|VALUE|DIV|REF|NUM|NAME)|%|\/\/|!)/;
const BLANK = /^[\s,;|"]*$/;

export const isBlank = (line: string): boolean => BLANK.test(line);

/** Whether a line is neither empty nor a comment. */
export function isFilled(line: string): boolean {
  const first = line.charCodeAt(0);
  return (first >= 48 && first <= 57) || !(BLANK.test(line) || COMMENT.test(line));
}

/** A cell in quotes, from the delimiter before it to the one after (RFC 4180, §2). */
const QUOTED_CELL = /(?<=(?:^|[,;\t|]) ?)"[^"]{0,10000}(?:""[^"]{0,10000}){0,100}"(?= ?(?:$|[,;\t|]))/gm;

/**
 * The lines of a table. A quoted cell that runs over several is put on the first and leaves the others empty, so that
 * every row keeps its line number. `joined` has the line number and the text of each such cell.
 */
export function splitLines(text: string): { lines: string[]; joined: { line: number; cell: string }[] } {
  const lines = text.split('\n');
  const joined: { line: number; cell: string }[] = [];
  let [line, end, row] = [0, lines[0].length, 0];
  let rowEnd = -1;
  for (const { 0: cell, index } of text.includes('"') ? text.matchAll(QUOTED_CELL) : []) {
    if (!cell.includes('\n')) continue;
    while (end < index) end += lines[++line].length + 1;
    if (line !== rowEnd) row = line;
    joined.push({ line: line + 1, cell });
    while (end < index + cell.length) {
      end += lines[++line].length + 1;
      lines[row] += ` ${lines[line]}`;
      lines[line] = '';
    }
    rowEnd = line;
  }
  return { lines, joined };
}

/** The first and last line, counted from 1, that a range such as "3-40", "3-" or "3" names. */
export function lineRange(range: string): [first: number, last: number] {
  const [, first, last] = /^\s*(\d+)\s*(?:[-–:]\s*(\d*)\s*)?$/.exec(range) ?? [];
  if (Number(first) >= 1 && !(Number(last || Infinity) < Number(first)))
    return [Number(first), Number(last || Infinity)];
  throw new GeometryError(`${quoted(range)} is not a range of lines counted from 1, such as "3-40" or "3-"`, 'lines');
}
